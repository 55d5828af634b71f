package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Words;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.quantity.Unit;

/** Decides which columns of a table can be used. One that is not clear is left out, with the mend. */
final class Columns {
    private final Frame frame;
    private final Headers headers;
    private final TableOptions options;
    private final Remarks remarks;
    private final Consumer<Unusable> gaps;
    private final HeaderCompletion naming;
    private final Recipe recipe;
    private final List<Column> usable = new ArrayList<>();
    private final Map<Meaning, List<Field>> texts = new EnumMap<>(Meaning.class);
    private final List<Table.Reading> readings = new ArrayList<>();
    private final List<Table.Assumption> assumptions = new ArrayList<>();

    /** The basis is that of contents whose header names none. */
    Columns(
            Frame frame,
            Headers headers,
            TableOptions options,
            Remarks remarks,
            Optional<Basis> basis,
            char delimiter,
            Consumer<Unusable> gaps) {
        this.frame = frame;
        this.headers = headers;
        this.options = options;
        this.remarks = remarks;
        this.gaps = gaps;
        this.recipe = new Recipe(frame.rows(), headers);
        this.naming = new HeaderCompletion(
                frame.fields().stream()
                        .filter(field -> Header.of(meaning(field), "").isNumeric())
                        .toList(),
                headers,
                options,
                remarks,
                basis,
                delimiter);
        Iterator<Column> numeric = naming.columns().iterator();
        for (Field field : frame.fields()) {
            Meaning meaning = meaning(field);
            if (Header.of(meaning, "").isNumeric()) {
                consider(numeric.next());
            } else {
                readText(field, meaning);
            }
        }
    }

    private void readText(Field field, Meaning meaning) {
        if (meaning == Meaning.GROUP && headsItsGroups(field)) {
            gaps.accept(Unusable.of(Unusable.TABLE, field.note("group-once")));
        }
        texts.computeIfAbsent(meaning, unused -> new ArrayList<>()).add(field);
        boolean spare =
                meaning == Meaning.NAME && !frame.rows().names().fields().contains(field.source());
        String pack = meaning == Meaning.PACK ? headers.read(field.title()).name() : "";
        read(
                field,
                pack.isEmpty()
                        ? Header.of(spare ? Meaning.IGNORED : meaning, "").toString()
                        : "pack (" + pack + ")",
                "");
    }

    /** Whether each group is written once, as over the feeds that follow it. */
    private boolean headsItsGroups(Field field) {
        List<String> groups = IntStream.range(0, frame.names().size())
                .mapToObj(field::cell)
                .filter(cell -> !cell.isBlank())
                .map(Cell::text)
                .toList();
        return !field.cell(0).isBlank()
                && groups.size() > 1
                && 2 * groups.size() <= frame.names().size()
                && Set.copyOf(groups).size() == groups.size();
    }

    private Meaning meaning(Field field) {
        return frame.rows().names().meaning(field.source());
    }

    List<Column> usable() {
        return usable;
    }

    /** The fields of a meaning that is no figure. */
    List<Field> texts(Meaning meaning) {
        return texts.getOrDefault(meaning, List.of());
    }

    List<Table.Reading> readings() {
        return readings;
    }

    List<Table.Assumption> assumptions() {
        return assumptions;
    }

    private void read(Field field, String meaning, String guess) {
        List<String> sample = IntStream.range(0, frame.names().size())
                .mapToObj(field::cell)
                .filter(cell -> !cell.isBlank())
                .limit(200)
                .map(Cell::text)
                .distinct()
                .limit(3)
                .toList();
        readings.add(new Table.Reading(field.title(), field.units(), meaning, guess, sample));
    }

    private void consider(Column column) {
        Field field = column.field();
        Header header = column.header();
        if (!column.values().hasNumbers()
                && column.values().unreadable().findAny().isEmpty()
                && (field.title().isEmpty() || !header.isRecognised())) {
            return;
        }
        if (header.meaning() == Meaning.IGNORED || header.meaning() == Meaning.KEY) {
            read(field, header.toString(), "");
            return;
        }
        Optional<Note> why = whyUnclear(column)
                .or(() -> column.values().ambiguous().stream()
                        .mapToObj(feed -> field.note(
                                "thousands", Fault.quote(field.cell(feed).text()), field.place(feed)))
                        .findFirst());
        if (why.isEmpty()) {
            use(column);
        } else if (options.problem().isPresent()
                && isPricedByRow(column)
                && unclearPrice(column.with(headers.read(field.title()))).isEmpty()
                && why.get().kind().matches("price-(unit|ton)")) {
            ignore(rowUnit(field), field, column.feeds());
            use(column.with(headers.read(field.title())));
        } else {
            leaveOut(column, why.get());
        }
    }

    private boolean isPricedByRow(Column column) {
        return column.header().meaning() == Meaning.PRICE
                && !column.field()
                        .units()
                        .equals(frame.rows()
                                .heading()
                                .field(column.field().source(), column.field().lines())
                                .units());
    }

    private static String rowUnit(Field price) {
        return price.units().replaceAll("[/?]", " ").strip();
    }

    /** A problem file that once opened must always open, so there a price stands without what cannot be understood of it. */
    private void ignore(String unit, Field price, List<Integer> feeds) {
        List<String> names = feeds.stream().map(frame.names()::get).toList();
        gaps.accept(Unusable.of(
                Unusable.READING,
                price.note(
                        "price-unit-ignored",
                        Fault.quote(unit),
                        Words.shortList(names.stream().map(Fault::quote).toList()))));
        names.forEach(
                name -> assumptions.add(new Table.Assumption(Unusable.PRICE, WarningCode.PRICE_UNIT_IGNORED, name)));
    }

    private RowPrices byRow(Column price) {
        return new RowPrices(price, frame.rowUnits(), options.currency());
    }

    private Column inOneCurrency(Column price) {
        RowPrices prices = byRow(price);
        prices.convert().forEach((unit, feeds) -> ignore(unit, price.field(), feeds));
        return prices.named();
    }

    private void use(Column given) {
        Column column = given.header().meaning() == Meaning.PRICE ? inOneCurrency(given) : given;
        Field field = column.field();
        Header header = column.header();
        if (header.isBarePrice()) {
            gaps.accept(Unusable.of(Unusable.TABLE, field.note("price-per-kg")));
        }
        Column used = header.meaning() == Meaning.PRICE && PriceUnit.isPerTon(header.name())
                ? column.assuming(WarningCode.SHORT_TON, Header.of(Meaning.PRICE, PriceUnit.perShortTon(header.name())))
                : column;
        for (WarningCode what : used.assumed()) {
            gaps.accept(Unusable.of(
                    Unusable.READING,
                    field.note(what.toString(), Fault.quote(used.header().toString()))));
            assumptions.add(new Table.Assumption(
                    header.subject(),
                    what,
                    what == WarningCode.SHORT_TON
                            ? field.title()
                            : used.header().toString()));
        }
        usable.add(used);
        read(
                field,
                used.header().toString(),
                used.assumed().isEmpty() && !header.isBarePrice()
                        ? ""
                        : used.header().toString());
    }

    private void leaveOut(Column column, Note why) {
        Field field = column.field();
        if (column.header().meaning() == Meaning.PRICE
                && frame.fields().stream()
                                .filter(other -> other.source() == field.source())
                                .count()
                        > 1) {
            column.feeds()
                    .forEach(feed -> gaps.accept(new Unusable(
                            Unusable.PRICE,
                            Set.of(frame.names().get(feed)),
                            Note.of(
                                    "price-row-unit",
                                    field.place(feed),
                                    frame.names().get(feed),
                                    Fault.quote(rowUnit(field))))));
        } else {
            gaps.accept(Unusable.of(
                    why.kind().equals("said-better")
                            ? Unusable.READING
                            : column.header().subject(),
                    why));
        }
        Header hint = naming.hint(column);
        boolean open = Set.of("no-unit", "no-basis", "price-unit", "price-ton").contains(why.kind())
                && (column.header().isRecognised() || hint.meaning() == Meaning.PRICE)
                && !hint.isBarePrice();
        read(field, "", open ? hint.toString() : "");
    }

    private Optional<Note> whyUnclear(Column column) {
        Field field = column.field();
        Header header = column.header();
        if (field.title().isEmpty()) {
            return Optional.of(field.note("no-header"));
        }
        if (header.meaning() == Meaning.VALUE
                || !header.isNumeric()
                || (!header.isRecognised() && !column.values().hasNumbers())) {
            return Optional.of(field.note("no-figures"));
        }
        Optional<Note> contributions =
                recipe.totalOf(field).map(total -> field.note("contributions", Fault.quote(total)));
        return contributions
                .or(() -> header.meaning() == Meaning.PRICE ? unclearPrice(column) : unclearUnit(column))
                .or(() -> saidBetter(column));
    }

    private Optional<Note> unclearPrice(Column column) {
        Field field = column.field();
        RowPrices prices = byRow(column);
        String named = prices.named().header().name();
        if (PriceUnit.isPerTon(named) && !PriceUnit.isInUsDollars(named, options.currency())) {
            return Optional.of(field.note("price-ton"));
        }
        Optional<PriceUnit> unit = prices.unit();
        if (unit.isEmpty() || (remarks.doubtsBarePrices() && column.header().isBarePrice())) {
            return Optional.of(field.note("price-unit"));
        }
        Set<String> affixes = column.values().affixes();
        if (!affixes.stream()
                .allMatch(affix -> affix.matches(".*\\p{Sc}|Rp")
                        && PriceUnit.rate(affix, unit.get().currency()).equals(OptionalDouble.of(1)))) {
            return Optional.of(field.note(
                    "units-differ",
                    Words.list(List.copyOf(affixes)),
                    column.header().name().isEmpty() ? "/kg" : column.header().name()));
        }
        List<String> atOdds = prices.currenciesAtOdds();
        return options.problem().isEmpty() && !atOdds.isEmpty()
                ? Optional.of(field.note("currencies-differ", Words.shortList(atOdds)))
                : Optional.empty();
    }

    private Optional<Note> unclearUnit(Column column) {
        Field field = column.field();
        Header header = column.header();
        if (!header.hasWholeUnit() || header.name().isEmpty()) {
            return Optional.of(
                    field.note("no-unit", Fault.quote(naming.hint(column).toString())));
        }
        Unit unit = header.unit().orElseThrow().unit();
        if (!column.values().affixes().stream().allMatch(affix -> affix.equalsIgnoreCase(unit.symbol()))) {
            return Optional.of(field.note(
                    "units-differ", Words.list(List.copyOf(column.values().affixes())), unit));
        }
        if (header.isWater()) {
            return unit.convertsTo(Unit.PERCENT) && header.shareOf().isEmpty()
                    ? Optional.empty()
                    : Optional.of(field.note("dry-matter-unit"));
        }
        Optional<Nutrient> known = options.vocabulary().nutrient(header.name());
        if (known.isPresent() && !unit.convertsTo(known.get().unit().per(Unit.KILOGRAM))) {
            return Optional.of(field.note(
                    "wrong-dimension", known.get(), known.get().unit().dimension(), unit));
        }
        return header.lacksBasis()
                ? Optional.of(field.note(
                        "no-basis",
                        Fault.quote(
                                header.withBasis(Optional.of(Basis.DRY_MATTER)).toString()),
                        Fault.quote(header.withBasis(Optional.of(Basis.AS_FED)).toString())))
                : Optional.empty();
    }

    /** What had to be assumed must not spoil a column that is clear. */
    private Optional<Note> saidBetter(Column column) {
        return column.assumed().isEmpty()
                ? Optional.empty()
                : naming.columns().stream()
                        .filter(other -> other.assumed().isEmpty()
                                && other.header()
                                        .subject()
                                        .equals(column.header().subject())
                                && unclearUnit(other).isEmpty())
                        .findFirst()
                        .map(other -> column.field()
                                .note("said-better", Fault.quote(other.field().title())));
    }
}
