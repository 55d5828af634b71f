package org.ration4j.io.internal.table.locate;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.Phrase;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.io.internal.words.Vocabulary;

/** Finds the fields that name the feeds of a table, and those that say how to read each row. */
final class RoleFinder {
    /** So many cells show what a field holds. */
    private static final int SAMPLE = 1000;

    /** "ing_002" is a key, not a name. */
    private static final Pattern KEY = Pattern.compile("\\S*\\d{3}\\S*|\\p{XDigit}{8}-.*");

    private static final Pattern TIME =
            Pattern.compile("(?i)\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([ T,]+\\d.*)?|\\d{1,2}:\\d\\d(:\\d\\d)?( ?[AP]M)?");

    /** How well a field would serve for the feeds' names: by its header first, and then by its different words. */
    private record Rank(int field, int ofHeader, long words) {
        static final Comparator<Rank> ORDER = Comparator.comparingInt(Rank::ofHeader)
                .thenComparingLong(Rank::words)
                .thenComparingInt(rank -> -rank.field);
    }

    private final Head head;
    private final Region region;
    private final Headers headers;
    private final Lexicon words;

    private RoleFinder(Head head, Headers headers) {
        this.head = head;
        this.region = head.region();
        this.headers = headers;
        this.words = headers.lexicon();
    }

    static Roles find(Head head, Headers headers) {
        return new RoleFinder(head, headers).roles();
    }

    private Roles roles() {
        boolean isLong = !region.view().across() && region.fields().anyMatch(this::namesNutrients);
        Set<String> titles = head.headings().stream()
                .map(heading -> Vocabulary.key(heading.title()))
                .collect(Collectors.toSet());
        List<Meaning> meanings = region.fields()
                .mapToObj(field -> isUnitOfAnother(field, titles) ? Meaning.UNIT_OF : meaningOf(field, isLong))
                .toList();
        IntFunction<Meaning> meaning = field -> meanings.get(field - region.from());
        Map<Meaning, Integer> firsts = new EnumMap<>(Meaning.class);
        region.fields().forEach(field -> firsts.putIfAbsent(meaning.apply(field), field));
        List<Integer> mapped = region.fields()
                .filter(field -> meaning.apply(field) == Meaning.NAME && headers.isMapped(head.title(field)))
                .boxed()
                .toList();
        List<Integer> names = !mapped.isEmpty()
                ? mapped
                : region
                        .fields()
                        .filter(field -> meaning.apply(field) != Meaning.NUTRIENT || !firsts.containsKey(Meaning.VALUE))
                        .mapToObj(field -> rank(field, meaning.apply(field)))
                        .filter(rank -> rank.words() > 0)
                        .max(Rank.ORDER)
                        .map(Rank::field)
                        .stream()
                        .toList();
        return new Roles(head, meanings, firsts, names);
    }

    private Meaning said(int field) {
        return headers.read(head.title(field)).meaning();
    }

    private Stream<Cell> sample(int field) {
        return head.bodyLines()
                .mapToObj(line -> region.view().cell(line, field))
                .filter(cell -> !cell.isBlank())
                .limit(SAMPLE);
    }

    /** A field that holds nothing but bases, or means and deviations, is known by that whatever its header. */
    private Meaning meaningOf(int field, boolean isLong) {
        Meaning said = said(field);
        if (isLong && said != Meaning.NAME && holdsValues(head.title(field))) {
            return Meaning.VALUE;
        }
        if (isLong && namesNutrients(field)) {
            return Meaning.NUTRIENT;
        }
        List<String> texts = sample(field).limit(40).map(Cell::text).distinct().toList();
        if (headers.isMapped(head.title(field))
                || texts.isEmpty()
                || texts.stream().anyMatch(text -> Numeral.of(text) != null)) {
            return said;
        }
        if (said == Meaning.PACK && sample(field).map(Cell::text).noneMatch(this::isPack)) {
            return Meaning.IGNORED;
        }
        if (said == Meaning.BASIS && texts.stream().noneMatch(this::isBasis)) {
            return Meaning.IGNORED;
        }
        if (said != Meaning.GROUP
                && texts.stream().allMatch(text -> isBasis(text) && !Phrase.STATE_OF_A_FEED.is(text))) {
            return Meaning.BASIS;
        }
        boolean statistics = texts.stream().anyMatch(text -> words.is(text, Role.MEAN))
                && texts.stream().allMatch(words::isStatistic);
        return statistics && (said != Meaning.GROUP || !namesEachRow(field)) ? Meaning.STATISTIC : said;
    }

    /** By its header, or as it repeats the names of nutrients. */
    private boolean namesNutrients(int field) {
        Header header = headers.read(head.title(field));
        if (header.meaning() != Meaning.CONTENT || header.isRecognised()) {
            return header.meaning() == Meaning.NUTRIENT;
        }
        List<String> texts = sample(field)
                .limit(100)
                .takeWhile(Numeral::isWord)
                .map(Cell::text)
                .toList();
        List<String> different = texts.stream().distinct().toList();
        return 2 * different.size() <= texts.size()
                && region.fields().anyMatch(other -> holdsValues(head.title(other)) || said(other) == Meaning.VALUE)
                && 2
                                * different.stream()
                                        .map(headers::read)
                                        .filter(read -> read.isContent() && read.isRecognised())
                                        .count()
                        > different.size();
    }

    /** In a long table, a header that is just a basis, or a word such as "Value" with a unit. */
    private boolean holdsValues(String title) {
        Header header = headers.read(title);
        return isBasis(title)
                || (header.meaning() == Meaning.CONTENT
                        && header.unit().isPresent()
                        && (header.name().isEmpty() || words.is(header.name(), Role.VALUE)));
    }

    /** "CP_Unit" beside "CP". */
    private boolean isUnitOfAnother(int field, Set<String> titles) {
        return Set.of(Meaning.CONTENT, Meaning.UNIT).contains(said(field))
                && words.before(head.title(field), Role.UNIT)
                        .filter(owner -> titles.contains(Vocabulary.key(owner))
                                && !owner.isEmpty()
                                && headers.read(owner).meaning() != Meaning.PRICE)
                        .isPresent()
                && sample(field).noneMatch(cell -> Numeral.of(cell) != null);
    }

    private boolean isPack(String text) {
        return words.has(text, Role.PACK)
                || text.matches(".*\\d.*")
                || PriceUnit.parse("/" + text).isPresent();
    }

    private boolean isBasis(String text) {
        return headers.grammar().basis(text).isPresent();
    }

    /** Whether the rows that this field fills have a name each of their own, and so are no statistics of one feed. */
    private boolean namesEachRow(int field) {
        long rows = sample(field).count();
        return region.fields()
                .filter(other -> said(other) == Meaning.NAME)
                .anyMatch(other -> sample(other).map(Cell::text).distinct().count() >= rows);
    }

    /** A field headed "name" or "feed" if it holds words; else the one with the most different words; else one of keys, or of groups that all differ. */
    private Rank rank(int field, Meaning meaning) {
        boolean named = meaning == Meaning.NAME;
        boolean possible = named
                || meaning == Meaning.SAMPLE
                || meaning == Meaning.KEY
                || meaning == Meaning.NUTRIENT
                || (meaning == Meaning.CONTENT
                        && !headers.read(head.title(field)).isRecognised())
                || (meaning == Meaning.IGNORED && said(field) == Meaning.PACK)
                || (meaning == Meaning.GROUP && isUnique(field));
        long different = !possible
                ? 0
                : sample(field)
                        .filter(cell -> cell.kind() == Cell.Kind.TEXT && Numeral.isWord(cell))
                        .map(Cell::text)
                        .filter(text ->
                                named || text.length() == 1 || !(words.is(text, Role.YES) || words.is(text, Role.NO)))
                        .filter(text -> !TIME.matcher(text).matches()
                                && (named || !KEY.matcher(text).matches()))
                        .distinct()
                        .count();
        if (different == 0 || meaning == Meaning.KEY || meaning == Meaning.GROUP) {
            return new Rank(
                    field,
                    0,
                    named
                                    || meaning == Meaning.SAMPLE
                                    || different > 0
                                    || (meaning == Meaning.KEY && numbersFeeds(field))
                            ? 1
                            : 0);
        }
        String title = Vocabulary.key(head.title(field));
        // Of two columns with about as many words, the first is the name, and the second a remark.
        return !named
                ? new Rank(field, 1, 2 * different / 3 + 1)
                : new Rank(
                        field,
                        Phrase.NAME.in(title) ? 5 : Phrase.FEED.in(title) ? 4 : Phrase.DESCRIPTION.in(title) ? 2 : 3,
                        different);
    }

    private boolean isUnique(int field) {
        return sample(field).map(Cell::text).distinct().count() == sample(field).count();
    }

    /** Beside known nutrients, a key that is a whole number will do for a name. */
    private boolean numbersFeeds(int field) {
        return region.count(headers, Set.of(Meaning.CONTENT)) > 1
                && isUnique(field)
                && sample(field).allMatch(cell -> cell.text().matches("\\d+"));
    }
}
