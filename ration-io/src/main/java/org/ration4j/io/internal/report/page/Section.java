package org.ration4j.io.internal.report.page;

import java.util.List;
import java.util.stream.Stream;

/**
 * A titled grid and its notes.
 *
 * @param title the title
 * @param headers the columns' headers; a line break in one starts its second line
 * @param rows the rows
 * @param notes sentences to go below
 */
public record Section(String title, List<String> headers, List<Line> rows, List<String> notes) {

    /** How a row is set. */
    public enum Style {
        PLAIN,
        /** It sums up those above. */
        TOTAL,
        /** It heads those below, and has one cell. */
        HEADING,
        /** It is a part of the row above. */
        PART
    }

    /** One row. */
    public record Line(Style style, List<Cell> cells) {}

    /** One without a grid. */
    public static Section ofNotes(String title, List<String> notes) {
        return new Section(title, List.of(), List.of(), notes);
    }

    public boolean isEmpty() {
        return rows.isEmpty() && notes.isEmpty();
    }

    /** The cells of a column, without the headings. */
    public Stream<Cell> column(int index) {
        return rows.stream().filter(row -> row.style != Style.HEADING).map(row -> row.cells.get(index));
    }

    /** Whether a column holds figures, and so is set to the right. */
    public boolean isNumeric(int index) {
        return column(index).anyMatch(Cell.Figure.class::isInstance);
    }
}
