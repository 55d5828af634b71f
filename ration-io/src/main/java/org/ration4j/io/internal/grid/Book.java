package org.ration4j.io.internal.grid;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Encoded;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.words.Lexicon;

/** The sheets of one file. Readers of the formats fill it cell by cell, and it keeps them within the limits. */
public final class Book {
    private static final int ZIP = 0x504B0304;
    private static final int COMPOUND_FILE = 0xD0CF11E0;

    private final String file;
    private final List<Sheet> sheets = new ArrayList<>();
    private Optional<Note> encodingNote = Optional.empty();

    /** The formulas that are saved as 0 and marked to be calculated, for as long as no formula has another result. */
    private final Map<Sheet, IntStream.Builder> placeholders = new HashMap<>();

    private boolean calculated;
    private long mergedRows;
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
                Encoded text = Encoded.of(bytes, encoding, file).likeliest(Lexicon::knownWords);
                book.encodingNote = text.note(file);
                book.delimiter = Delimited.read(text, book, looksLikeData);
            }
        } catch (Fault fault) {
            throw fault;
        } catch (NoClassDefFoundError e) {
            throw Fault.at(
                    file,
                    "reading a workbook takes Apache POI; add the dependency org.apache.poi:poi-ooxml, or save the table as CSV ("
                            + e.getMessage() + " is missing)");
        } catch (Exception e) {
            // The libraries report damage with exceptions of every kind.
            throw Fault.at(
                    file,
                    "it is damaged, protected by a password, or no CSV, XLSX or XLS file; open it in a spreadsheet and save it"
                            + " as one of these (" + Fault.quote(String.valueOf(e.getMessage())) + ")");
        }
        book.endRow();
        book.placeholders.forEach((sheet, cells) ->
                cells.build().forEach(at -> sheet.doubt(at % Cap.ROWS.most(), at / Cap.ROWS.most())));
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

    /** What had to be guessed of the encoding of a text file. */
    public Optional<Note> encodingNote() {
        return encodingNote;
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

    /** The sheet that is being read. */
    Sheet sheet() {
        return sheets.get(sheets.size() - 1);
    }

    /** Merges come after a sheet's cells. Beyond all reason in number, they are passed over. */
    void merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        endRow();
        if (mergedRows < Cap.CELLS.most() / 10 && firstRow >= 0 && firstColumn >= 0) {
            mergedRows += 1 + sheet().merge(new Sheet.Merge(firstRow, lastRow, firstColumn, lastColumn));
        }
    }

    /** Programs that write formulas but cannot calculate them save 0 for each, and ask for them to be calculated on opening. */
    void formula(int rowAt, int column, double saved, boolean toBeCalculated) {
        calculated |= saved != 0;
        if (calculated) {
            placeholders.clear();
        } else if (toBeCalculated) {
            placeholders.computeIfAbsent(sheet(), unused -> IntStream.builder()).add(column * Cap.ROWS.most() + rowAt);
        }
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
            sheet().put(rowIndex, row, sheet().name().isEmpty());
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
