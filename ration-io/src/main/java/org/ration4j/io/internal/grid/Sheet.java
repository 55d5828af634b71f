package org.ration4j.io.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;

/** The cells of one sheet, each row packed into one string so that millions fit a small heap. */
public final class Sheet {
    private static final Cell.Kind[] KINDS = Cell.Kind.values();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(String texts, int[] ends, byte[] kinds) {}

    private final String name;
    private final String place;
    private final List<@Nullable Row> rows = new ArrayList<>();
    private int columns;

    /** The name is empty for a text file. */
    Sheet(String file, String name) {
        this.name = name;
        this.place = name.isEmpty() ? file : file + ", sheet " + Fault.quote(name);
    }

    /** A text file's row keeps its blank cells at the end, so that its width can be held against the header's. */
    @SuppressWarnings("EnumOrdinal") // Read back through KINDS.
    void put(int index, List<Cell> cells, boolean keepWidth) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        if (width == 0) {
            return;
        }
        Cap.ROWS.check(index + 1L, place);
        Cap.COLUMNS.check(width, place);
        StringBuilder texts = new StringBuilder();
        int[] ends = new int[keepWidth ? cells.size() : width];
        byte[] kinds = new byte[ends.length];
        for (int c = 0; c < ends.length; c++) {
            ends[c] = texts.append(cells.get(c).text()).length();
            kinds[c] = (byte) cells.get(c).kind().ordinal();
        }
        while (rows.size() <= index) {
            rows.add(null);
        }
        rows.set(index, new Row(texts.toString(), ends, kinds));
        columns = Math.max(columns, width);
    }

    /** Its name; empty for a text file. */
    public String name() {
        return name;
    }

    /** The file and sheet, for messages. */
    public String place() {
        return place;
    }

    /** The number of rows up to the last that is filled. */
    public int rows() {
        return rows.size();
    }

    /** The number of columns up to the last that is filled. */
    public int columns() {
        return columns;
    }

    /** The number of cells that a row has: in a text file its fields, blank ones too. Zero if none is filled. */
    public int width(int row) {
        Row cells = row < rows.size() ? rows.get(row) : null;
        return cells == null ? 0 : cells.ends().length;
    }

    /** A cell, counted from 0; blank outside the sheet. */
    public Cell cell(int row, int column) {
        Row cells = row < rows.size() ? rows.get(row) : null;
        if (cells == null || column >= cells.ends().length) {
            return Cell.BLANK;
        }
        return new Cell(
                KINDS[cells.kinds()[column]],
                cells.texts().substring(column == 0 ? 0 : cells.ends()[column - 1], cells.ends()[column]));
    }
}
