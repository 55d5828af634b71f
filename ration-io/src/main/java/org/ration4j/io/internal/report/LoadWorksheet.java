package org.ration4j.io.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.Cells.Look;
import org.ration4j.io.internal.report.page.LoadSheet;
import org.ration4j.io.internal.report.view.Load;
import org.ration4j.quantity.Quantity;

/**
 * A load sheet whose figures follow its shaded cells: the head or the batch, the refusals, and each feed's dry matter. A pen gets the
 * same dry matter whatever the feed holds today. A batch keeps its shares as fed.
 */
final class LoadWorksheet {
    private static final int PER_HEAD = 1;
    private static final int LOAD = 2;
    private static final int SCALE = 3;

    /** For a pen, the dry matter in per cent and per head. For a batch, the bags and the size of one. */
    private static final int FIRST_EXTRA = 4;

    private static final int SECOND_EXTRA = 5;

    private final Sheet sheet;
    private final Cells cells;
    private final LoadSheet source;
    private final Load load;
    private final Wording words;
    private final double unit;
    private final boolean forPen;

    /** The number of its first row, as formulas count. */
    private final int top;

    private LoadWorksheet(Sheet sheet, Cells cells, LoadSheet source) {
        this.sheet = sheet;
        this.cells = cells;
        this.source = source;
        this.load = source.load();
        this.words = source.figures().words();
        this.unit = Quantity.of(1, source.figures().mass()).base();
        this.forPen = load.head() > 0;
        this.top = sheet.getPhysicalNumberOfRows() == 0 ? 1 : sheet.getLastRowNum() + 3;
    }

    /** Below what the sheet has, on a page of its own. */
    static void write(Sheet sheet, Cells cells, LoadSheet source) {
        LoadWorksheet page = new LoadWorksheet(sheet, cells, source);
        if (page.top == 1) {
            sheet.createFreezePane(1, 4);
        } else {
            sheet.setRowBreak(page.top - 2);
        }
        page.head();
        page.feeds();
    }

    private String labelled(String key) {
        return words.word(key).replace('\n', ' ') + ", "
                + source.figures().mass().symbol();
    }

    private void head() {
        cells.text(sheet.createRow(top - 1), 0, source.heading(), Look.BOLD, false);
        Row size = sheet.createRow(top);
        cells.text(size, 0, forPen ? words.word("summary.head") : labelled("load.batch"), Look.PLAIN, false);
        cells.number(
                size,
                1,
                forPen ? load.head() : Math.rint(1e9 * load.total() / unit) / 1e9,
                forPen ? 0 : source.decimals(),
                "",
                Look.INPUT);
        Row refusals = sheet.createRow(top + 1);
        if (forPen) {
            cells.text(refusals, 0, words.word("load.refusals") + ", %", Look.PLAIN, false);
            cells.number(refusals, 1, 100 * load.refusals(), 1, "", Look.INPUT);
        }
        cells.text(refusals, 2, words.word("load.shaded"), Look.PLAIN, false);
        List<String> headers = new ArrayList<>(List.of(
                words.word("column.feed"),
                forPen ? labelled("load.per-head") : "%",
                labelled("mix.load"),
                labelled("mix.scale")));
        if (forPen && load.lines().stream().anyMatch(line -> line.portion().dryMatter() > 0)) {
            headers.addAll(List.of(words.word("column.dry-matter") + ", %", labelled("load.dry-per-head")));
        } else if (load.lines().stream().anyMatch(line -> line.bag().isPresent())) {
            headers.addAll(List.of(words.word("load.bags"), labelled("load.bag")));
        }
        Row row = sheet.createRow(top + 2);
        IntStream.range(0, headers.size()).forEach(c -> cells.text(row, c, headers.get(c), Look.BOLD, c > 0));
    }

    private void feeds() {
        int decimals = source.decimals();
        int number = top + 3;
        int lastFeed = 0;
        for (LoadSheet.Entry entry : source.entries()) {
            Row row = sheet.createRow(number++);
            cells.text(row, 0, entry.name(), entry.isPart() ? Look.PART : Look.PLAIN, false);
            if (entry.isPart()) {
                cells.formula(
                        row,
                        LOAD,
                        "C" + lastFeed + "*"
                                + BigDecimal.valueOf(entry.shareOfLine()).toPlainString(),
                        entry.kilograms() / unit,
                        decimals,
                        Look.PLAIN);
                continue;
            }
            String times = forPen ? "*B$" + (top + 1) + "*(1+B$" + (top + 2) + "/100)" : "/100*B$" + (top + 1);
            if (forPen) {
                perHead(row, number, entry.line());
            } else {
                share(row, number, entry.line());
            }
            cells.formula(row, LOAD, "B" + number + times, entry.kilograms() / unit, decimals, Look.PLAIN);
            cells.formula(
                    row,
                    SCALE,
                    (lastFeed == 0 ? "" : "D" + lastFeed + "+") + "C" + number,
                    entry.line().scale() / unit,
                    decimals,
                    Look.BOLD);
            lastFeed = number;
        }
    }

    private void perHead(Row row, int number, Load.Line line) {
        double perHead = line.kilograms() / load.head() / (1 + load.refusals()) / unit;
        double dry = line.portion().dryMatter() / line.portion().eaten();
        if (dry > 0) {
            cells.formula(row, PER_HEAD, "F" + number + "/(E" + number + "/100)", perHead, 3, Look.PLAIN);
            cells.number(row, FIRST_EXTRA, 100 * dry, 1, "", Look.INPUT);
            cells.number(row, SECOND_EXTRA, perHead * dry, 3, "", Look.PLAIN);
        } else {
            cells.number(row, PER_HEAD, perHead, 3, "", Look.PLAIN);
        }
    }

    private void share(Row row, int number, Load.Line line) {
        cells.number(row, PER_HEAD, 100 * line.kilograms() / load.total(), 3, "", Look.PLAIN);
        line.bag().ifPresent(bag -> {
            cells.formula(row, FIRST_EXTRA, "C" + number + "/F" + number, line.kilograms() / bag.base(), 1, Look.PLAIN);
            cells.number(row, SECOND_EXTRA, bag.base() / unit, 2, "", Look.PLAIN);
        });
    }
}
