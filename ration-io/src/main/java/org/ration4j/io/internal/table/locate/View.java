package org.ration4j.io.internal.table.locate;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Place;

/**
 * A sheet seen with one feed on each line and one fact in each field, whichever way it is laid out.
 *
 * @param sheet the sheet
 * @param across whether its feeds are its columns
 */
public record View(Sheet sheet, boolean across) {
    int lines() {
        return across ? sheet.columns() : sheet.rows();
    }

    int fields() {
        return across ? sheet.rows() : sheet.columns();
    }

    Cell cell(int line, int field) {
        return across ? sheet.cell(field, line) : sheet.cell(line, field);
    }

    /** The cells of a line that are not blank, within some fields. */
    Stream<Cell> filled(int line, int from, int to) {
        return IntStream.range(from, to).mapToObj(field -> cell(line, field)).filter(cell -> !cell.isBlank());
    }

    boolean isMerged(int line, int field) {
        return across ? sheet.isMerged(field, line) : sheet.isMerged(line, field);
    }

    boolean isHidden(int line) {
        return across ? sheet.hidesColumn(line) : sheet.hidesRow(line);
    }

    Place linePlace(int line) {
        return place(line, -1);
    }

    Place fieldPlace(int field) {
        return place(-1, field);
    }

    Place place(int line, int field) {
        return across ? sheet.place().at(field, line) : sheet.place().at(line, field);
    }
}
