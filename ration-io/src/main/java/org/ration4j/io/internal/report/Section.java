package org.ration4j.io.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A titled grid and its notes. A cell is a {@link Figure} or a text.
 *
 * @param title the title
 * @param headers the columns' headers; a line break in one starts its second line
 * @param rows the cells
 * @param notes sentences to go below
 */
record Section(String title, List<String> headers, List<List<Object>> rows, List<String> notes) {
    static Section ofNotes(String title, List<String> notes) {
        return new Section(title, List.of(), List.of(), notes);
    }

    /** The items of a row or of the headers, with lists among them laid flat and what is absent left blank. */
    static List<Object> row(Object... items) {
        return Arrays.stream(items)
                .flatMap(item -> item instanceof List<?> list ? list.stream() : Stream.of(item))
                .<Object>map(item -> item instanceof Optional<?> optional
                        ? optional.map(Object.class::cast).orElse("")
                        : item)
                .toList();
    }

    static List<String> headers(Object... items) {
        return row(items).stream().map(Object::toString).toList();
    }

    boolean isEmpty() {
        return rows.isEmpty() && notes.isEmpty();
    }

    /** Whether a column holds figures, and so is set to the right. */
    boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Figure);
    }
}
