package org.ration4j.io.internal.table.plausibility;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Threshold;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.Words;
import org.ration4j.internal.plausibility.FeedPlausibility;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.table.values.Column;
import org.ration4j.io.internal.table.values.Doubt;
import org.ration4j.io.internal.table.values.FeedAssembler;
import org.ration4j.io.internal.table.values.Figures;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Match;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Phrase;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/**
 * Step 4: from {@link Figures} to {@link Screened} feeds. {@link FeedPlausibility} finds what no feed can hold, as it does for any
 * problem. Each finding is traced here to the cells, or the whole column, that are to blame.
 */
public final class Screener {
    private final Figures figures;
    private final List<Feed> feeds;
    private final Notes notes;
    private final Map<String, Integer> positions = new HashMap<>();

    private Screener(Figures figures, List<Feed> feeds, Notes notes) {
        this.figures = figures;
        this.feeds = feeds;
        this.notes = notes;
        figures.names().forEach(name -> positions.put(name, positions.size()));
    }

    /** The step. */
    public static Screened screen(Figures figures, Notes notes) {
        FeedAssembler assembler = new FeedAssembler(figures, new IdentityHashMap<>(), notes);
        List<Feed> feeds = IntStream.range(0, figures.names().size())
                .mapToObj(assembler::feed)
                .toList();
        Screener screener = new Screener(figures, feeds, notes);
        List<Doubt> doubts = new ArrayList<>(figures.doubts());
        FeedPlausibility.contents(feeds).forEach(finding -> screener.trace(finding, doubts));
        return new Screened(figures, feeds, doubts);
    }

    /** A nutrient may stand in several columns, one for each basis, and each answers for its own feeds. */
    private void trace(Warning finding, List<Doubt> doubts) {
        int[] found = finding.feeds().stream()
                .mapToInt(name -> requireNonNull(positions.get(name)))
                .toArray();
        for (String name : WarningCode.SUM_ABOVE_WHOLE.is(finding)
                ? suspects(finding, found)
                : finding.names().subList(0, 1)) {
            BitSet done = new BitSet();
            for (Column column : figures.facts().columns(name)) {
                int[] own = Arrays.stream(found)
                        .filter(feed -> column.has(feed) && !done.get(feed))
                        .toArray();
                Arrays.stream(own).forEach(done::set);
                if (own.length > 0 && WarningCode.MATRIX_VALUES.is(finding)) {
                    notes.add(Note.of(NoteCode.MATRIX_KEPT, column.field().place(own[0]), "", finding));
                } else if (own.length > 0) {
                    doubts.add(doubt(own.length == found.length ? finding : narrowed(finding, own), column, own));
                }
            }
        }
    }

    /** Where single feeds add up to too much, fibre, starch and sugar overlap, and a usual figure of protein stands. */
    private List<String> suspects(Warning sum, int[] found) {
        boolean proteinStands = found.length < Threshold.WRONG_COLUMN.value() * feeds.size()
                && Arrays.stream(found)
                        .allMatch(feed -> feeds.get(feed)
                                .content(Nutrient.CP)
                                .filter(content -> content.mean().base() < Threshold.USUAL_PROTEIN.value())
                                .isPresent());
        return sum.names().stream()
                .filter(name -> !(proteinStands && name.equals(Nutrient.CP.name())))
                .toList();
    }

    /** The same finding in the figures of some of its feeds. */
    private Warning narrowed(Warning finding, int[] some) {
        return FeedPlausibility.contents(
                        Arrays.stream(some).mapToObj(feeds::get).toList())
                .stream()
                .filter(own -> own.code().equals(finding.code()) && own.names().equals(finding.names()))
                .findFirst()
                .orElse(finding);
    }

    /** What rests on a guess has no claim to stay. */
    private Doubt doubt(Warning finding, Column column, int[] found) {
        double[] positive = column.numbers().positive();
        boolean whole = condemnsColumn(finding, column, positive, found.length);
        BitSet suspect = bits(whole ? column.feeds() : Arrays.stream(found));
        BitSet hopeless = column.isAssumed()
                ? suspect
                : bits(Arrays.stream(found).filter(feed -> isHopeless(finding, column, positive, feed)));
        Field field = column.field();
        Note note = WarningCode.SUM_ABOVE_WHOLE.is(finding)
                ? Note.of(
                        NoteCode.IMPOSSIBLE_SUM,
                        field.rowPlace(found[0]),
                        "",
                        finding,
                        Words.list(suspects(finding, found)))
                : whole && feeds.size() > 1
                        ? field.note(NoteCode.IMPOSSIBLE_COLUMN, finding)
                        : Note.of(NoteCode.IMPOSSIBLE_CELLS, field.place(found[0]), field.title(), finding);
        return new Doubt(
                column,
                suspect,
                hopeless,
                guess(column.header(), finding)
                        .filter(unused -> whole)
                        .map(note::suggesting)
                        .orElse(note),
                Optional.empty());
    }

    private static BitSet bits(IntStream feeds) {
        return feeds.collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** One cell that is far out, as a date or an enzyme, says nothing of a column whose other figures are as usual. */
    private static boolean condemnsColumn(Warning finding, Column column, double[] positive, int found) {
        if (WarningCode.TAKEN_FOR_WATER.is(finding) || found < Threshold.WRONG_COLUMN.value() * positive.length) {
            return false;
        }
        if (found == positive.length) {
            return true;
        }
        return WarningCode.PART_ABOVE_WHOLE.is(finding)
                ? found > 1 || !Phrase.DETERGENT_FIBRE.is(column.header().name())
                : WarningCode.IMPOSSIBLE_CONTENT.test(finding)
                        && found > 1
                        && positive[positive.length - 1] <= Threshold.LARGEST_SLIP.value();
    }

    private static boolean isHopeless(Warning finding, Column column, double[] positive, int feed) {
        Header header = column.header();
        if (WarningCode.TAKEN_FOR_WATER.is(finding)) {
            return true;
        }
        if (WarningCode.MORE_THAN_WHOLE.is(finding)) {
            return (header.match() == Match.EXACT
                            && UsualNutrient.named(header.name()).isPresent())
                    || column.quantity(feed).base() > Threshold.MOST_OF_ANYTHING.value();
        }
        double highest = column.unit()
                .quantity(positive.length == 0 ? 0 : positive[positive.length - 1])
                .base();
        return header.meaning() == Meaning.DRY_MATTER
                ? highest <= Threshold.LEAST_DRY_MATTER.value()
                : !column.unit().unit().convertsTo(Unit.PERCENT) && highest < Threshold.LEAST_ENERGY.value();
    }

    /** The unit or the whole with which the figures would be possible. */
    private static Optional<Header> guess(Header header, Warning finding) {
        if (WarningCode.PART_ABOVE_WHOLE.is(finding)) {
            return Optional.of(header.withUnit(Optional.of(WrittenUnit.of(Unit.PERCENT)))
                    .withShareOf(finding.names().get(1)));
        }
        Optional<Unit> unit = WarningCode.FRACTIONS_AS_PERCENT.is(finding)
                ? Optional.of(Unit.KILOGRAM.per(Unit.KILOGRAM))
                : finding.quantities().stream().skip(1).map(Quantity::unit).findFirst();
        return unit.map(it -> header.withUnit(Optional.of(WrittenUnit.of(it))));
    }
}
