package org.ration4j.io.internal.table.locate;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.source.Place;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;

/**
 * The rectangle of one table within a sheet.
 *
 * @param view the sheet
 * @param header the line of the headers
 * @param end the line after its last
 * @param from its first field
 * @param to the field after its last
 */
record Region(View view, int header, int end, int from, int to) {

    IntStream fields() {
        return IntStream.range(from, to);
    }

    /** The cells of a line that are not blank. */
    Stream<Cell> filled(int line) {
        return view.filled(line, from, to);
    }

    boolean hasNumbers(int line) {
        return filled(line).anyMatch(cell -> Numeral.of(cell) != null);
    }

    /** The header of a field. */
    String text(int field) {
        return view.cell(header, field).text();
    }

    Region lines(int newHeader, int newEnd) {
        return new Region(view, newHeader, newEnd, from, to);
    }

    Place place() {
        return view.linePlace(header);
    }

    /** The number of known headers of these meanings. */
    long count(Headers headers, Set<Meaning> meanings) {
        return fields().mapToObj(field -> headers.read(text(field)))
                .filter(read -> read.isRecognised() && meanings.contains(read.meaning()))
                .count();
    }
}
