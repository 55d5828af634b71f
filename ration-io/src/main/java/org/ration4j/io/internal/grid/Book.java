package org.ration4j.io.internal.grid;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Encoded;
import org.ration4j.io.internal.source.Fault;

/** The sheets of one file. Readers of the formats fill it cell by cell, and it keeps them within the limits. */
public final class Book {
    private static final int ZIP = 0x504B0304;
    private static final int COMPOUND_FILE = 0xD0CF11E0;

    private final String file;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Cell> row = new ArrayList<>();
    private int rowIndex;
    private long characters;
    private char delimiter;

    private Book(String file) {
        this.file = file;
    }

    /**
     * Reads a file of any of the formats, told apart by content.
     *
     * @param looksLikeData how much a cell speaks for the delimiter that made it
     */
    public static Book read(byte[] bytes, String file, Optional<Charset> encoding, Predicate<String> looksLikeData) {
        Book book = new Book(file);
        int magic = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        try {
            if (magic == ZIP) {
                Xlsx.read(bytes, book);
            } else if (magic == COMPOUND_FILE) {
                Xls.read(bytes, book);
            } else {
                Encoded text = Encoded.of(bytes, encoding, file);
                text.note(file).ifPresent(book.notes::add);
                book.delimiter = Delimited.read(text, book, looksLikeData);
            }
        } catch (Fault fault) {
            throw fault;
        } catch (Exception e) {
            // The libraries report damage with exceptions of every kind.
            throw Fault.at(
                    file,
                    "it is damaged, protected by a password, or no CSV, XLSX or XLS file; open it in a spreadsheet and save it"
                            + " as one of these (" + Fault.quote(String.valueOf(e.getMessage())) + ")");
        }
        book.endRow();
        return book;
    }

    /** The file's name, for messages. */
    public String file() {
        return file;
    }

    /** The sheets, in order. */
    public List<Sheet> sheets() {
        return sheets;
    }

    /** What had to be assumed. */
    public List<String> notes() {
        return notes;
    }

    /** The delimiter of a text file; 0 for a workbook. */
    public char delimiter() {
        return delimiter;
    }

    void startSheet(String name) {
        endRow();
        Cap.SHEETS.check(sheets.size() + 1L, file);
        sheets.add(new Sheet(file, name));
        rowIndex = 0;
    }

    /** Cells come row by row. */
    void put(int rowAt, int column, Cell cell) {
        if (rowAt != rowIndex) {
            endRow();
            if (rowAt < rowIndex) {
                throw new IllegalStateException("rows are out of order");
            }
            rowIndex = rowAt;
        }
        Cap.COLUMNS.check(column + 1L, file);
        Cap.CELL_CHARACTERS.check(cell.text().length(), file);
        characters += cell.text().length();
        Cap.CHARACTERS.check(characters, file);
        while (row.size() <= column) {
            row.add(Cell.BLANK);
        }
        row.set(column, cell);
    }

    /** The limit is on the sheets' rectangles, since reading them takes time in proportion to that. */
    private void endRow() {
        if (!row.isEmpty()) {
            Sheet sheet = sheets.get(sheets.size() - 1);
            sheet.put(rowIndex, row, sheet.name().isEmpty());
            row.clear();
            Cap.CELLS.check(cells(), file);
        }
    }

    /** The cells in all sheets, blank ones between them too. */
    public long cells() {
        long cells = 0;
        for (Sheet sheet : sheets) {
            cells += (long) sheet.rows() * sheet.columns();
        }
        return cells;
    }
}
