package org.ration4j.io.internal.grid;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Encoded;
import org.ration4j.io.internal.source.Fault;

/** CSV and TSV. The delimiter is the one that makes the most cells look like numbers or known headers. */
final class Delimited {
    /** In order of preference: a comma is the likeliest to be there for another reason. */
    private static final String DELIMITERS = "\t;|,";

    private static final int SAMPLE_ROWS = 200;

    private Delimited() {}

    /** Returns the delimiter. */
    static char read(Encoded text, Book book, Predicate<String> looksLikeData) throws IOException {
        char delimiter = ',';
        long best = -1;
        for (int d = 0; d < DELIMITERS.length(); d++) {
            long score = score(text, DELIMITERS.charAt(d), looksLikeData, book.file());
            delimiter = score > best ? DELIMITERS.charAt(d) : delimiter;
            best = Math.max(best, score);
        }
        book.startSheet("");
        int row = 0;
        int width = 0;
        try (CSVParser parser = parser(text, delimiter)) {
            for (CSVRecord record : parser) {
                Cap.ROWS.check(row / 16, book.file()); // Blank lines cost little, but are not without end.
                for (int c = 0; c < record.size(); c++) {
                    String field = record.get(c);
                    if ((field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
                            && swallowsRows(record, c, delimiter, width)) {
                        throw unclosedQuote(book, row);
                    }
                    book.put(
                            row,
                            c,
                            row == 0 && c == 0 && field.matches("(?i)sep=.?") ? Cell.BLANK : Cell.ofText(field));
                }
                row++;
                width = Math.max(width, record.size());
            }
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof ShortFields.TooLong
                    ? Cap.CELL_CHARACTERS.exceeded(book.file() + ", row " + (row + 1))
                    : unclosedQuote(book, row);
        }
        return delimiter;
    }

    /**
     * Whether a cell of several lines is rather a stray quote that a later one has closed. Its first line then goes on with
     * figures. A true cell may too, but it leaves its row as wide as those above, and its lines are not rows in themselves.
     */
    private static boolean swallowsRows(CSVRecord record, int column, char delimiter, int width) {
        List<String[]> lines = Arrays.stream(record.get(column).split("\\R", -1))
                .map(line -> line.split(Pattern.quote(String.valueOf(delimiter)), -1))
                .toList();
        String[] first = lines.get(0);
        long figures = Arrays.stream(first)
                .skip(1)
                .filter(cell -> cell.matches("\\s*[-\\d].*"))
                .count();
        boolean firstIsARow = column + first.length == record.size();
        boolean lastIsARow = lines.get(lines.size() - 1).length == column + 1;
        boolean holdsARow = lines.subList(1, lines.size() - 1).stream().anyMatch(line -> line.length == record.size());
        boolean likeRows = holdsARow || (firstIsARow && lastIsARow) || (figures > 1 && (firstIsARow || lastIsARow));
        return figures > 0 && (likeRows || (width > 0 && record.size() != width));
    }

    private static Fault unclosedQuote(Book book, int row) {
        return Fault.at(
                book.file() + ", row " + (row + 1),
                "a quote is opened and not closed in its cell; close it, or write \"\" for a quote within quotes");
    }

    private static long score(Encoded text, char delimiter, Predicate<String> looksLikeData, String file)
            throws IOException {
        long count = count(text, delimiter);
        if (count == 0) {
            return -1;
        }
        Cap.CELLS.check(count, file);
        long score = 0;
        try (CSVParser parser = parser(text, delimiter)) {
            Iterator<CSVRecord> records = parser.iterator();
            for (int rows = 0; rows < SAMPLE_ROWS && records.hasNext(); rows++) {
                CSVRecord record = records.next();
                score += record.size() < 2
                        ? 0
                        : record.stream()
                                .limit(Cap.COLUMNS.most())
                                .filter(field ->
                                        looksLikeData.test(Cell.ofText(field).text()))
                                .count();
            }
        } catch (UncheckedIOException e) {
            return score; // Whether the quotes are really wrong shows once the delimiter is chosen.
        }
        return score;
    }

    private static long count(Encoded text, char delimiter) throws IOException {
        long count = 0;
        char[] buffer = new char[8192];
        try (Reader reader = text.reader()) {
            for (int n = reader.read(buffer); n >= 0; n = reader.read(buffer)) {
                for (int i = 0; i < n; i++) {
                    count += buffer[i] == delimiter ? 1 : 0;
                }
            }
        }
        return count;
    }

    private static CSVParser parser(Encoded text, char delimiter) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(new ShortFields(text.reader(), delimiter));
    }
}
