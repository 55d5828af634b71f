package org.ration4j.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.Words;
import org.ration4j.internal.plausibility.FeedPlausibility;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/**
 * Leaves out the readings that no feed can hold. A problem file keeps those that are merely suspect, and warns of them:
 * a file that once opened must always open.
 */
final class Judging {
    /** If this share of a column's figures is impossible, its unit is wrong, and the others are no better. */
    private static final double WRONG_COLUMN = 0.3;

    /** In MJ/kg: a column of energy that never reaches it is out by a factor of a thousand. */
    private static final double LEAST_ENERGY = 0.05;

    /** No nutrient passes three times the feed. */
    private static final double MOST_OF_ANYTHING = 3;

    private final FeedMaker maker;
    private final boolean keepsSuspects;
    private final Consumer<Unusable> gaps;
    private final List<Feed> feeds = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final BitSet changed = new BitSet();
    private final Map<String, String> guesses = new HashMap<>();

    Judging(FeedMaker maker, int count, boolean keepsSuspects, Consumer<Unusable> gaps) {
        this.maker = maker;
        this.keepsSuspects = keepsSuspects;
        this.gaps = gaps;
        for (int feed = 0; feed < count; feed++) {
            feeds.add(maker.feed(feed));
            positions.put(feeds.get(feed).name(), feed);
        }
        FeedPlausibility.contents(feeds).forEach(this::apply);
        changed.stream().forEach(feed -> feeds.set(feed, maker.feed(feed)));
    }

    List<Feed> feeds() {
        return feeds;
    }

    /** The reading, or that it is left out and what it may be instead. */
    Table.Reading judged(Table.Reading reading) {
        String guess = guesses.get(reading.header());
        return guess == null
                ? reading
                : new Table.Reading(reading.header(), reading.units(), "", guess, reading.sample());
    }

    private int[] positionsOf(Warning warning) {
        return warning.feeds().stream()
                .mapToInt(name -> requireNonNull(positions.get(name)))
                .toArray();
    }

    /** A nutrient may stand in several columns, one for each basis, and each answers for its own feeds. */
    private void apply(Warning warning) {
        int[] found = positionsOf(warning);
        for (String name : WarningCode.SUM_ABOVE_WHOLE.is(warning)
                ? suspects(warning, found)
                : warning.names().subList(0, 1)) {
            Facts.Source source = maker.facts().source(name).orElseThrow();
            BitSet done = new BitSet();
            for (Column column : source.columns()) {
                int[] own = Arrays.stream(found)
                        .filter(feed -> column.has(feed) && !done.get(feed))
                        .toArray();
                Arrays.stream(own).forEach(done::set);
                if (own.length > 0) {
                    apply(own.length == found.length ? warning : narrowed(warning, own), source, column, own);
                }
            }
        }
    }

    /** The same finding in the figures of some of its feeds. */
    private Warning narrowed(Warning warning, int[] some) {
        return FeedPlausibility.contents(
                        Arrays.stream(some).mapToObj(feeds::get).toList())
                .stream()
                .filter(own -> own.code().equals(warning.code()) && own.names().equals(warning.names()))
                .findFirst()
                .orElse(warning);
    }

    private void apply(Warning warning, Facts.Source source, Column column, int[] found) {
        if (WarningCode.MATRIX_VALUES.is(warning)) {
            gaps.accept(Unusable.of(
                    Unusable.READING, Note.of("matrix-kept", column.field().place(found[0]), "", warning)));
        } else if (keepsSuspects && column.assumed().isEmpty()) {
            leaveOut(
                    source,
                    column,
                    warning,
                    Arrays.stream(found)
                            .filter(feed -> isBeyondDoubt(warning, column, feed))
                            .toArray(),
                    false);
        } else {
            leaveOut(source, column, warning, found, condemnsColumn(warning, column, found.length));
        }
    }

    private static boolean condemnsColumn(Warning warning, Column column, int found) {
        long figures = Arrays.stream(column.values().numbers())
                .filter(number -> number > 0)
                .count();
        boolean ofUnit = WarningCode.IMPOSSIBLE_CONTENT.test(warning) || WarningCode.PART_ABOVE_WHOLE.is(warning);
        return !WarningCode.TAKEN_FOR_WATER.is(warning)
                && (found == figures || (ofUnit && found >= WRONG_COLUMN * figures && isUnusual(column, warning)));
    }

    /** Where single feeds add up to too much, fibre, starch and sugar overlap, and a usual figure of protein stands. */
    private List<String> suspects(Warning sum, int[] found) {
        boolean proteinStands = found.length < WRONG_COLUMN * feeds.size()
                && Arrays.stream(found)
                        .allMatch(feed -> feeds.get(feed)
                                .content(Nutrient.CP)
                                .filter(content -> content.mean().base() < 0.6)
                                .isPresent());
        return sum.names().stream()
                .filter(name -> !(proteinStands && name.equals("CP")))
                .toList();
    }

    /** One cell that is far out, as a date or an enzyme, says nothing of a column whose other figures are as usual. */
    private static boolean isUnusual(Column column, Warning warning) {
        double[] figures = Arrays.stream(column.values().numbers())
                .filter(number -> number > 0)
                .sorted()
                .toArray();
        return WarningCode.PART_ABOVE_WHOLE.is(warning)
                ? warning.feeds().size() > 1 || !column.header().name().equals("ADF")
                : figures[figures.length - 1] <= 1000 && warning.feeds().size() > 1;
    }

    private boolean isBeyondDoubt(Warning warning, Column column, int feed) {
        Header header = column.header();
        if (WarningCode.TAKEN_FOR_WATER.is(warning)) {
            return true;
        }
        if (WarningCode.MORE_THAN_WHOLE.is(warning)) {
            return (header.match() == Header.Match.EXACT
                            && UsualNutrient.named(header.name()).isPresent())
                    || column.quantity(feed).base() > MOST_OF_ANYTHING;
        }
        double highest = header.unit()
                .orElseThrow()
                .quantity(Arrays.stream(column.values().numbers())
                        .filter(number -> number > 0)
                        .max()
                        .orElse(0))
                .base();
        return header.meaning() == Header.Meaning.DRY_MATTER
                ? highest <= 0.1
                : !header.unit().orElseThrow().unit().convertsTo(Unit.PERCENT) && highest < LEAST_ENERGY;
    }

    private void leaveOut(Facts.Source source, Column column, Warning warning, int[] found, boolean whole) {
        BitSet out = new BitSet();
        (whole ? IntStream.range(0, feeds.size()).filter(column::has) : Arrays.stream(found)).forEach(out::set);
        if (out.isEmpty()) {
            return;
        }
        source.leftOut().or(out);
        changed.or(out);
        Field field = column.field();
        gaps.accept(new Unusable(
                column.header().subject(),
                out.stream().mapToObj(feed -> feeds.get(feed).name()).collect(Collectors.toSet()),
                WarningCode.SUM_ABOVE_WHOLE.is(warning)
                        ? Note.of(
                                "impossible-sum",
                                field.view().linePlace(field.lines()[found[0]]),
                                "",
                                warning,
                                Words.list(suspects(warning, found)))
                        : whole && feeds.size() > 1
                                ? field.note("impossible-column", warning)
                                : Note.of("impossible-cells", field.place(found[0]), field.title(), warning)));
        if (whole) {
            guesses.put(field.title(), guess(column.header(), warning));
        }
    }

    private static String guess(Header header, Warning warning) {
        if (WarningCode.PART_ABOVE_WHOLE.is(warning)) {
            return header.name() + " (% " + warning.names().get(1) + ")";
        }
        Optional<Unit> unit = WarningCode.FRACTIONS_AS_PERCENT.is(warning)
                ? Optional.of(Unit.parse("kg/kg"))
                : warning.quantities().stream().skip(1).map(Quantity::unit).findFirst();
        return unit.map(it -> header.withUnit(Optional.of(WrittenUnit.of(it))).toString())
                .orElse("");
    }
}
