package org.ration4j.io.internal.table.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.ration4j.feed.Basis;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.Threshold;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.table.locate.Located;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Match;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.Phrase;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.problem.Side;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Reads the columns of the least and the most of each feed. A blank is no limit; whatever else is not used draws a warning. */
final class InclusionReader {
    private final Located table;
    private final List<Column> columns;
    private final Predicate<String> isMapped;
    private final Notes notes;
    private final Map<Integer, List<Inclusion>> byFeed = new TreeMap<>();

    /** The columns are all those of figures. The predicate says whether the user has said what a header means. */
    InclusionReader(Located table, List<Column> columns, Predicate<String> isMapped, Notes notes) {
        this.table = table;
        this.columns = columns;
        this.isMapped = isMapped;
        this.notes = notes;
    }

    /** Those of the columns so far, without the ones that limit nothing. */
    List<Inclusion> inclusions() {
        return byFeed.values().stream().flatMap(List::stream).toList();
    }

    Reading read(Column column) {
        Field field = column.field();
        Header header = column.header();
        Optional<Note> why = isMapped.test(field.title()) ? Optional.empty() : whyNoLimits(column);
        Optional<WrittenUnit> unit = unit(column);
        if (why.isPresent() || unit.isEmpty() || !column.numbers().ambiguous().isEmpty()) {
            notes.add(why.orElseGet(() -> column.note(NoteCode.LIMITS_UNCLEAR)));
            return Reading.of(field, Optional.empty(), Optional.empty());
        }
        boolean givesDryMatter = columns.stream()
                .anyMatch(other -> other.header().isWater() && !other.numbers().isEmpty());
        Basis basis = header.basis()
                .orElse(
                        unit.get().unit().isQuotient() && hasEveryDryMatter()
                                ? Hints.likelyBasis(columns)
                                : Basis.AS_FED);
        Header read = header.withUnit(unit).withBasis(Optional.of(basis));
        Side side = header.meaning() == Meaning.MIN ? Side.MIN : Side.MAX;
        column.numbers().unreadable().stream()
                .filter(feed -> !Phrase.NO_LIMIT.is(field.cell(feed).text()))
                .forEach(feed -> refuse(column, feed));
        List<Integer> limited = column.feeds()
                .filter(feed -> !limitsNothing(side, unit.get().quantity(column.number(feed))))
                .boxed()
                .toList();
        limited.forEach(feed -> add(
                column,
                feed,
                new Inclusion(table.names().get(feed), side, unit.get().quantity(column.number(feed)), basis)));
        boolean assumed = !limited.isEmpty()
                && (!unit.equals(header.unit())
                        || header.match() == Match.LOOSE
                        || (header.basis().isEmpty() && givesDryMatter));
        if (assumed) {
            notes.add(column.note(NoteCode.LIMITS_ASSUMED, Fault.quote(read.toString()))
                    .suggesting(read));
        }
        if (!limited.isEmpty()) {
            notes.add(column.note(NoteCode.LIMITS_USED));
        }
        return Reading.of(field, Optional.of(read), Optional.of(read).filter(unused -> assumed));
    }

    /** Warns of a column that is no limit as it stands, but whose header speaks of least or most, and of no nutrient. */
    void noteIfMeant(Column column, Lexicon words) {
        Header header = column.header();
        if (header.meaning() == Meaning.CONTENT
                && header.match() == Match.NONE
                && !column.numbers().isEmpty()
                && !isMapped.test(column.field().title())
                && (words.has(header.word(), Role.MOST)
                        || (words.has(header.word(), Role.LEAST)
                                && header.word().length() > 4))
                && words.nutrientsIn(header.word()).findAny().isEmpty()
                && DataFile.items(header.word(), "[^\\p{L}]+").stream()
                        .noneMatch(word -> Vocabulary.USUAL
                                .nameOf(word)
                                .or(() -> words.nutrient(word))
                                .isPresent())) {
            notes.add(column.field().note(NoteCode.LIMITS_FOR_SOME).on(Header.LIMITS, Set.of()));
        }
    }

    private boolean hasEveryDryMatter() {
        return columns.stream()
                .anyMatch(other -> other.header().isWater() && table.feeds().allMatch(other::has));
    }

    private Optional<Note> whyNoLimits(Column column) {
        Header header = column.header();

        boolean twice = columns.stream()
                        .filter(other -> other.field()
                                        .heading()
                                        .title()
                                        .equals(column.field().title())
                                && other.header().equals(header))
                        .count()
                > 1;
        boolean noZeros = table.feeds().allMatch(feed -> column.number(feed) > 0);
        // A minimum of every feed, with no maximum beside it, is rather the least that is sold. A maximum of 0
        // throughout is not filled in.
        boolean odd = header.meaning() == Meaning.MIN
                ? noZeros && columns.stream().noneMatch(other -> other.header().meaning() == Meaning.MAX)
                : table.feeds().allMatch(feed -> column.number(feed) == 0);
        return rangeOf(column)
                .map(other -> column.note(
                        NoteCode.LIMITS_OF_A_COLUMN, Fault.quote(other.field().title())))
                .or(() -> Optional.of(column.note(NoteCode.LIMITS_UNCLEAR)).filter(unused -> twice || odd));
    }

    /** A content or price nearby whose every figure lies just within this column's, as a mean does within its range. */
    private Optional<Column> rangeOf(Column column) {
        boolean isMin = column.header().meaning() == Meaning.MIN;
        return columns.stream()
                .filter(other -> !other.header().isLimit()
                        && other.header().match() != Match.NONE
                        && Math.abs(other.field().source() - column.field().source()) <= 4)
                .filter(other ->
                        column.feeds().filter(feed -> column.number(feed) > 0).count() >= 2
                                && 2 * column.feeds().count() > other.feeds().count()
                                && column.feeds().allMatch(feed -> {
                                    double low = isMin ? column.number(feed) : other.number(feed);
                                    double high = isMin ? other.number(feed) : column.number(feed);
                                    return low <= high
                                            && high <= Threshold.RANGE_OF_A_MEAN.value() * low
                                            && (isMin || high != 100);
                                }))
                .findFirst();
    }

    /** Without one, both columns together tell. Figures up to 1 are fractions only if they limit a bulk feed: on salt they are per cent. */
    private Optional<WrittenUnit> unit(Column column) {
        Optional<WrittenUnit> stated = column.header().unit();
        List<Column> like = columns.stream()
                .filter(other ->
                        other.header().isLimit() && other.header().unit().equals(stated))
                .toList();
        double highest = like.stream()
                .flatMapToDouble(other -> Arrays.stream(other.numbers().positive()))
                .max()
                .orElse(0);
        boolean ofBulk = highest <= 1
                && like.stream()
                        .anyMatch(other -> other.feeds()
                                .anyMatch(feed -> other.number(feed) > 0
                                        && Phrase.FEEDSTUFF.in(table.names().get(feed))));
        Optional<WrittenUnit> fractions = Optional.of(WrittenUnit.of(Unit.KILOGRAM.per(Unit.KILOGRAM)));
        if (stated.isEmpty()) {
            return highest > 100 ? Optional.empty() : ofBulk ? fractions : Optional.of(WrittenUnit.of(Unit.PERCENT));
        }
        // In per cent, such maxima on every feed would leave no ration.
        boolean noRation = ofBulk
                && stated.get().unit().equals(Unit.PERCENT)
                && !isMapped.test(column.field().title())
                && like.stream()
                        .anyMatch(other -> other.header().meaning() == Meaning.MAX
                                && table.feeds().allMatch(other::has));
        return noRation ? fractions : stated;
    }

    private static boolean limitsNothing(Side side, Quantity amount) {
        return side == Side.MIN ? amount.value() == 0 : amount.unit().isQuotient() && amount.base() >= 1;
    }

    /** Of a minimum and a maximum that cross, the maximum stays: it is the one that keeps an animal from harm. */
    private void add(Column column, int feed, Inclusion inclusion) {
        Quantity amount = inclusion.amount();
        if (amount.value() < 0 || (amount.unit().isQuotient() && amount.base() > 1)) {
            refuse(column, feed);
            return;
        }
        List<Inclusion> own = byFeed.computeIfAbsent(feed, unused -> new ArrayList<>());
        own.add(inclusion);
        List<Inclusion> crossing = own.stream()
                .filter(min -> min.side() == Side.MIN
                        && own.stream()
                                .anyMatch(max -> max.side() == Side.MAX
                                        && max.metric().equals(min.metric())
                                        && max.amount().base() < min.amount().base()))
                .toList();
        if (own.removeAll(crossing)) {
            notes.add(column.note(table.names(), feed, NoteCode.LIMITS_CROSS));
        }
    }

    private void refuse(Column column, int feed) {
        notes.add(column.note(table.names(), feed, NoteCode.LIMIT_IMPOSSIBLE));
    }
}
