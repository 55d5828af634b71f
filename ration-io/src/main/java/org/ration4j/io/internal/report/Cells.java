package org.ration4j.io.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.WorkbookUtil;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Cap;

/** Writes the cells of a workbook. A user's text is always a text, and never a formula. */
final class Cells {
    /** POI's unit of width is 1/256 of a character. */
    private static final int CHARACTER = 256;

    private static final Pattern NEEDS_ESCAPE = Pattern.compile(
            "_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F\\x7F-\\x9F\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

    /** How a cell is set. */
    enum Look {
        PLAIN,
        BOLD,
        TOTAL,
        PART,
        INPUT
    }

    private final Workbook book;
    private final Map<List<Object>, CellStyle> styles = new HashMap<>();
    private final Font bold;

    Cells(Workbook book) {
        this.book = book;
        this.bold = book.createFont();
        bold.setBold(true);
        bold.setFontName(book.getFontAt(0).getFontName());
        bold.setFontHeight(book.getFontAt(0).getFontHeight());
    }

    /** One that is printed a page wide, under this name or the nearest that is allowed and free. */
    Sheet sheet(String name) {
        String safe = WorkbookUtil.createSafeSheetName(Words.printable(name.substring(0, Math.min(26, name.length()))));
        Sheet sheet = book.createSheet(IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? safe : safe + " " + n)
                .filter(free -> book.getSheet(free) == null)
                .findFirst()
                .orElseThrow());
        sheet.setDefaultColumnWidth(18);
        sheet.setColumnWidth(0, 36 * CHARACTER);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        return sheet;
    }

    void text(Row row, int column, String text, Look look, boolean right) {
        String escaped = NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
        var cell = row.createCell(column);
        cell.setCellValue(escaped.substring(0, Math.min(escaped.length(), Cap.CELL_CHARACTERS.most())));
        // As "@", a name such as "=1+1" stays a name even when someone edits its cell. Excel shows a longer one as
        // ####.
        cell.setCellStyle(style(escaped.length() > 255 ? "General" : "@", look, right));
    }

    void number(Row row, int column, double value, int decimals, String unit, Look look) {
        var cell = row.createCell(column);
        cell.setCellValue(value);
        cell.setCellStyle(style(
                (decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals))
                        + (unit.isEmpty() ? "" : " \"" + unit.replaceAll("[\"\\p{C}]|(?<=.{20}).", "") + "\""),
                look,
                true));
    }

    /** With its result, for programs that do not calculate. */
    void formula(Row row, int column, String formula, double value, int decimals, Look look) {
        number(row, column, value, decimals, "", look);
        row.getCell(column).setCellFormula(formula);
        row.getCell(column).setCellValue(value);
    }

    private CellStyle style(String format, Look look, boolean right) {
        return styles.computeIfAbsent(List.of(format, look, right), unused -> {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(format));
            style.setAlignment(right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
            if (look == Look.BOLD || look == Look.TOTAL) {
                style.setFont(bold);
            }
            style.setWrapText(look == Look.BOLD && right);
            if (look == Look.TOTAL) {
                style.setBorderTop(BorderStyle.THIN);
            }
            if (look == Look.PART) {
                style.setIndention((short) 2);
            }
            if (look == Look.INPUT) {
                style.setFillForegroundColor(IndexedColors.LEMON_CHIFFON.getIndex());
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            }
            return style;
        });
    }
}
