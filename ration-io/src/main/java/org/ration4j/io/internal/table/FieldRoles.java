package org.ration4j.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.Vocabulary;

/** Finds the fields that name the feeds of a table, and those that say how to read each row. */
final class FieldRoles {
    private static final int SAMPLE = 1000;

    /** "ing_002" is a key, not a name. */
    private static final Pattern KEY = Pattern.compile("\\S*\\d{3}\\S*|\\p{XDigit}{8}-.*");

    private static final Pattern TIME =
            Pattern.compile("(?i)\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([ T,]+\\d.*)?|\\d{1,2}:\\d\\d(:\\d\\d)?( ?[AP]M)?");

    private final TableHead heading;
    private final Headers headers;
    private final boolean isLong;
    private final Meaning[] meanings;
    private final List<Integer> fields;

    FieldRoles(TableHead heading, Headers headers) {
        this.heading = heading;
        this.headers = headers;
        this.isLong = !heading.region().view().across()
                && all().anyMatch(field -> headers.read(heading.title(field)).meaning() == Meaning.NUTRIENT);
        this.meanings = new Meaning[heading.region().to()];
        all().forEach(field -> meanings[field] = meaningOf(field));
        List<Integer> mapped = all().filter(
                        field -> meanings[field] == Meaning.NAME && headers.isMapped(heading.title(field)))
                .boxed()
                .toList();
        this.fields = mapped.isEmpty() ? best().stream().toList() : mapped;
    }

    private IntStream all() {
        return IntStream.range(heading.region().from(), heading.region().to());
    }

    private Stream<Cell> sample(int field) {
        return IntStream.range(heading.body(), heading.region().end())
                .mapToObj(line -> heading.region().view().cell(line, field))
                .filter(cell -> !cell.isBlank())
                .limit(SAMPLE);
    }

    /** A field that holds nothing but bases, or means and deviations, is known by that whatever its header. */
    private Meaning meaningOf(int field) {
        Meaning said = headers.read(heading.title(field)).meaning();

        if (isLong
                && said != Meaning.NAME
                && headers.grammar().basis(heading.title(field)).isPresent()) {
            return Meaning.VALUE;
        }
        List<String> texts = sample(field).limit(40).map(Cell::text).distinct().toList();
        if (headers.isMapped(heading.title(field))
                || texts.isEmpty()
                || texts.stream().anyMatch(text -> Numeral.of(text) != null)) {
            return said;
        }
        Lexicon words = headers.lexicon();
        if (said == Meaning.BASIS
                && texts.stream()
                        .noneMatch(text -> headers.grammar().basis(text).isPresent())) {
            return Meaning.IGNORED;
        }
        if (said != Meaning.GROUP
                && texts.stream()
                        .allMatch(text ->
                                headers.grammar().basis(text).isPresent() && !text.matches("(?i)dry|wet|fresh|feed"))) {
            return Meaning.BASIS;
        }
        boolean statistics = texts.stream().anyMatch(text -> words.is(text, Role.MEAN))
                && texts.stream()
                        .allMatch(text -> words.is(text, Role.MEAN)
                                || words.is(text, Role.DEVIATION)
                                || words.is(text, Role.SPREAD));
        return statistics && (said != Meaning.GROUP || !namesEachRow(field)) ? Meaning.STATISTIC : said;
    }

    /** Whether the rows that this field fills have a name each of their own, and so are no statistics of one feed. */
    private boolean namesEachRow(int field) {
        long rows = sample(field).count();
        return all().filter(other -> headers.read(heading.title(other)).meaning() == Meaning.NAME)
                .anyMatch(other -> sample(other).map(Cell::text).distinct().count() >= rows);
    }

    /** A field headed "name" or "feed" if it holds words; else the one with the most different words. */
    private Optional<Integer> best() {
        long[] ranks = new long[meanings.length];
        all().forEach(field -> ranks[field] = rank(field));
        return all().filter(field -> ranks[field] > 0).boxed().reduce((a, b) -> ranks[b] > ranks[a] ? b : a);
    }

    private long rank(int field) {
        String title = heading.title(field);
        boolean named = meanings[field] == Meaning.NAME;
        boolean possible = named
                || meanings[field] == Meaning.SAMPLE
                || meanings[field] == Meaning.KEY
                || meanings[field] == Meaning.NUTRIENT
                || (meanings[field] == Meaning.CONTENT && !headers.read(title).isRecognised());
        if (!possible
                || (meanings[field] == Meaning.NUTRIENT && field(Meaning.VALUE).isPresent())) {
            return 0;
        }
        long words = sample(field)
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && Numeral.of(cell) == null && !Numeral.isUnknown(cell))
                .map(Cell::text)
                .filter(text -> !TIME.matcher(text).matches()
                        && (named || !KEY.matcher(text).matches()))
                .distinct()
                .count();
        if (words == 0) {
            return named || meanings[field] == Meaning.SAMPLE ? 1 : 0;
        }
        String key = Vocabulary.key(title);
        if (named) {
            // A description or a product stands beside the feed's name more often than for it.
            return words
                    + (key.contains("name")
                            ? 4000
                            : key.matches("(fd)?(feed|ingredient|rawmaterial).*")
                                    ? 3000
                                    : key.matches("desc.*|omschr.*") ? 1000 : 2000);
        }
        return meanings[field] == Meaning.KEY ? 1 : 2 * words / 3 + 2;
    }

    /** The fields that make up a feed's name. */
    List<Integer> fields() {
        return fields;
    }

    Meaning meaning(int field) {
        return fields.contains(field) ? Meaning.NAME : meanings[field];
    }

    /** The first field of this meaning. */
    OptionalInt field(Meaning meaning) {
        return all().filter(field -> meanings[field] == meaning).findFirst();
    }

    /** What a line says in a field; empty if there is none. */
    String text(int line, OptionalInt field) {
        return field.isEmpty()
                ? ""
                : heading.region().view().cell(line, field.getAsInt()).text();
    }

    String name(int line) {
        String name = fields.stream()
                .map(field -> text(line, OptionalInt.of(field)))
                .filter(text -> !text.isEmpty())
                .collect(joining(" "));
        return name.chars().anyMatch(c -> c < ' ' || c >= 0x85)
                ? name.replaceAll("\\s*\\R\\s*", " ").replace('\u00A0', ' ')
                : name;
    }
}
