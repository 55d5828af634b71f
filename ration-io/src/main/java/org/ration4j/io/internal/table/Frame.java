package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Place;
import org.ration4j.io.internal.table.Header.Meaning;

/**
 * A table as one entry for each feed and one field for each fact. Whatever spreads a feed over several rows is undone
 * here: a row of standard deviations, a row for each basis, or a row for each nutrient.
 */
final class Frame {
    /** A field for each unit of price, or each nutrient of a long table, takes room for every feed. */
    private static final int MOST_CELLS = 2 * Cap.CELLS.most();

    /** What one of a feed's rows gives. Most tables have just the one slot in which all is blank. */
    private record Slot(String nutrient, String unit, String basis, boolean deviations) {}

    private final Rows rows;
    private final FieldRoles columns;
    private final Headers headers;
    private final Consumer<Unusable> gaps;
    private final OptionalInt nutrient;
    private final RowUnits rowUnits;
    private final List<String> names = new ArrayList<>();
    private final List<Map<Slot, Integer>> entries = new ArrayList<>();
    private final Set<Slot> slots = new LinkedHashSet<>();
    private final List<Field> fields = new ArrayList<>();

    /** The predicate says whether a name is one that the user refers to. */
    Frame(Rows rows, Headers headers, Predicate<String> wanted, Consumer<Unusable> gaps) {
        this.rows = rows;
        this.columns = rows.names();
        this.headers = headers;
        this.gaps = gaps;
        this.nutrient = isLong() ? columns.field(Meaning.NUTRIENT) : OptionalInt.empty();
        this.rowUnits = new RowUnits(rows, headers, nutrient.isPresent());
        gather(wanted);
        Region region = rows.heading().region();
        Map<Slot, int[]> lines = new LinkedHashMap<>();
        slots.stream()
                .sorted(Comparator.comparing(slot -> !slot.basis().equals("DM")))
                .forEach(slot -> lines.put(slot, lines(entry -> entry.getOrDefault(slot, -1))));
        IntStream.range(region.from(), region.to()).forEach(field -> add(field, lines));
    }

    /** With one row for each feed and known nutrients in columns of their own, a column "Value" is just one more. */
    private boolean isLong() {
        Region region = rows.heading().region();
        return columns.field(Meaning.VALUE).isPresent()
                && (rows.lines().stream().map(Rows.Line::feed).distinct().count()
                                < rows.lines().size()
                        || IntStream.range(region.from(), region.to())
                                .noneMatch(field -> columns.meaning(field) == Meaning.CONTENT
                                        && headers.read(rows.heading().title(field))
                                                .isRecognised()));
    }

    /** The feeds' names, which may repeat. */
    List<String> names() {
        return names;
    }

    List<Field> fields() {
        return fields;
    }

    RowUnits rowUnits() {
        return rowUnits;
    }

    Rows rows() {
        return rows;
    }

    /** A row joins the last feed of its name, unless that already has such a row. */
    private void gather(Predicate<String> wanted) {
        OptionalInt basis = columns.field(Meaning.BASIS);
        OptionalInt unit = nutrient.isPresent() ? columns.field(Meaning.UNIT) : OptionalInt.empty();
        OptionalInt sample = columns.field(Meaning.SAMPLE).stream()
                .filter(field -> !columns.fields().contains(field))
                .findFirst();
        Map<List<String>, Map<Slot, Integer>> latest = new HashMap<>();
        List<String> samples = new ArrayList<>();
        for (Rows.Line line : rows.lines()) {
            Slot slot = new Slot(
                    columns.text(line.index(), nutrient),
                    columns.text(line.index(), unit),
                    basis(line, basis),
                    line.deviations());
            List<String> key = List.of(line.feed(), columns.text(line.index(), sample));
            Map<Slot, Integer> entry = latest.get(key);
            if (entry == null || entry.containsKey(slot)) {
                entry = new LinkedHashMap<>(2);
                latest.put(key, entry);
                entries.add(entry);
                names.add(line.feed());
                samples.add(key.get(1));
            }
            entry.put(slot, line.index());
            slots.add(slot);
        }
        if (2 * Set.copyOf(names).size() <= names.size()
                && names.stream().noneMatch(name -> wanted.test(name + " (1)") || wanted.test(name + " (2)"))) {
            IntStream.range(0, names.size()).forEach(i -> names.set(i, (names.get(i) + " " + samples.get(i)).strip()));
        }
    }

    /** "DM", "as fed", blank, or "?" for a word that is no basis. */
    private String basis(Rows.Line line, OptionalInt field) {
        String text = columns.text(line.index(), field);
        Optional<Basis> basis =
                text.isEmpty() ? Optional.empty() : headers.grammar().basis(text);
        if (basis.isEmpty() && !text.isEmpty()) {
            gaps.accept(new Unusable(
                    Unusable.CONTENTS,
                    Set.of(line.feed()),
                    Note.of(
                            "row-basis-unclear",
                            rows.heading().region().view().place(line.index(), field.orElseThrow()),
                            line.feed(),
                            Fault.quote(text))));
        }
        return basis.map(it -> it == Basis.DRY_MATTER ? "DM" : "as fed").orElse(text.isEmpty() ? "" : "?");
    }

    private int[] lines(ToIntFunction<Map<Slot, Integer>> line) {
        if ((fields.size() + slots.size()) * (long) entries.size() > MOST_CELLS) {
            Cap.CELLS.check(
                    MOST_CELLS, rows.heading().region().view().sheet().place().toString());
        }
        return entries.stream().mapToInt(line).toArray();
    }

    private void add(int source, Map<Slot, int[]> lines) {
        Meaning meaning = columns.meaning(source);
        int[] any = lines.values().iterator().next();
        Field field = rows.heading().field(source, any);
        if (meaning == Meaning.VALUE && nutrient.isPresent()) {
            lines.forEach((slot, at) -> addNutrient(field, slot, at));
        } else if ((meaning == Meaning.CONTENT || meaning == Meaning.STANDARD_DEVIATION) && nutrient.isEmpty()) {
            if (columns.field(Meaning.BASIS).isPresent()
                    && field.header(headers).basis().isPresent()) {
                gaps.accept(Unusable.of(Unusable.TABLE, field.note("row-basis-overruled")));
            }
            lines.forEach((slot, at) -> addSlot(field, slot, at));
        } else {
            Field whole = field.in(slots.size() == 1 ? any : lines(entry -> mainLine(entry, source)), "", "");
            fields.addAll(
                    meaning == Meaning.PRICE && whole.header(headers).isBarePrice() ? byUnit(whole) : List.of(whole));
        }
    }

    /** One nutrient of a long table, whose column of values may be headed by a basis. */
    private void addNutrient(Field values, Slot slot, int[] lines) {
        Optional<Basis> basis = headers.grammar().basis(values.title());
        Place first = values.view()
                .linePlace(Arrays.stream(lines)
                        .filter(line -> line >= 0)
                        .findFirst()
                        .orElseThrow());
        Field field = new Field(
                        values.view(),
                        slot.nutrient(),
                        (slot.unit() + " " + values.units()).strip(),
                        values.defaults(),
                        first,
                        values.source(),
                        lines)
                .in(lines, "", basis.isPresent() ? values.title() : "");
        if (!(basis.equals(Optional.of(Basis.DRY_MATTER))
                && field.header(headers).isWater())) {
            addSlot(field, slot, lines);
        }
    }

    private void addSlot(Field field, Slot slot, int[] lines) {
        if (!slot.basis().equals("?") || !field.header(headers).lacksBasis()) {
            fields.add(field.in(lines, slot.deviations() ? "SD" : "", slot.basis()));
        }
    }

    /** Dry matter and price are read as fed: on the basis of dry matter, a report says 100 % or nothing. */
    private int mainLine(Map<Slot, Integer> entry, int source) {
        View view = rows.heading().region().view();
        return entry.entrySet().stream()
                .filter(each -> !each.getKey().deviations()
                        && !view.cell(each.getValue(), source).isBlank())
                .min(Comparator.comparing(each -> each.getKey().basis().equals("DM")))
                .map(Map.Entry::getValue)
                .orElse(-1);
    }

    /** A price whose mass stands in its own row becomes a field for each such unit. */
    private List<Field> byUnit(Field price) {
        if (!rowUnits.nameMasses()) {
            return List.of(price);
        }
        Map<String, List<Integer>> feeds = new LinkedHashMap<>();
        for (int feed = 0; feed < entries.size(); feed++) {
            if (!price.cell(feed).isBlank()) {
                feeds.computeIfAbsent(rowUnits.per(price.lines()[feed]), unused -> new ArrayList<>())
                        .add(feed);
            }
        }
        List<Field> split = new ArrayList<>();
        feeds.forEach((text, some) -> {
            int[] at = lines(entry -> -1);
            some.forEach(feed -> at[feed] = price.lines()[feed]);
            Cap.CELLS.check(split.size() * (long) at.length, price.place().toString());
            split.add(price.in(at, text, ""));
        });
        return split;
    }
}
