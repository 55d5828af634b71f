package org.ration4j.io.internal.table.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.words.Header.Meaning;

/** In a text file, holds the number of cells in each row against the number of headers. */
final class Alignment {
    private Alignment() {}

    /** Notes each row with fewer cells, which may just end early. Refuses all with more: their values stand under the wrong headers. */
    static void check(List<Block> tables, char delimiter, Notes notes) {
        List<String> tooLong = new ArrayList<>();
        for (Block table : tables) {
            Sheet sheet = table.sheet();
            int header = headerRow(table);
            int width = sheet.width(header);
            for (int row : rows(table, header)) {
                if (isFilled(sheet, header, sheet.width(row), width)) {
                    notes.add(Note.of(NoteCode.ROW_TOO_SHORT, sheet.place().at(row, -1), "", sheet.width(row), width));
                } else if (isFilled(sheet, row, width, sheet.width(row)) && tooLong.size() < Cap.NOTES.most()) {
                    tooLong.add(sheet.place().at(row, -1) + ": it has " + sheet.width(row) + " cells under " + width
                            + " headers; put quotes around any name or number that contains '" + delimiter
                            + "', or add a header");
                }
            }
        }
        if (!tooLong.isEmpty()) {
            throw new Fault(tooLong);
        }
    }

    private static int headerRow(Block table) {
        return table.view().across()
                ? table.roles().nameFields().stream()
                        .findFirst()
                        .orElse(table.roles().firsts().getOrDefault(Meaning.BASIS, 0))
                : table.region().header();
    }

    private static int[] rows(Block table, int header) {
        return table.view().across()
                ? table.region()
                        .fields()
                        .filter(row -> row > header && table.sheet().width(row) > 1)
                        .toArray()
                : table.lines().stream().mapToInt(Block.Line::index).toArray();
    }

    private static boolean isFilled(Sheet sheet, int row, int from, int to) {
        return IntStream.range(from, to)
                .anyMatch(column -> !sheet.cell(row, column).isBlank());
    }
}
