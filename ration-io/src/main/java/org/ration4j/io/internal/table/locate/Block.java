package org.ration4j.io.internal.table.locate;

import java.util.List;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Note;

/**
 * One table of a sheet, with its lines sorted.
 *
 * @param roles its head and the kind of each field
 * @param lines the lines with figures of feeds
 * @param summaries the lines of totals and needs
 * @param notes what is to be said of its lines, if it is read
 */
record Block(Roles roles, List<Line> lines, List<Integer> summaries, List<Note> notes) {

    /**
     * A line with figures of a feed.
     *
     * @param deviations whether they are standard deviations
     */
    record Line(int index, String feed, boolean deviations) {}

    Head head() {
        return roles.head();
    }

    Region region() {
        return roles.region();
    }

    View view() {
        return roles.view();
    }

    Sheet sheet() {
        return view().sheet();
    }

    /** The number in a cell, or 0. */
    double number(int line, int field) {
        Numeral numeral = Numeral.of(view().cell(line, field));
        return numeral == null ? 0 : numeral.value('.');
    }
}
