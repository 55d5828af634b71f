package org.ration4j.io.internal.table;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Sheet;

/**
 * A sheet seen with one feed on each line and one fact in each field, whichever way it is laid out.
 *
 * @param sheet the sheet
 * @param across whether its feeds are its columns
 */
record View(Sheet sheet, boolean across) {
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

    String linePlace(int line) {
        return sheet.place() + ", " + name(line, !across);
    }

    String fieldPlace(int field) {
        return sheet.place() + ", " + name(field, across);
    }

    String place(int line, int field) {
        return sheet.place() + ", " + name(across ? field : line, true) + ", " + name(across ? line : field, false);
    }

    private static String name(int index, boolean row) {
        return row ? "row " + (index + 1) : "column " + CellReference.convertNumToColString(index);
    }
}
