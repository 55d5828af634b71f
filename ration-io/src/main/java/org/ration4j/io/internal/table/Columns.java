package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Decides which fields of a region can be used. Nothing is guessed: a field that is not clear is left out, with the mend. */
final class Columns {
    private static final Unit ENERGY = Unit.parse("MJ/kg");

    /** In MJ/kg. A column that never reaches it is out by a factor of a thousand. */
    private static final double LEAST_ENERGY = 0.05;

    private final Lines lines;
    private final Region region;
    private final TableOptions options;
    private final Optional<Basis> basis;
    private final boolean pricesNeedUnit;
    private final Consumer<Gap> gaps;
    private final List<Column> usable = new ArrayList<>();
    private final List<Integer> groups = new ArrayList<>();

    /** The basis is that of contents whose header names none. */
    Columns(
            Lines lines,
            Headers headers,
            TableOptions options,
            Optional<Basis> basis,
            boolean pricesNeedUnit,
            char delimiter,
            Consumer<Gap> gaps) {
        this.pricesNeedUnit = pricesNeedUnit;
        this.lines = lines;
        this.region = lines.region();
        this.options = options;
        this.basis = basis;
        this.gaps = gaps;
        Map<Integer, Values> numeric = new LinkedHashMap<>();
        for (int field = region.from(); field < region.to(); field++) {
            Meaning meaning = headers.read(region.text(field)).meaning();
            if (field != lines.nameField() && meaning == Meaning.GROUP) {
                groups.add(field);
            } else if (field != lines.nameField() && meaning != Meaning.IGNORED) {
                numeric.put(field, new Values(lines, field));
            }
        }
        // Codes such as "60.15" in a field without a unit say nothing of how the figures are written.
        Map<Integer, Header> read = new HashMap<>();
        numeric.forEach((field, values) -> read.put(field, header(headers, field, values)));
        Set<Character> marks = new HashSet<>();
        numeric.forEach((field, values) ->
                marks.addAll(Objects.requireNonNull(read.get(field)).isRecognised() ? values.marks() : Set.of()));
        numeric.forEach((field, values) ->
                consider(field, Objects.requireNonNull(read.get(field)), values, values.settle(marks, delimiter)));
    }

    List<Column> usable() {
        return usable;
    }

    /** The fields that name groups. */
    List<Integer> groups() {
        return groups;
    }

    private Header header(Headers headers, int field, Values values) {
        Header header = headers.read(region.text(field), lines.units(field));
        if (header.unit().isEmpty()
                && !values.commonAffix().isEmpty()
                && (header.meaning() != Meaning.PRICE || header.name().isEmpty())) {
            header = headers.read(region.text(field), lines.units(field) + " " + values.commonAffix());
        }
        Optional<Vocabulary.Declared> declared =
                header.meaning() == Meaning.CONTENT || header.meaning() == Meaning.STANDARD_DEVIATION
                        ? options.vocabulary().declared(header.name())
                        : Optional.empty();
        return new Header(
                header.meaning(),
                header.name(),
                header.known(),
                header.unit().or(() -> declared.map(Vocabulary.Declared::content)),
                header.basis()
                        .or(() -> declared.flatMap(Vocabulary.Declared::basis))
                        .or(() -> basis),
                header.shareOf());
    }

    private void consider(int field, Header header, Values values, OptionalInt ambiguous) {
        String title = region.text(field);
        if (title.isEmpty()
                && !values.hasNumbers()
                && values.unreadable().findAny().isEmpty()) {
            return;
        }
        Optional<String> why = whyUnclear(title, header, values)
                .or(() -> ambiguous.stream()
                        .mapToObj(feed -> Fault.quote(values.cell(feed).text()) + " (" + values.place(feed)
                                + ") may or may not be above a thousand; write it without a"
                                + " thousands separator, or with another number of decimals")
                        .findFirst());
        if (why.isPresent()) {
            gaps.accept(new Gap(
                    Column.subject(header),
                    "",
                    region.view().fieldPlace(field) + ": " + (title.isEmpty() ? "it" : Fault.quote(title))
                            + " is left out, as " + why.get() + "."));
            return;
        }
        if (isBarePrice(header)) {
            gaps.accept(new Gap(
                    "",
                    "",
                    region.view().fieldPlace(field) + ": " + Fault.quote(title)
                            + " names no mass, so it is taken per kg as fed."));
        }
        usable.add(new Column(title, header, values));
    }

    private static boolean isBarePrice(Header header) {
        return header.meaning() == Meaning.PRICE && !header.name().contains("/");
    }

    private Optional<String> whyUnclear(String title, Header header, Values values) {
        String mend = ", in the header or under 'columns'";
        if (title.isEmpty()) {
            return Optional.of("it has no header");
        }
        if (!header.isNumeric()
                || Vocabulary.key(title).matches("|id|no|nr|code|index")
                || (!header.isRecognised() && !values.hasNumbers())) {
            return Optional.of("it holds no figures of a feed");
        }
        if (header.meaning() == Meaning.PRICE) {
            Optional<PriceUnit> unit = PriceUnit.parse(header.name());
            boolean fits = unit.isPresent()
                    && !(pricesNeedUnit && isBarePrice(header))
                    && values.affixes().stream()
                            .allMatch(affix -> affix.matches("\\p{Sc}")
                                    && PriceUnit.rate(affix, unit.get().currency())
                                            .equals(OptionalDouble.of(1)));
            return fits
                    ? Optional.empty()
                    : Optional.of(
                            "its unit is not clear; write one such as 'Price (EUR/t)', per kg, t, lb, cwt or short ton"
                                    + mend);
        }
        boolean water = header.meaning() == Meaning.DRY_MATTER || header.meaning() == Meaning.MOISTURE;
        if (header.unit().isEmpty() || header.name().isEmpty()) {
            String example = options.vocabulary()
                    .nutrient(header.name())
                    .filter(known -> !known.unit().convertsTo(Unit.GRAM))
                    .map(known -> known.unit() + "/kg")
                    .orElse("%");
            return Optional.of("it names no unit that is known; write one such as '"
                    + header.name().replaceFirst(" \\(.*", "") + " (" + example + (water ? "" : " DM") + ")'" + mend);
        }
        Unit unit = header.unit().get();
        if (!values.affixes().stream().allMatch(affix -> affix.equalsIgnoreCase(unit.symbol()))) {
            return Optional.of("its cells are in " + Words.list(List.copyOf(values.affixes())) + " and its header in "
                    + unit + "; make them agree");
        }
        double most = Arrays.stream(values.numbers())
                .filter(number -> !Double.isNaN(number))
                .max()
                .orElse(Double.NaN);
        if (water) {
            if (!unit.convertsTo(Unit.PERCENT) || !header.shareOf().isEmpty()) {
                return Optional.of("dry matter is a share of the feed; write 'DM (%)' or 'DM (g/kg)'" + mend);
            }
            return header.meaning() == Meaning.DRY_MATTER
                            && Quantity.of(most, unit).base() <= (unit.equals(Unit.PERCENT) ? 0.01 : 0.1)
                    ? Optional.of("its highest value, " + Quantity.of(most, unit)
                            + ", is too low for any feed; correct the unit" + mend)
                    : Optional.empty();
        }
        Optional<Nutrient> known = options.vocabulary().nutrient(header.name());
        if (known.isPresent() && !unit.convertsTo(known.get().unit().per(Unit.KILOGRAM))) {
            return Optional.of(known.get() + " is " + known.get().unit().dimension() + " and cannot be in " + unit
                    + "; correct the unit, or declare the nutrient");
        }
        if (header.meaning() == Meaning.CONTENT
                && known.isPresent()
                && unit.convertsTo(ENERGY)
                && most > 0
                && Quantity.of(most, unit).base() < LEAST_ENERGY) {
            return Optional.of("its highest value, " + Quantity.of(most, unit)
                    + ", is too low for any feed; correct the unit, or remove thousands separators");
        }
        return header.basis().isEmpty() && header.shareOf().isEmpty()
                ? Optional.of("it does not say whether it is of dry matter or as fed; give the basis, or write '"
                        + header.name() + " (" + unit + " DM)' or '" + header.name() + " (" + unit + " as fed)'" + mend)
                : Optional.empty();
    }
}
