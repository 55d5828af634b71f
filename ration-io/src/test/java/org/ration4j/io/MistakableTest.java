package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Plan;
import org.ration4j.result.Outcome;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;

/** Problems that invite a wrong answer. The expected figures are from HiGHS, or worked out by hand. */
class MistakableTest {
    private static final Path FOLDER = Path.of("src/test/resources/mistakable");

    /** The file, with each of some texts replaced by the one after it. */
    private static ProblemFile read(String name, String... edits) throws IOException {
        String text = Files.readString(FOLDER.resolve(name + ".yaml"));
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).contains(edits[i]);
            text = text.replace(edits[i], edits[i + 1]);
        }
        return parse(text);
    }

    private static ProblemFile parse(String text) throws IOException {
        return ProblemFile.reader().tablesWithin(FOLDER).read(new ByteArrayInputStream(text.getBytes(UTF_8)), "file");
    }

    private static PlanResult solve(ProblemFile file) {
        return TwoStep.create().formulate(file.plan());
    }

    private static double leastCost(ProblemFile file) {
        return solve(file).leastCost().orElseThrow().cost().orElseThrow();
    }

    private static Report report(ProblemFile file) {
        return Report.of(TwoStep.create(), file);
    }

    private static String line(Report report) {
        return report.toText().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource({
        "step-without-max, 2.4362857, 1e-7",
        "step-without-max-two-limits, 3.176, 1e-9",
        "limit-named-total, 203.94, 0.005",
        "water-minerals, 2.216, 0.0005"
    })
    void theLeastCostIsFound(String file, double cost, double printed) throws IOException {
        assertThat(leastCost(read(file))).isCloseTo(cost, within(printed));
    }

    @Test
    void theLeastPenaltyIsFoundWithStepsAndNoMaximum() throws IOException {
        assertThat(solve(read("step-without-max-penalty"))
                        .balanced()
                        .orElseThrow()
                        .penalty())
                .isCloseTo(0.0378847, within(1e-7));
    }

    @Test
    void tiedPeriodsHaveNoRationIfOneOfThemHasNone() throws IOException {
        assertThat(solve(read("tied-infeasible")).leastCost()).isInstanceOf(Outcome.Infeasible.class);
        PlanResult gradual = solve(read("gradual-infeasible"));
        assertThat(gradual.leastCost().orElseThrow().costPerDay().orElseThrow()).isCloseTo(8.228, within(5e-4));
        assertThat(gradual.balanced()).isInstanceOf(Outcome.Infeasible.class);
    }

    @Test
    void aRowOfStatisticsIsAFeedOnlyWhereItIsNamedAsOne() throws IOException {
        assertThat(read("row-named-max").plan().periods().get(0).problem().feeds())
                .extracting(Feed::name)
                .containsExactly("Barley", "Soya meal", "Lucerne meal");
        assertThat(read("row-named-max", "limits:", "limits:\n  - {of: {sum: [{feed: max}]}, max: 1 kg}")
                        .plan()
                        .periods()
                        .get(0)
                        .problem()
                        .feeds())
                .extracting(Feed::name)
                .containsExactly("Barley", "Soya meal", "Lucerne meal", "max");
    }

    @Test
    void aMegagramIsATonneAndAUsersNameIsNotTranslated() throws IOException {
        ProblemFile file = read("megagrams");
        assertThat(file.plan().stocks().get(0).amount().base()).isEqualTo(30_000);
        assertThat(report(file).in(Locale.GERMAN).toText())
                .contains("intake, kg")
                .doesNotContain("Futteraufnahme");
    }

    @ParameterizedTest
    @ValueSource(strings = {"300 mg/L", "0.3 g/litre", "300 ppm", "300 Mg/kg", "300 mg/kg as fed"})
    void theMineralsOfWaterCount(String sulphur) throws IOException {
        Ration ration = solve(read("water-minerals", "300 mg/kg", sulphur, "45 kg", "45 L"))
                .periods()
                .get(0)
                .leastCost()
                .orElseThrow()
                .ration();
        assertThat(ration.kilogramsOf("Distillers grains")).isCloseTo(2.271, within(5e-4));
    }

    @Test
    void waterWithATraceOfDryMatterDrawsAWarning() throws IOException {
        assertThat(read("water-minerals", "dry-matter: 0 %", "dry-matter: 0.1 %")
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("water-in-dry-matter");
    }

    @Test
    void onlyWaterMayBeInLitres() {
        assertThatThrownBy(() -> read("water-minerals", "{feed: Well water}, min: 45 kg", "{feed: Maize}, min: 4 L"))
                .hasMessageContaining("only a file's water");
    }

    @Test
    void aBarePriceBesideQuotedPerDrawsAWarningWhoseMendWorks() throws IOException {
        assertThat(read("price-per-bag").warnings()).extracting(Warning::code).containsExactly("price-per-kg");
        ProblemFile mended = read("price-per-bag", "quoted-per", "price-per");
        assertThat(mended.warnings()).isEmpty();
        assertThat(leastCost(mended)).isCloseTo(124.71, within(0.005));
        ProblemFile written = parse(ProblemFile.toYaml(mended.plan()));
        assertThat(written.warnings()).isEmpty();
        assertThat(written.plan()).isEqualTo(mended.plan());
    }

    @Test
    void aPurchasePricePerTonneWithoutItsUnitDrawsAWarning() throws IOException {
        assertThat(read("megagrams", "30 Mg", "{amount: 1 kg, then-buy-at: 120}")
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("price-off-scale");
    }

    @Test
    void aTonIsAskedAboutAndNoHintChangesAnAmount() throws IOException {
        assertThatThrownBy(() -> read("us-mill-units"))
                .hasMessageContaining("write 'g/t' or 'g/short ton'")
                .hasMessageNotContaining("50 %")
                .hasMessageNotContaining("1 kg");
        assertThat(leastCost(read("us-mill-units", "$/bu", "$/56 lb", "1 ton", "1 short ton", "/ton", "/short ton")))
                .isCloseTo(215.62, within(0.005));
    }

    @Test
    void aPremixDrawsOnTheStocksOfItsParts() throws IOException {
        assertThat(line(report(read("premix-stock"))))
                .contains("No ration has", "made of Salt 15 %, Limestone 75 % and Vitamins 10 %");

        ProblemFile enough = read("premix-stock", "3.5 t", "4 t, Salt: 200 kg");
        Plan written = parse(ProblemFile.toYaml(enough.plan())).plan();
        assertThat(written).isEqualTo(enough.plan());
        Feeding feeding = TwoStep.create().formulate(written).leastCost().orElseThrow();
        assertThat(feeding.stocks().get(0).used()).isCloseTo(3918.3, within(0.05));
        assertThat(feeding.stocks().get(1).left()).isCloseTo(50, within(1e-6));
        assertThat(line(report(enough)))
                .contains("Premix 25.0 kg 1,000.0 kg Salt 3.8 kg Limestone 18.8 kg Vitamins 2.5 kg");
    }

    @Test
    void aRatioAsTheObjectiveKeepsTheNoteAndTheRemedyOfTheCostGoal() throws IOException {
        assertThat(line(report(read("ratio-objective-note")))).contains("The cost goal was left out");
        // 7.14 kg of hay and 2.86 kg of soya cost 0.2143 a kg, against 0.1 at the least.
        assertThat(line(report(read("ratio-objective-remedy")))).contains("allow cost per as-fed of 0.215 EUR/kg");
    }

    @Test
    void theJsonOfAGivenRationShowsEveryLimitThatItBreaks() throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        Report.ofGiven(read("evaluate-max-feeds", "{of: DM, max: 10}", "{of: DM, max: 1, stage: least-cost}"))
                .write(Report.Format.JSON, json);
        assertThat(json.toString(UTF_8).replaceAll("\\s", ""))
                .containsPattern("\"kind\":\"feed-count\"[^}]*\"verdict\":\"broken\"")
                .containsPattern("\"name\":\"DM\"[^}]*\"verdict\":\"broken\"");
    }

    @Test
    void aQuotedCellMayHaveTwoLines() throws IOException {
        assertThat(FeedTable.reader()
                        .read(FOLDER.resolve("cell-of-two-lines.csv"))
                        .feeds())
                .extracting(Feed::name)
                .containsExactly("Hay", "Oats");
    }

    @Test
    void waterMayHaveABalanceOfIons() throws IOException {
        assertThat(leastCost(read("water-minerals", "S: 300 mg/kg", "S: 300 mg/kg, DCAD: 5 mEq/kg")))
                .isCloseTo(2.216, within(5e-4));
    }

    @Test
    void aMegalitreIsNoMillilitre() {
        assertThatThrownBy(() -> read("water-minerals", "45 kg", "2 ML")).hasMessageContaining("2 ML");
    }

    @Test
    void megagramsOfANutrientDrawAWarningAndThoseOfAFeedAreTonnesInAShareToo() throws IOException {
        assertThat(read("megagrams", "of: as-fed, min: 10 kg", "of: Ca, min: 0.2 Mg", "CP:", "Ca:")
                        .warnings())
                .extracting(Warning::code)
                .contains("taken-for-milligrams");
        // 2.5 kg of hay at 0.1 and 7.5 kg of oats at 0.2.
        assertThat(leastCost(
                        read("megagrams", "limits:", "limits:\n  - {of: {feed: Hay}, per: as-fed, max: 0.25 Mg/t}")))
                .isCloseTo(1.75, within(1e-9));
    }

    @Test
    void aPartOfAPremixThatMissesItsStockDrawsAWarning() throws IOException {
        assertThat(read("premix-stock", "name: Limestone", "name: limestone", "{Limestone:", "{limestone:")
                        .warnings())
                .extracting(Warning::code)
                .contains("similar-feeds");
    }

    @Test
    void theStockOfAFormulaDrawsAWarning(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("premix-part.yaml"),
                Files.readString(FOLDER.resolve("premix-part.yaml")) + "stocks: {Salt: 20 kg}");
        Path mash = Files.copy(FOLDER.resolve("premix-stock.yaml"), folder.resolve("mash.yaml"));
        assertThat(ProblemFile.reader().read(mash).warnings())
                .extracting(Warning::code)
                .contains("stock-of-a-formula");
    }

    @Test
    void aStrayQuoteThatAnInchMarkClosesIsRefused() {
        byte[] table =
                "Feed,CP (% DM),Price (EUR/t)\n\"Hay,11,150\nBarley,12,180\nStraw, chopped 2\",4,50\n".getBytes(UTF_8);
        assertThatThrownBy(() -> FeedTable.reader().read(new ByteArrayInputStream(table), "table"))
                .hasMessageContaining("a quote is opened");
    }
}
