package org.ration4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.feed.Feed;
import org.ration4j.wgp.TwoStep;

/** What an adviser asks beyond the least cost. The expected values are worked out in the comments. */
class AdviceTest {
    private static final String FEEDS = """
            format: 1
            currency: EUR
            basis: dry-matter
            nutrients: {NEL: MJ, CP: "%", Na: "%"}
            feeds:
              - {name: Silage, id: s1, dry-matter: 40 %, price: 50 EUR/t, contents: {NEL: 6, CP: 10, Na: 0}}
              - {name: Meal, dry-matter: 80 %, price: 0.4, contents: {NEL: 8, CP: 50, Na: 0}}
              - {name: Bicarb, dry-matter: 100 %, price: 1, contents: {NEL: 0, CP: 0, Na: 25}}
              - {name: Water, dry-matter: 0 %, price: 0.001}
            """;
    private static final String TEN_KG = "limits:\n  - {of: DM, min: 10 kg, max: 10 kg}\n";

    @TempDir
    Path folder;

    private static ProblemFile read(ProblemFile.Reader reader, String text) throws IOException {
        return reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "p");
    }

    /** Each problem must also read back equal from YAML and from JSON. */
    private static Report solve(String keys) throws IOException {
        ProblemFile file = read(ProblemFile.reader(), FEEDS + keys);
        for (String written : List.of(ProblemFile.toYaml(file.plan()), ProblemFile.toJson(file.plan()))) {
            assertThat(read(ProblemFile.reader(), written).plan()).isEqualTo(file.plan());
        }
        return Report.of(TwoStep.create(), file);
    }

    private static Object at(Report report, Object... path) throws IOException {
        return ReportTest.json(
                report, Stream.concat(Stream.of("periods", 0), Stream.of(path)).toArray());
    }

    private static double kilograms(Report report, String feed) throws IOException {
        return ((Number) at(report, "balanced", "amounts", feed)).doubleValue();
    }

    @Test
    void waterWetsTheMix() throws IOException {
        // 10 kg of dry matter at 25 % are 40 kg, of which the silage is 25.
        assertThat(kilograms(solve(TEN_KG + "  - {of: DM, per: as-fed, max: 25 %}"), "Water"))
                .isCloseTo(15, within(1e-9));
    }

    @Test
    void aMultiplierWithAUnitGivesMilliequivalents() throws IOException {
        // 1,000 mEq are 25 g of sodium, or 100 g of bicarbonate.
        Report report =
                solve(TEN_KG + "  - {name: DCAD, of: {nutrient: Na, times: 40 mEq/g}, per: DM, min: 100 mEq/kg}");
        assertThat(kilograms(report, "Bicarb")).isCloseTo(0.1, within(1e-9));
        assertThat(report.toText()).contains("DCAD, mEq/kg", "0.10 kg");
    }

    @Test
    void incomeOverFeedCostPaysForTheDearerEnergy() throws IOException {
        // A kg of dry matter earns 1.2 − 0.125 as silage and 1.6 − 0.5 as meal.
        Report report = solve(TEN_KG + "objective: {sum: [cost, {nutrient: NEL, times: -0.2 EUR/MJ}]}");
        assertThat(kilograms(report, "Meal")).isCloseTo(12.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"CP, Meal, Silage", "NEL, Silage, Meal"})
    void theLeastCostPerNutrientTakesItsCheapestSource(String nutrient, String best, String other) throws IOException {
        // Protein costs 1.25 a kg in silage and 1 in meal; a MJ costs 0.021 and 0.0625.
        Report report =
                solve("limits: [{of: DM, min: 10 kg, max: 12 kg}]\nobjective: {of: cost, per: " + nutrient + "}");
        assertThat(kilograms(report, best)).isPositive();
        assertThat(kilograms(report, other)).isZero();
    }

    @Test
    void anAmountFollowsTheLiveWeight() throws IOException {
        Report report = solve(TEN_KG + "  - {of: {feed: Meal}, per: live-weight, min: 1.5 %}\nlive-weight: 500 kg");
        assertThat(kilograms(report, "Meal")).isCloseTo(7.5, within(1e-9));
    }

    @Test
    void todaysRationIsJudgedWithoutPrices() throws IOException {
        String text = FEEDS.replaceAll(", price: [^,}]*", "") + TEN_KG + "ration: {Silage: 20 kg, Meal: 1 kg}";
        Report report = Report.ofGiven(read(ProblemFile.reader().forJudging(), text));
        // 8 kg of dry matter at 6 MJ, and 0.8 kg at 8.
        assertThat(report.toText()).contains("8.80 kg", "too little", "54.4 MJ");
        assertThat(at(report, "given", "amounts", "Meal")).isEqualTo(1.0);
        assertThat(at(report, "balanced")).isNull();
    }

    @Test
    void todaysRationStandsBesideTheNewOne() throws IOException {
        // Today's costs 1.40, and 25 kg of silage 1.25.
        assertThat(solve(TEN_KG + "ration: {Silage: 20 kg, Meal: 1 kg}").toText())
                .contains("saves 0.15");
    }

    @Test
    void theHostsFeedsKeepTheirIds() throws IOException {
        List<Feed> feeds = read(ProblemFile.reader(), FEEDS + TEN_KG)
                .plan()
                .periods()
                .get(0)
                .problem()
                .feeds();
        ProblemFile file =
                read(ProblemFile.reader().withFeeds(feeds), "format: 1\nfeeds: {host: [s1, Meal]}\n" + TEN_KG);
        assertThat(file.plan().periods().get(0).problem().feeds()).isEqualTo(feeds.subList(0, 2));
        assertThat(at(Report.of(TwoStep.create(), file), "balanced", "ids")).isEqualTo(Map.of("Silage", "s1"));
    }

    @Test
    void aSolvedFormulaIsAFeedOfAnother() throws IOException {
        // 18 % protein takes 8 kg of dry matter from silage and 2 from meal: 22.5 kg for 2 EUR.
        Files.writeString(folder.resolve("mix.yaml"), FEEDS + TEN_KG + "  - {of: CP, per: DM, min: 18 %}");
        Path file = Files.writeString(folder.resolve("p.yaml"), """
                format: 1
                currency: EUR
                feeds: [{name: Mix, formula: mix.yaml}]
                limits: [{of: CP, min: 3.6 kg}]
                periods: [{name: week, batches: 3}]
                """);
        Report report = Report.of(TwoStep.create(), ProblemFile.reader().read(file));
        assertThat(kilograms(report, "Mix")).isCloseTo(45, within(1e-9));
        assertThat(report.result().balanced().orElseThrow().cost().orElseThrow())
                .isCloseTo(12, within(1e-9));
        assertThat(report.toText()).contains("3 batches").doesNotContain("head");
    }

    @Test
    void languageAndUnitsChangeThePageAndNotTheJson() throws IOException {
        Report report = solve(TEN_KG).in(Locale.GERMAN).in(Report.Units.US);
        assertThat(report.toText()).contains("55,12 lb", "Silage", "Mcal").doesNotContain("What to feed");
        assertThat(kilograms(report, "Silage")).isCloseTo(25, within(1e-9));
    }

    @Test
    void anInterruptedWritingSpoilsNoLaterOne() throws IOException {
        Report report = solve(TEN_KG);
        Thread.currentThread().interrupt();
        report.write(Report.Format.JSON, OutputStream.nullOutputStream());
        assertThat(Thread.interrupted()).isTrue();
        // A kg of dry matter is 2.5 kg of silage.
        assertThat((Double) at(report, "least-cost", "limits", 0, "shadow-price"))
                .isCloseTo(0.125, within(1e-9));
    }
}
