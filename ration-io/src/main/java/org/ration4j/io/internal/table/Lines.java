package org.ration4j.io.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Fault;

/** Finds the feeds of a region: the rows of units above them, the field of their names, and the lines that are feeds. */
final class Lines {
    private static final Set<String> SUMMARIES = Set.of("total", "totals", "sum", "mean", "average");

    private final Region region;
    private final View view;
    private final Headers headers;
    private final List<Integer> unitLines = new ArrayList<>();
    private final List<Integer> feedLines = new ArrayList<>();
    private final int nameField;

    /** Lines that are not used are noted in the gaps. */
    Lines(Region region, Headers headers, Consumer<Gap> gaps) {
        this.region = region;
        this.view = region.view();
        this.headers = headers;
        int first = region.header() + 1;
        for (; first < region.end() && !region.hasNumbers(first, first + 1); first++) {
            List<Cell> cells = view.filled(first, region.from(), region.to()).toList();
            if (cells.stream().anyMatch(cell -> headers.isUnit(cell.text()))) {
                unitLines.add(first);
            } else if (!cells.isEmpty()) {
                break;
            }
        }
        this.nameField = nameField(first);
        int[] numeric = IntStream.range(region.from(), region.to())
                .filter(field -> field != nameField
                        && !region.text(field).isEmpty()
                        && headers.read(region.text(field)).isNumeric())
                .toArray();
        for (int line = first; line < region.end(); line++) {
            if (view.filled(line, region.from(), region.to()).findAny().isPresent()) {
                String place = view.linePlace(line);
                int at = line;
                whyNoFeed(line, numeric)
                        .ifPresentOrElse(
                                why -> gaps.accept(new Gap("", "", place + ": " + why)), () -> feedLines.add(at));
            }
        }
    }

    /** A field headed "name" or "feed" if it holds words; else the one with the most different words. */
    private int nameField(int first) {
        int best = -1;
        long bestRank = 0;
        for (int field = region.from(); field < region.to(); field++) {
            int at = field;
            String title = region.text(field);
            Header header = headers.read(title);
            boolean named = header.meaning() == Header.Meaning.NAME;
            long words = IntStream.range(first, region.end())
                    .mapToObj(line -> view.cell(line, at))
                    .filter(cell -> !cell.isBlank())
                    .limit(1000)
                    .filter(cell ->
                            Numeral.of(cell) == null && !Numeral.isUnknown(cell) && cell.kind() == Cell.Kind.TEXT)
                    // "ing_002" is a key, not a name.
                    .filter(cell -> named || !cell.text().matches("\\S*\\d{3}\\S*"))
                    .map(Cell::text)
                    .distinct()
                    .count();
            long rank = named && headers.isMapped(title)
                    ? Long.MAX_VALUE
                    : named && words > 0
                            ? (Vocabulary.key(title).contains("name") ? 3000 : 2000) + words
                            : named ? 1 : header.isRecognised() ? 0 : 2 * words / 3 + Math.min(words, 1);
            if (rank > bestRank) {
                best = field;
                bestRank = rank;
            }
        }
        return best;
    }

    private Optional<String> whyNoFeed(int line, int[] numeric) {
        String name = nameField < 0 ? "" : name(line);
        if (name.isEmpty()) {
            return Optional.of("left out, as it has no feed's name.");
        }
        Predicate<Cell> isValue = cell -> !cell.isBlank()
                && (Numeral.isUnknown(cell) || cell.kind() == Cell.Kind.DATE || Numeral.of(cell) != null);
        if (Arrays.stream(numeric).mapToObj(field -> view.cell(line, field)).noneMatch(isValue)) {
            return Optional.of(Fault.quote(name) + " is left out, as it has no values.");
        }
        return SUMMARIES.contains(Vocabulary.key(name))
                ? Optional.of(Fault.quote(name) + " is left out, as it is no feed.")
                : Optional.empty();
    }

    Region region() {
        return region;
    }

    /** The header and its rows of units. */
    Stream<Integer> headerLines() {
        return Stream.concat(Stream.of(region.header()), unitLines.stream());
    }

    int nameField() {
        return nameField;
    }

    String name(int line) {
        return view.cell(line, nameField).text().replaceAll("\\s*\\R\\s*", " ").replace('\u00A0', ' ');
    }

    List<Integer> feeds() {
        return feedLines;
    }

    /** What the rows of units say under a header. */
    String units(int field) {
        return unitLines.stream()
                .map(line -> view.cell(line, field))
                .filter(cell -> !Numeral.isUnknown(cell)
                        && !Vocabulary.key(cell.text().replace('%', 'p')).isEmpty())
                .map(Cell::text)
                .collect(joining(" "));
    }

    private Stream<Integer> textRows() {
        Sheet sheet = view.sheet();
        return view.across()
                ? IntStream.range(region.from(), region.to())
                        .filter(row -> row > nameField && sheet.width(row) > 1)
                        .boxed()
                : feedLines.stream();
    }

    private int headerWidth() {
        return view.sheet().width(view.across() ? nameField : region.header());
    }

    private String widthOf(int row) {
        return view.sheet().place() + ", row " + (row + 1) + ": it has "
                + view.sheet().width(row) + " cells under " + headerWidth() + " headers";
    }

    /** In a text file, a row with more cells than the header has values under the wrong headers. */
    Stream<String> tooLong(char delimiter) {
        Sheet sheet = view.sheet();
        return textRows()
                .filter(row -> IntStream.range(headerWidth(), sheet.width(row))
                        .anyMatch(column -> !sheet.cell(row, column).isBlank()))
                .map(row -> widthOf(row) + "; put quotes around any name or number that contains '" + delimiter
                        + "', or add a header");
    }

    /** A row with fewer may have lost one, or may just end early. */
    Stream<String> tooShort() {
        Sheet sheet = view.sheet();
        int line = view.across() ? nameField : region.header();
        return textRows()
                .filter(row -> IntStream.range(sheet.width(row), headerWidth())
                        .anyMatch(column -> !sheet.cell(line, column).isBlank()))
                .map(row -> widthOf(row) + "; the last are taken as blank, so check that none is missing before them.");
    }
}
