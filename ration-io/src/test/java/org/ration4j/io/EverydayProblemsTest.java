package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.quantity.Quantity.percent;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

/** Waste, shares, recipes and loads. The expected values are worked out in the comments. */
class EverydayProblemsTest {
    private static final String HAY = """
      currency: $
      basis: dry-matter
      nutrients: {TDN: "%"}
      feeds:
        - {name: Round, id: r, dry-matter: 88 %, price: 0.05, waste: 50 %, contents: {TDN: 50}}
        - {name: Square, dry-matter: 88 %, price: 0.06, waste: 20 %, contents: {TDN: 50}}
      limits: [{of: TDN, min: 4.4 kg}]
      periods: [{name: Cows, head: 30, days: 10}]
      """;

    private static final String PEN = """
      currency: EUR
      basis: dry-matter
      nutrients: {CP: "%"}
      feeds:
        - {name: Meal, dry-matter: 90 %, price: 0.4, contents: {CP: 50}}
        - {name: Silage, dry-matter: 30 %, price: 0.05, groups: [forage], contents: {CP: 10}}
        - {name: Straw, dry-matter: 90 %, price: 0.1, groups: [forage], contents: {CP: 4}}
      """;

    private static final String FIXED = """
      limits: [{of: {feed: Meal}, min: 3 kg}, {of: {feed: Silage}, min: 20 kg}, {of: {feed: Straw}, min: 1 kg}]
      """;

    private static Plan parse(String text) throws IOException {
        return ProblemFile.reader()
                .read(new ByteArrayInputStream(text.getBytes(UTF_8)), "p")
                .plan();
    }

    /** Each plan must also read back equal. */
    private static Plan read(String keys) throws IOException {
        Plan plan = parse("format: 1\n" + keys);
        assertThat(List.of(parse(ProblemFile.toYaml(plan)), parse(ProblemFile.toJson(plan))))
                .containsOnly(plan);
        return plan;
    }

    private static Feeding cheapest(Plan plan) {
        return TwoStep.create().formulate(plan).leastCost().orElseThrow();
    }

    private static double[] amounts(Plan plan) {
        return cheapest(plan).periods().get(0).daily().ration().kilograms();
    }

    private static String line(Report report) {
        return report.toText().replaceAll("\\s+", " ");
    }

    private static String text(Plan plan) {
        return line(Report.of(TwoStep.create(), plan));
    }

    @Test
    void wasteRaisesWhatIsPutOutAndItsCost() throws IOException {
        // 10 kg are eaten. They take 20 kg of the round bale for 1.00, or 12.5 kg of the square one for 0.75.
        Plan plan = read(HAY);
        assertThat(amounts(plan)).containsExactly(new double[] {0, 10}, within(1e-9));
        assertThat(cheapest(plan).cost().orElseThrow()).isCloseTo(225, within(1e-9));
        Report report = Report.of(TwoStep.create(), plan);
        assertThat(line(report)).contains("10.00 kg 12.50 kg", "375.0 kg");
        // The round bale breaks even at 0.75 / 20 kg.
        assertThat(((Number) ReportTest.json(report, "periods", 0, "least-cost", "feeds", 0, "price-range", 0))
                        .doubleValue())
                .isCloseTo(0.0375, within(1e-9));
    }

    @Test
    void wasteDrawsOnStock() throws IOException {
        // 1,500 kg are 5 kg a head and day, of which 4 are eaten. The other 6 take 12 kg of the round bale.
        Feeding feeding = cheapest(read(HAY + "stocks: {Square: 1500 kg, r: 5 t}"));
        assertThat(feeding.periods().get(0).daily().ration().kilograms())
                .containsExactly(new double[] {6, 4}, within(1e-9));
        assertThat(feeding.stocks().get(1).left()).isCloseTo(1400, within(1e-6));
    }

    @Test
    void wasteOfAllIsRefused() {
        assertThatThrownBy(() -> read(HAY.replace("waste: 50 %", "waste: 50")))
                .hasMessageContainingAll("Round", "below 100 %");
    }

    @Test
    void aContentMayBeAShareOfProteinAndALimitPerThousandKilocalories() throws IOException {
        // A kg of meat has 200 g of CP, so 16 g of Lys, and 1,500 kcal; one of rice 1,500 kcal alone. 3,000 kcal need
        // 18 g, which 1.125 kg of meat hold.
        Plan plan = read("""
        basis: as-fed
        nutrients: {ME: kcal, CP: "%", Lys: "%"}
        feeds:
          - {name: Meat, price: 7, contents: {Lys: 8 %CP, ME: 1500, CP: 20}}
          - {name: Rice, price: 1, contents: {ME: 1500, CP: 0, Lys: 0}}
        limits: [{of: ME, min: 3000 kcal, max: 3000 kcal}, {of: Lys, per: ME, min: 6 g/1000 kcal}]
        """);
        assertThat(amounts(plan)).containsExactly(new double[] {1.125, 0.875}, within(1e-9));
        assertThat(text(plan)).contains("Per 1,000 kcal", "75.00 g");
    }

    @Test
    void aMixOfNoSizeIsInPerCent() throws IOException {
        // Pearson's square: 18 % lies a fifth of the way from 10 % to 50 %. That is 22.2 kg of meal to 266.7 kg of
        // silage.
        Plan plan = read(PEN + "limits: [{of: CP, per: DM, min: 18 %}, {of: {feed: Straw}, per: DM, max: 0 %}]");
        assertThat(amounts(plan)).containsExactly(new double[] {20 / 0.9, 80 / 0.3, 0}, within(1e-6));
        assertThat(text(plan)).contains("7.7 20.0", "92.3 80.0", "in per cent").doesNotContain("head", "Per day");
    }

    @Test
    void aRecipeIsNoDay() throws IOException {
        // 4.00 + 2.00 for 50 kg.
        Plan plan = read(PEN + "limits: [{of: CP, per: as-fed, min: 10 %}]\nration: {Meal: 10 kg, Silage: 40 kg}");
        assertThat(line(Report.ofGiven(plan)))
                .contains("one batch of 50 kg", "0.120 EUR per kg")
                .doesNotContain("head", "Per day");
    }

    @Test
    void aStepOnAGroupHoldsForEachOfItsFeeds() throws IOException {
        Plan plan =
                read(PEN + FIXED.replace("20 kg", "20.5 kg").replace("}]", "}, {of: {group: forage}, step: 2 kg}]"));
        assertThat(amounts(plan)).containsExactly(new double[] {3, 22, 2}, within(1e-9));
        Plan least =
                read(PEN + FIXED.replace("}]", "}, {of: {group: forage}, min-if-used: 5 kg}, {of: DM, max: 30 kg}]"));
        assertThat(amounts(least)).containsExactly(new double[] {3, 20, 5}, within(1e-9));
    }

    @Test
    void aSoldOutFeedStaysInTheStoredRation() throws IOException {
        Plan plan = read(PEN + FIXED + "ration: {Meal: 3 kg, Silage: 20 kg, Straw: 2 kg}")
                .withoutFeed("Straw");
        assertThat(parse(ProblemFile.toJson(plan))).isEqualTo(plan);
        Ration stored = parse(ProblemFile.toYaml(plan)).periods().get(0).given().orElseThrow();
        assertThat(stored.kilogramsOf("Straw")).isEqualTo(2);
        assertThat(amounts(plan)).containsExactly(new double[] {3, 20}, within(1e-9));
        assertThat(text(plan)).contains("Straw (sold out)", "It saves 0.200 EUR");
    }

    @Test
    void oneProblemOrOneResultHasAReport() throws IOException {
        RationProblem problem = read(PEN + FIXED).periods().get(0).problem();
        Report solved = Report.of(TwoStep.create(), problem);
        Report stored = Report.of(problem, TwoStep.create().formulate(problem));
        assertThat(stored.toText()).isEqualTo(solved.toText()).contains("24.00 kg");
        assertThat(stored.toJson()).startsWith("{").contains("solved");
        assertThat(stored.toHtml()).startsWith("<!DOCTYPE html>").contains("24.00 kg");
    }

    @Test
    void aPenIsLoadedLongForageFirstAndKeepsItsDryMatter() throws IOException {
        // 50 head and 4 % on top are 52 rations.
        Report report =
                Report.of(TwoStep.create(), read(PEN + FIXED)).mixFor(50).withRefusals(percent(4));
        assertThat(line(report))
                .contains("Straw 1.00 kg 52 kg 52 kg Silage 20.00 kg 1,040 kg 1,092 kg Meal 3.00 kg 156 kg 1,248 kg");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.write(Report.Format.XLSX, out);
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            Sheet load = book.getSheet("Mixing");
            load.getRow(1).getCell(1).setCellValue(100);
            load.getRow(5).getCell(4).setCellValue(40);
            // 6 kg of dry matter are now 15 kg of silage: 19 kg for each of 104 rations.
            assertThat(book.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(load.getRow(6).getCell(3))
                            .getNumberValue())
                    .isCloseTo(1976, within(1e-9));
        }
    }

    @Test
    void aPlanOpensWithItsSummaryAndEndsWithTheAdvisersPart() throws IOException {
        // 230 cent a head and day: 828,000 and 414,000 cent. 108 t of silage leave 12.
        String cent = PEN.replace("EUR", "cent")
                .replace("0.4,", "40,")
                .replace("0.05,", "5,")
                .replace("0.1,", "10,");
        Plan plan = read(cent + FIXED
                + "stocks: {Silage: 120 t}\nperiods: [{name: A, head: 36, days: 100}, {name: B, head: 18, days: 100}]");
        assertThat(text(plan))
                .containsSubsequence(
                        "Summary",
                        "Total",
                        "12,420 EUR",
                        "Silage 108.0 t 120.0 t 0.0 t 12.0 t",
                        "Load sheet for A",
                        "Load sheet for B",
                        "For the adviser: A");
    }

    @Test
    void aBatchIsMixedAsItIsEatenAndPaysForItsWaste() throws IOException {
        // 100 kg of meal take 125 kg, for 50.00; 900 kg of silage cost 45.00.
        Plan plan = read(PEN.replace("price: 0.4,", "price: 0.4, waste: 20 %,") + """
      limits: [{of: as-fed, min: 1 t, max: 1 t}, {of: {feed: Meal}, min: 90 kg, step: 25 kg}]
      periods: [{name: a, batches: 3}, {name: b, batches: 2}]
      """);
        assertThat(text(plan))
                .contains("a 3 95.00 EUR", "95.00 EUR per t", "Meal 625 kg", "Meal 100.0 kg 1,000.0 kg 4 × 25 kg");
    }

    @Test
    void aPremixIsBoughtAsItsPartsUnlessItHasAStock() throws IOException {
        assertThatThrownBy(() -> Ration.of(read(HAY).periods().get(0).problem().feeds(), 1, 1)
                        .asFeed("Mix"))
                .hasMessageContainingAll("Round", "Mix", "waste");
        // 20 kg are eaten of 25 kg, half of each bale at 0.055 a kg.
        List<Feed> bales = read(HAY.replaceAll("waste: .. %, ", ""))
                .periods()
                .get(0)
                .problem()
                .feeds();
        Feed mix = Ration.of(bales, 1, 1).asFeed("Mix").toBuilder("Mix")
                .waste(percent(20))
                .build();
        Plan plan = Plan.of(RationProblem.builder()
                        .feeds(mix)
                        .limit(Limit.on(amountOf("Mix")).atLeast(Quantity.kilograms(20)))
                        .build())
                .withStock(Stock.of("Round", Quantity.kilograms(30)));
        assertThat(cheapest(plan).stocks().get(0).used()).isCloseTo(12.5, within(1e-9));
        assertThat(cheapest(plan).cost().orElseThrow()).isCloseTo(1.375, within(1e-9));
        assertThat(text(plan)).contains("Mix 25.00 kg 0.00 kg 1.3", "Square 12.50 kg 12.50 kg 12.50 kg");
        assertThat(text(plan.withStock(Stock.of("Mix", Quantity.kilograms(50)))))
                .doesNotContain("Square 12.50 kg 12.50 kg");
    }

    @Test
    void aSoldOutFeedThatCannotBeJudgedDoesNotWithholdTheNewRation() throws IOException {
        Plan plan = read(PEN + "limits: [{of: CP, min: 1 kg}]\nsold-out: [{name: Peas}]\nration: {Peas: 1 kg}");
        assertThat(text(plan)).contains("What to feed", "today's ration is not shown", "Peas");
    }

    @Test
    void theSizeThatNobodySetIsNoCause() throws IOException {
        assertThat(text(read(PEN + "limits: [{of: CP, per: DM, min: 60 %}]")))
                .contains("No ration has CP per DM of at least 60 %")
                .doesNotContain("100 kg of");
    }

    @Test
    void centAreOfTheSameCurrencyInAnyUnits() throws IOException {
        Plan plan = read(PEN.replace("EUR", "cent") + FIXED + "periods: [{name: A, head: 100, days: 100}]");
        assertThat(line(Report.of(TwoStep.create(), plan).in(Report.Units.US))).contains("230.00 EUR in all");
    }
}
