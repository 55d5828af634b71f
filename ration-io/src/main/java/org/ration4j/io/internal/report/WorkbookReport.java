package org.ration4j.io.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.ration4j.io.internal.source.Cap;

/** The report as an XLSX workbook. Figures are numbers at full precision; no cell is ever a formula. */
public final class WorkbookReport {
    /** POI's unit of width is 1/256 of a character. */
    private static final int CHARACTER = 256;

    private static final Pattern NEEDS_ESCAPE = Pattern.compile(
            "_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F\\x7F-\\x9F\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

    private final Workbook book;
    private final Map<List<Object>, CellStyle> styles = new HashMap<>();
    private final Font bold;

    private WorkbookReport(Workbook book) {
        this.book = book;
        this.bold = book.createFont();
        bold.setBold(true);
    }

    /** Writes it, and leaves the stream open. */
    public static void write(Findings findings, Mix mix, OutputStream out) throws IOException {
        // Rows go to temporary files as they are made, which closing deletes.
        try (Workbook book = new SXSSFWorkbook()) {
            WorkbookReport report = new WorkbookReport(book);
            report.sheet(
                    "sheet.rations",
                    findings,
                    Stream.concat(
                            findings.alerts().stream(),
                            Stream.concat(
                                    perPeriod(
                                            findings,
                                            it -> Stream.concat(
                                                    FarmerSections.of(it).stream(),
                                                    Stream.of(new AdviserSections(it).rations()))),
                                    PlanSections.of(findings, true).stream())));
            report.sheet(
                    "sheet.goals",
                    findings,
                    perPeriod(
                            findings,
                            it -> Stream.of(
                                    PracticeSections.of(it),
                                    new AdviserSections(it).goals(),
                                    new AdviserSections(it).limits())));
            report.sheet("sheet.prices", findings, perPeriod(findings, it -> {
                AdviserSections sections = new AdviserSections(it);
                return Stream.concat(
                        findings.stages().stream().map(sections::shadowPrices), Stream.of(sections.feedPrices()));
            }));
            report.sheet(
                    "sheet.mixing",
                    findings,
                    findings.eachPeriod()
                            .flatMap(period -> period.last().map(result -> mix.sheet(period, result)).stream()));
            book.write(out);
        }
    }

    private static Stream<Section> perPeriod(Findings findings, Function<PeriodFindings, Stream<Section>> sections) {
        return findings.eachPeriod()
                .flatMap(period -> sections.apply(period)
                        .filter(section -> !section.isEmpty())
                        .map(section -> period.heading().isEmpty()
                                ? section
                                : new Section(
                                        section.title() + ", " + period.heading(),
                                        section.headers(),
                                        section.rows(),
                                        section.notes())));
    }

    /** A sheet is begun with its first section, and goes on in another once it is full. */
    private void sheet(String key, Findings findings, Stream<Section> sections) {
        List<Sheet> parts = new ArrayList<>();
        sections.forEachOrdered(section -> {
            int rows = section.rows().size() + section.notes().size() + 3;
            if (parts.isEmpty()
                    || parts.get(parts.size() - 1).getLastRowNum() + rows
                            >= SpreadsheetVersion.EXCEL2007.getMaxRows()) {
                parts.add(newSheet(
                        findings.words().word(key) + (parts.isEmpty() ? "" : " " + (parts.size() + 1)),
                        findings.title()));
            }
            add(parts.get(parts.size() - 1), section);
        });
    }

    private Sheet newSheet(String name, String title) {
        Sheet sheet = book.createSheet(WorkbookUtil.createSafeSheetName(name));
        sheet.setDefaultColumnWidth(20);
        sheet.setColumnWidth(0, 36 * CHARACTER);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        put(sheet.createRow(0), 0, title, true, false);
        return sheet;
    }

    private void add(Sheet sheet, Section section) {
        int next = sheet.getLastRowNum() + 2;
        put(sheet.createRow(next++), 0, section.title(), true, false);
        if (!section.rows().isEmpty()) {
            Row headers = sheet.createRow(next++);
            IntStream.range(0, section.headers().size())
                    .forEach(c ->
                            put(headers, c, section.headers().get(c).replace('\n', ' '), true, section.isNumeric(c)));
        }
        for (List<Object> cells : section.rows()) {
            Row row = sheet.createRow(next++);
            IntStream.range(0, cells.size())
                    .forEach(c -> put(row, c, cells.get(c), false, cells.get(c) instanceof Figure));
        }
        for (String note : section.notes()) {
            put(sheet.createRow(next++), 0, note, false, false);
        }
    }

    private void put(Row row, int column, Object value, boolean isBold, boolean right) {
        if (value.equals("")) {
            return;
        }
        Cell cell = row.createCell(column);
        // As text, a name such as "=1+1" stays a name even when someone edits its cell.
        String format = "@";
        if (value instanceof Figure figure && Double.isFinite(figure.value())) {
            cell.setCellValue(figure.value());
            format = (figure.decimals() == 0 ? "#,##0" : "#,##0." + "0".repeat(figure.decimals()))
                    + (figure.unit().isEmpty()
                            ? ""
                            : " \"" + figure.unit().replaceAll("[\"\\p{C}]|(?<=.{20}).", "") + "\"");
        } else {
            String text = NEEDS_ESCAPE
                    .matcher(value.toString())
                    .replaceAll(match -> String.format(
                            Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
            cell.setCellValue(text.substring(0, Math.min(text.length(), Cap.CELL_CHARACTERS.most())));
            format = text.length() > 255 ? "General" : format; // Excel shows a longer cell of format "@" as ####.
        }
        cell.setCellStyle(style(format, isBold, right));
    }

    private CellStyle style(String format, boolean isBold, boolean right) {
        return styles.computeIfAbsent(List.of(format, isBold, right), unused -> {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(format));
            style.setAlignment(right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
            if (isBold) {
                style.setFont(bold);
            }
            return style;
        });
    }
}
