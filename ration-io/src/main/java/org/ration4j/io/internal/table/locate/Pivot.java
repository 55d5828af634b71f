package org.ration4j.io.internal.table.locate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.source.Place;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.Vocabulary;

/**
 * Gives a table one entry for each feed and one field for each fact. Whatever spreads a feed over several rows is undone here: a row
 * of standard deviations, a row for each basis, or a row for each nutrient.
 */
final class Pivot {
    /** A field for each nutrient of a long table takes room for every feed. */
    private static final int MOST_CELLS = 2 * Cap.CELLS.most();

    private static final String DRY = "DM";
    private static final String NO_BASIS = "?";

    /** What one of a feed's rows gives. Most tables have just the one slot in which all is blank. */
    private record Slot(String nutrient, String unit, String basis, boolean deviations) {}

    /** A feed, and the line of each of its slots. */
    private record Entry(String name, String sample, Map<Slot, Integer> lines) {}

    private final Block table;
    private final Roles roles;
    private final Headers headers;
    private final Notes notes;
    private final boolean isLong;
    private final Map<String, Integer> unitFields = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Slot, int[]> slots = new LinkedHashMap<>();
    private final List<Field> fields = new ArrayList<>();

    private Pivot(Block table, Headers headers, Notes notes) {
        this.table = table;
        this.roles = table.roles();
        this.headers = headers;
        this.notes = notes;
        this.isLong = isLong(table, headers);
    }

    /** Its names may still repeat. The wanted ones are those that the user refers to. */
    static Located of(Block table, Remarks remarks, char delimiter, Headers headers, Set<String> wanted, Notes notes) {
        Pivot pivot = new Pivot(table, headers, notes);
        pivot.gather();
        table.region()
                .fields()
                .filter(field -> table.roles().meaning(field) == Meaning.UNIT_OF)
                .forEach(field -> pivot.unitFields.put(
                        Vocabulary.key(headers.lexicon()
                                .before(table.head().title(field), Role.UNIT)
                                .orElseThrow()),
                        field));
        Optional<Recipe> recipe = Recipe.of(table, headers.lexicon());
        table.region().fields().forEach(source -> pivot.add(source, recipe.flatMap(mix -> mix.totalOf(source))));
        return new Located(table.sheet().place(), pivot.names(wanted), pivot.fields, remarks, pivot.isLong, delimiter);
    }

    /** With one row for each feed and known nutrients in columns of their own, a column "Value" is just one more. */
    private static boolean isLong(Block table, Headers headers) {
        Roles roles = table.roles();
        return roles.has(Meaning.NUTRIENT)
                && roles.has(Meaning.VALUE)
                && (table.lines().stream().map(Block.Line::feed).distinct().count()
                                < table.lines().size()
                        || table.region()
                                .fields()
                                .noneMatch(field -> roles.meaning(field) == Meaning.CONTENT
                                        && headers.read(table.head().title(field))
                                                .isRecognised()));
    }

    /** A row joins the last feed of its name, unless that already has such a row. */
    private void gather() {
        boolean hasSamples = roles.has(Meaning.SAMPLE)
                && !roles.nameFields().contains(roles.firsts().get(Meaning.SAMPLE));
        Map<List<String>, Entry> latest = new HashMap<>();
        Set<Slot> all = new LinkedHashSet<>();
        for (Block.Line line : table.lines()) {
            Slot slot = new Slot(
                    isLong ? roles.text(line.index(), Meaning.NUTRIENT) : "",
                    isLong ? roles.text(line.index(), Meaning.UNIT) : "",
                    basis(line),
                    line.deviations());
            List<String> key = List.of(line.feed(), hasSamples ? roles.text(line.index(), Meaning.SAMPLE) : "");
            Entry entry = latest.get(key);
            if (entry == null || entry.lines().containsKey(slot)) {
                entry = new Entry(line.feed(), key.get(1), new LinkedHashMap<>(2));
                latest.put(key, entry);
                entries.add(entry);
            }
            entry.lines().put(slot, line.index());
            all.add(slot);
        }
        checkSize(all.size());
        all.stream()
                .sorted(Comparator.comparing(slot -> !slot.basis().equals(DRY)))
                .forEach(slot -> slots.put(
                        slot,
                        entries.stream()
                                .mapToInt(entry -> entry.lines().getOrDefault(slot, -1))
                                .toArray()));
    }

    /** Where most names repeat, they are those of samples. */
    private List<String> names(Set<String> wanted) {
        List<String> names = entries.stream().map(Entry::name).toList();
        boolean samples = 2 * Set.copyOf(names).size() <= names.size()
                && names.stream().noneMatch(name -> wanted.contains(name + " (1)") || wanted.contains(name + " (2)"));
        return samples
                ? entries.stream()
                        .map(entry -> (entry.name() + " " + entry.sample()).strip())
                        .toList()
                : names;
    }

    private String basis(Block.Line line) {
        String text = roles.text(line.index(), Meaning.BASIS);
        if (text.isEmpty()) {
            return "";
        }
        Optional<Basis> basis = headers.grammar().basis(text);
        if (basis.isEmpty()) {
            Place place = table.view()
                    .place(line.index(), requireNonNull(roles.firsts().get(Meaning.BASIS)));
            notes.add(Note.of(NoteCode.ROW_BASIS_UNCLEAR, place, line.feed(), Fault.quote(text))
                    .on(Note.CONTENTS, Set.of(line.feed())));
        }
        return basis.map(it -> it == Basis.DRY_MATTER ? DRY : "as fed").orElse(NO_BASIS);
    }

    private void checkSize(int moreFields) {
        if ((fields.size() + moreFields) * (long) entries.size() > MOST_CELLS) {
            throw Cap.CELLS.exceeded(table.sheet().place().toString());
        }
    }

    private void add(int source, Optional<String> total) {
        checkSize(slots.size());
        Meaning meaning = roles.meaning(source);
        Field field = new Field(
                table.head().heading(source),
                meaning == Meaning.NAME && !roles.nameFields().contains(source) ? Meaning.IGNORED : meaning,
                table.view().fieldPlace(source),
                total,
                table.view(),
                source,
                slots.size() == 1
                        ? slots.values().iterator().next()
                        : entries.stream()
                                .mapToInt(entry -> mainLine(entry, source))
                                .toArray());
        if (meaning == Meaning.VALUE && isLong) {
            slots.forEach((slot, lines) -> addNutrient(field, slot, lines));
        } else if ((meaning == Meaning.CONTENT || meaning == Meaning.STANDARD_DEVIATION) && !isLong) {
            if (roles.has(Meaning.BASIS)
                    && field.heading().read(headers).basis().isPresent()) {
                notes.add(field.note(NoteCode.ROW_BASIS_OVERRULED));
            }
            slots.forEach((slot, lines) -> addSlot(field, field.heading(), field.place(), slot, lines));
        } else if (isLong && meaning.isNumeric() && meaning != Meaning.PRICE && variesWithinAFeed(source)) {
            fields.add(new Field(
                    field.heading(), Meaning.IGNORED, field.place(), total, field.view(), source, field.lines()));
        } else {
            addByUnit(field);
        }
    }

    /** In a long table such a column says something of each nutrient, as its digestibility, and nothing of the feed. */
    private boolean variesWithinAFeed(int source) {
        return entries.stream()
                .anyMatch(entry -> entry.lines().entrySet().stream()
                                .filter(each -> !each.getKey().deviations()
                                        && !each.getKey().basis().equals(DRY))
                                .map(each -> table.view().cell(each.getValue(), source))
                                .filter(cell -> !cell.isBlank())
                                .distinct()
                                .count()
                        > 1);
    }

    /** A field whose unit stands beside it in each row becomes one for each unit. */
    private void addByUnit(Field field) {
        Integer units = unitFields.get(Vocabulary.key(field.title()));
        Map<String, int[]> lines = new LinkedHashMap<>();
        for (int feed = 0; units != null && feed < entries.size(); feed++) {
            if (!field.known(feed).isEmpty()) {
                checkSize(lines.size());
                Cell unit = table.view().cell(field.lines()[feed], units);
                lines.computeIfAbsent(
                                        Numeral.isUnknown(unit) ? "" : unit.text(),
                                        unused -> IntStream.generate(() -> -1)
                                                .limit(entries.size())
                                                .toArray())[feed] =
                        field.lines()[feed];
            }
        }
        if (lines.isEmpty()) {
            fields.add(field);
        }
        lines.forEach((unit, some) -> fields.add(new Field(
                field.heading().withUnits(unit),
                field.meaning(),
                field.place(),
                field.total(),
                field.view(),
                field.source(),
                some)));
    }

    /** One nutrient of a long table, whose column of values may be headed by a unit or a basis. */
    private void addNutrient(Field values, Slot slot, int[] lines) {
        Optional<Basis> basis = headers.grammar().basis(values.title());
        Heading heading = new Heading(
                        slot.nutrient(), slot.unit(), values.heading().defaults())
                .withUnits(values.heading().units())
                .withDefault(values.title());
        if (!(basis.equals(Optional.of(Basis.DRY_MATTER))
                && heading.read(headers).isWater())) {
            int first =
                    Arrays.stream(lines).filter(line -> line >= 0).findFirst().orElseThrow();
            addSlot(values, heading, table.view().linePlace(first), slot, lines);
        }
    }

    private void addSlot(Field whole, Heading heading, Place place, Slot slot, int[] lines) {
        if (!slot.basis().equals(NO_BASIS) || !heading.read(headers).lacksBasis()) {
            addByUnit(new Field(
                    heading.withUnits(slot.deviations() ? "SD" : "").withDefault(slot.basis()),
                    whole.meaning(),
                    place,
                    whole.total(),
                    whole.view(),
                    whole.source(),
                    lines));
        }
    }

    /** Dry matter and price are read as fed: on the basis of dry matter, a report says 100 % or nothing. */
    private int mainLine(Entry entry, int source) {
        return entry.lines().entrySet().stream()
                .filter(each -> !each.getKey().deviations()
                        && !table.view().cell(each.getValue(), source).isBlank())
                .min(Comparator.comparing(each -> each.getKey().basis().equals(DRY)))
                .map(Map.Entry::getValue)
                .orElse(-1);
    }
}
