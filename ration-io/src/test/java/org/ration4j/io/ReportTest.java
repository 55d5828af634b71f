package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;
import static org.ration4j.quantity.Quantity.tonnes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ration4j.feed.Feed;
import org.ration4j.io.internal.source.WholeFile;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.wgp.TwoStep;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class ReportTest {
    private static final List<String> NAMES = List.of(
            "<script>x</script>",
            "=1+1",
            "\"a,b\"",
            "_x0041_ é \u001B[2J " + "long ".repeat(30).strip());

    /** Feed j costs j + 1.5 and is needed at j + 1 kg: 10 kg for 35. */
    private static Report report() {
        RationProblem.Builder problem = RationProblem.builder()
                .goal(Goal.on(asFed(), kilograms(9)).named("<i>").under(percent(1), percent(5)));
        for (int j = 0; j < NAMES.size(); j++) {
            problem.feeds(Feed.builder(NAMES.get(j)).pricePerKg(j + 1.5).build())
                    .limit(Limit.on(amountOf(NAMES.get(j))).atLeast(kilograms(j + 1)));
        }
        return Report.of(
                TwoStep.create(),
                Plan.of(List.of(Period.of("</h2>", 30, problem.build()).head(4)))
                        .named("</title>")
                        .currency("<u>"));
    }

    private static byte[] bytes(Report report, Report.Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.write(format, out);
        return out.toByteArray();
    }

    static Object json(Report report, Object... path) throws IOException {
        Object at = new Load(LoadSettings.builder().build())
                .loadFromString(new String(bytes(report, Report.Format.JSON), UTF_8));
        for (Object step : path) {
            at = step instanceof Integer index ? ((List<?>) at).get(index) : ((Map<?, ?>) at).get(step);
        }
        return at;
    }

    @Test
    void textFitsAHundredColumnsAndLetsNoControlCharacterThrough() {
        String text = report().toText();
        assertThat(text.lines()).allMatch(line -> line.length() <= 100);
        assertThat(text).contains("\\u001B[2J", "4,200.00").doesNotContain("\u001B");
    }

    @Test
    void namesStayTextInHtml() throws IOException {
        assertThat(new String(bytes(report(), Report.Format.HTML), UTF_8))
                .contains("&lt;script&gt;x", "&lt;/title&gt;", "&lt;/h2&gt;", "&quot;a,b&quot;")
                .doesNotContain("<script", "<i>", "<u>", "http:", "https:", "src=");
    }

    @Test
    void jsonHasThePromisedKeys() throws IOException {
        Report report = report();
        assertThat(json(report, "status")).isEqualTo("solved");
        assertThat(json(report, "periods", 0, "least-cost", "cost")).isEqualTo(35.0);
        assertThat(json(report, "periods", 0, "balanced", "amounts"))
                .isEqualTo(Map.of(NAMES.get(0), 1.0, NAMES.get(1), 2.0, NAMES.get(2), 3.0, NAMES.get(3), 4.0));
        assertThat(json(report, "periods", 0, "least-cost", "limits", 3, "shadow-price"))
                .isEqualTo(4.5);
        assertThat(json(report, "periods", 0, "least-cost", "feeds", 0, "price-range"))
                .isEqualTo(Arrays.asList(0.0, null));
    }

    @Test
    void withoutARationTheReportsSayWhy() throws IOException {
        Report report = Report.of(
                TwoStep.create(),
                Plan.of(RationProblem.builder()
                        .feeds(Feed.builder("hay")
                                .pricePerKg(1)
                                .asFed(ME, megajoules(10))
                                .build())
                        .limit(Limit.on(total(ME)).named("energy").atLeast(megajoules(72)))
                        .limit(Limit.on(asFed()).atMost(kilograms(6)))
                        .build()));
        assertThat(report.toText()).contains("No ration has at least 72 MJ of ME ('energy')", "Or allow 7.2 kg");
        assertThat(new String(bytes(report, Report.Format.HTML), UTF_8)).contains("Or allow 7.2 kg");
        assertThat(json(report, "status")).isEqualTo("infeasible");
        assertThat(json(report, "periods", 0, "least-cost")).isNull();
        assertThat(List.of(json(report, "conflict", 0, "name"), json(report, "conflict", 0, "side")))
                .containsExactly("energy", "min");
    }

    @Test
    void theWorkbookHasNumbersAndARunningScaleTotalThatFollowsItsSize() throws IOException {
        for (Map.Entry<Report, Double> sized : Map.of(
                        report(), 4.0, report().mixFor(50), 50.0, report().mixFor(tonnes(1)), 100.0)
                .entrySet()) {
            try (Workbook book =
                    new XSSFWorkbook(new ByteArrayInputStream(bytes(sized.getKey(), Report.Format.XLSX)))) {
                List<Cell> cells = new ArrayList<>();
                book.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
                assertThat(cells)
                        .filteredOn(cell -> cell.getCellType() == CellType.FORMULA)
                        .allMatch(cell -> cell.getCellFormula().matches("[A-F$0-9+*/().]+"));
                var mixing = book.getSheet("Mixing");
                assertThat(IntStream.range(4, 8)
                                .mapToObj(r -> mixing.getRow(r).getCell(0).getStringCellValue()))
                        .containsExactly(NAMES.get(3), NAMES.get(2), NAMES.get(1), NAMES.get(0));
                assertThat(IntStream.range(4, 8)
                                .mapToObj(r -> mixing.getRow(r).getCell(3).getNumericCellValue() / sized.getValue()))
                        .containsExactly(4.0, 7.0, 9.0, 10.0);
                Cell size = mixing.getRow(1).getCell(1);
                size.setCellValue(3 * size.getNumericCellValue());
                assertThat(book.getCreationHelper()
                                .createFormulaEvaluator()
                                .evaluate(mixing.getRow(7).getCell(3))
                                .getNumberValue())
                        .isCloseTo(30 * sized.getValue(), within(1e-9));
                assertThat(mixing.getPaneInformation().isFreezePane()).isTrue();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "JSON", "HTML"})
    void outputDoesNotDependOnTheDefaultLocale(Report.Format format) throws IOException {
        byte[] usual = bytes(report(), format);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(bytes(report(), format)).isEqualTo(usual);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aFileIsReplacedWholeOrNotAtAll(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("report.txt"), "before");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("before");
        report().write(Report.Format.TEXT, file);
        assertThat(Files.readString(file)).isEqualTo(report().toText());
        assertThat(folder.toFile().list()).containsExactly("report.txt");
    }
}
