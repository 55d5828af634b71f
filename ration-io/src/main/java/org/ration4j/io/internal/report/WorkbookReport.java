package org.ration4j.io.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.Cells.Look;
import org.ration4j.io.internal.report.page.Cell;
import org.ration4j.io.internal.report.page.Pages;
import org.ration4j.io.internal.report.page.Section;
import org.ration4j.io.internal.report.view.PeriodView;

/** The report as an XLSX workbook. Figures are numbers at full precision, and only the load sheets have formulas. */
public final class WorkbookReport {
    /** With more periods than these, their load sheets stand below each other. */
    private static final int MOST_LOAD_SHEETS = 24;

    private final Pages pages;
    private final Wording words;
    private final Cells cells;

    private WorkbookReport(Pages pages, Cells cells) {
        this.pages = pages;
        this.words = pages.figures().words();
        this.cells = cells;
    }

    /** Writes it, and leaves the stream open. */
    public static void write(Pages pages, OutputStream out) throws IOException {
        // Rows go to temporary files as they are made, which closing deletes.
        try (Workbook book = new SXSSFWorkbook()) {
            WorkbookReport report = new WorkbookReport(pages, new Cells(book));
            report.sheet(
                    "sheet.rations",
                    Stream.concat(
                            Stream.of(pages.alerts(), pages.summary()).flatMap(List::stream),
                            report.perPeriod(period ->
                                    Stream.of(pages.keyFigures(period), pages.ration(period), pages.supply(period)))));
            report.loadSheets();
            report.sheet("sheet.goals", report.perPeriod(period -> Stream.of(pages.advice(period))));
            report.sheet(
                    "sheet.prices",
                    report.perPeriod(period -> Stream.of(pages.shadowPrices(period), pages.feedPrices(period))));
            report.sheet("report.notes", pages.end(true).stream());
            book.write(out);
        }
    }

    private Stream<Section> perPeriod(Function<PeriodView, Stream<List<Section>>> parts) {
        return pages.plan()
                .periods()
                .flatMap(period -> parts.apply(period)
                        .flatMap(List::stream)
                        .map(section -> pages.heading(period).isEmpty()
                                ? section
                                : new Section(
                                        section.title() + ", " + pages.heading(period),
                                        section.headers(),
                                        section.rows(),
                                        section.notes())));
    }

    private void loadSheets() {
        int periods = pages.plan().plan().periods().size();
        List<Sheet> sheets = new ArrayList<>();
        pages.plan()
                .periods()
                .flatMap(period -> pages.loadSheet(period).stream())
                .forEachOrdered(load -> {
                    boolean ofItsOwn = periods > 1 && periods <= MOST_LOAD_SHEETS;
                    if (ofItsOwn || isFull(sheets, load.entries().size() + 6)) {
                        sheets.add(cells.sheet(words.word("sheet.mixing") + (ofItsOwn ? " " + load.name() : "")));
                    }
                    LoadWorksheet.write(sheets.get(sheets.size() - 1), cells, load);
                });
    }

    private static boolean isFull(List<Sheet> parts, int moreRows) {
        return parts.isEmpty()
                || parts.get(parts.size() - 1).getLastRowNum() + moreRows >= SpreadsheetVersion.EXCEL2007.getMaxRows();
    }

    /** A sheet is begun with its first section, and goes on in another once it is full. Its title and the rows' names stay in sight. */
    private void sheet(String key, Stream<Section> sections) {
        List<Sheet> parts = new ArrayList<>();
        sections.forEachOrdered(section -> {
            if (isFull(parts, section.rows().size() + section.notes().size() + 3)) {
                Sheet sheet = cells.sheet(words.word(key));
                cells.text(sheet.createRow(0), 0, pages.title(), Look.BOLD, false);
                sheet.createFreezePane(1, 1);
                parts.add(sheet);
            }
            add(parts.get(parts.size() - 1), section);
        });
    }

    private void add(Sheet sheet, Section section) {
        int next = sheet.getLastRowNum() + 2;
        cells.text(sheet.createRow(next++), 0, section.title(), Look.BOLD, false);
        if (!section.rows().isEmpty()) {
            Row headers = sheet.createRow(next++);
            IntStream.range(0, section.headers().size())
                    .forEach(c -> cells.text(
                            headers, c, section.headers().get(c).replace('\n', ' '), Look.BOLD, section.isNumeric(c)));
        }
        for (Section.Line line : section.rows()) {
            Row row = sheet.createRow(next++);
            IntStream.range(0, line.cells().size())
                    .forEach(c -> put(row, c, line.cells().get(c), line.style()));
        }
        for (String note : section.notes()) {
            cells.text(sheet.createRow(next++), 0, note, Look.PLAIN, false);
        }
    }

    private void put(Row row, int column, Cell cell, Section.Style style) {
        Look look =
                switch (style) {
                    case PLAIN -> Look.PLAIN;
                    case TOTAL -> Look.TOTAL;
                    case HEADING -> Look.BOLD;
                    case PART -> Look.PART;
                };
        if (cell instanceof Cell.Figure figure && Double.isFinite(figure.value())) {
            cells.number(row, column, figure.value(), figure.decimals(), figure.unit(), look);
        } else if (!cell.equals(Cell.BLANK)) {
            cells.text(row, column, cell.toString(), look, cell instanceof Cell.Figure);
        }
    }
}
