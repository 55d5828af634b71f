package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.examples.Problems.dairy;
import static org.ration4j.examples.Problems.percentOf;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.cattle.DairyCow;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

/** The levels are those that the manual prints. */
class PracticeTest {
    private static final TwoStep TWO_STEP = TwoStep.create();
    private static final String DISTILLERS = "Distillers grains";

    private static String cow(String more) {
        return "animal: {model: NASEM 2021, weight: 700, milk: 40, milk-fat: 3.8 %, milk-protein: 3.1 %, days-in-milk: 100"
                + more + "}\n";
    }

    private static TwoStepResult solved(String keys) {
        return TWO_STEP.formulate(dairy("", keys).periods().get(0).problem());
    }

    private static double distillersAtLeastCost(String keys) {
        return percentOf(solved(keys).leastCost().orElseThrow().ration(), DISTILLERS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"beef/steers.yaml", "dairy/cow.yaml", "dairy/herd.yaml"})
    void theExamplesDrawNoWarning(String example) {
        assertThat(Report.of(TWO_STEP, Problems.read(example)).warnings()).isEmpty();
    }

    @Test
    void theBoundHoldsAtLeastCostAndBalanceBuysTheAim() {
        TwoStepResult result = solved(cow(""));
        assertThat(percentOf(result.leastCost().orElseThrow().ration(), DISTILLERS))
                .isCloseTo(15, within(1e-4));
        assertThat(percentOf(result.balanced().orElseThrow().ration(), DISTILLERS))
                .isLessThan(10.01);
        assertThat(Report.of(TWO_STEP, dairy("", cow(""))).toText().replaceAll("\\s+", " "))
                .contains(
                        "more than the cheapest. It does better on",
                        "urea (0.3 % rather than 0.5 %)",
                        "straw: Wheat straw;")
                .doesNotContain("misses the goals");
    }

    @Test
    void aBandCanBeMovedOrDropped() {
        assertThat(distillersAtLeastCost(cow(", practice: {most distillers grains: {aim: 2 %, bound: 6 %}}")))
                .isCloseTo(6, within(1e-4));
        assertThat(distillersAtLeastCost(cow(", practice: {most distillers grains: none}")))
                .isGreaterThan(15.5);
        assertThat(distillersAtLeastCost(cow(", practice: none"))).isGreaterThan(15.5);
    }

    @ParameterizedTest
    @CsvSource({"max, 16", "min, 18"})
    void aLimitOfOnesOwnReplacesTheBand(String side, int level) {
        String keys =
                cow("") + "limits: [{of: {feed: Distillers grains, in: DM}, per: DM, " + side + ": " + level + " %}]";
        assertThat(distillersAtLeastCost(keys)).isGreaterThan(level - 1e-4);
        assertThat(solved(keys).leastCost().orElseThrow().warnings())
                .flatExtracting(Warning::names)
                .doesNotContain("most distillers grains");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {of: {feed: Distillers grains}, min: 0.5 kg}                 | most distillers grains | true
            {of: {feed: Distillers grains}, max: 4 kg, stage: least-cost} | most distillers grains | true
            {of: {group: pasture}, min: 1 kg}                            | least forage           | true
            {of: {group: forage, in: DM}, per: DM, min: 30 %}            | least forage           | false
            {of: Ca, per: P, max: 7}                                     | least Ca beyond P      | true
            {of: Ca, per: P, min: 1}                                     | least Ca beyond P      | false
            {of: P, per: Ca, max: 1}                                     | least Ca beyond P      | false
            """)
    void aLimitOnAnotherThingSideOrStageLeavesTheBandInPlace(String limit, String band, boolean stays) {
        RationProblem problem =
                dairy("", cow("") + "limits: [" + limit + "]").periods().get(0).problem();
        assertThat(Evaluation.of(problem, Ration.of(problem.feeds().get(0), kilograms(60))).goals().stream()
                        .anyMatch(result -> result.goal().name().equals(band)))
                .isEqualTo(stays);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "{most straw: {aim: 2 %, bound: 5 %}, most P: none, least DCAD: 100 mEq/kg}"})
    void practiceIsWrittenBack(String practice) throws IOException {
        Plan plan = dairy("", cow(", practice: " + practice));
        assertThat(plan).isNotEqualTo(dairy("", cow(""))).isEqualTo(Problems.reread(ProblemFile.toYaml(plan)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{most stra: 2 %} | most straw",
                "{most straw: {aim: 5 %, bound: 2 %}} | swap them",
                "{most straw: 2 kg} | most straw",
                "off | none",
                "{least forage: 140 %} | from 0 to 100 %",
                "{most straw: -2 %} | from 0 to 100 %",
                "{least forage: 0.6} | needs its unit"
            })
    void aSlipInABandIsNamed(String practice, String mend) {
        assertThatThrownBy(() -> dairy("", cow(", practice: " + practice))).hasMessageContaining(mend);
    }

    /** S must be 0.2 % of the dry matter. Soya has 0.46 % and no other feed here over 0.13 %, so a fifth must be soya. */
    @Test
    void aLimitThatForcesARationBeyondABoundIsNamedWithItsPeriodAndFeed() {
        Plan plan = dairy(
                "Corn silage, Legume silage, Corn grain, Soybean meal, Soybean hulls, Limestone, Magnesium oxide, Salt",
                cow("") + "periods: [{name: Winter, days: 1}]");
        assertThat(Report.of(TWO_STEP, plan).warnings())
                .filteredOn(warning -> warning.code().equals("forced-beyond-practice"))
                .anySatisfy(warning -> {
                    assertThat(warning.names()).containsExactly("most CP", "eaten S", "Winter");
                    assertThat(warning.feeds()).containsExactly("Soybean meal");
                    assertThat(warning.message()).contains("bound is 18.5 % and the aim 17 %");
                });
    }

    @Test
    void aGuardThatHoldsTheMilkDownIsNamed() {
        RationProblem problem = dairy(
                        "Grass silage, Grass hay, Barley grain, Soybean meal, Limestone, Salt, Magnesium oxide, Dicalcium phosphate, Magnesium sulphate",
                        cow("")
                                + "limits: [{of: {feed: Barley grain}, max: 4 kg}, {of: {feed: Soybean meal}, max: 1.5 kg}]")
                .periods()
                .get(0)
                .problem();
        assertThat(TWO_STEP.leastCost().conflicts(problem).orElseThrow().get(0).toString())
                .contains("The guard 'most NDF' holds the milk down");
    }

    @Test
    void aCowThatGivesLittleMayEatLessAndIsToldSo() {
        Plan plan = dairy(
                "",
                "animal: {model: NASEM 2021, weight: 700, milk: 15, milk-fat: 4 %, milk-protein: 3.4 %, days-in-milk: 280}");
        RationProblem problem = plan.periods().get(0).problem();
        Ration ration = TWO_STEP.formulate(problem).balanced().orElseThrow().ration();
        var judged = ((DairyCow) problem.animal().orElseThrow().model()).predict(ration);
        assertThat(judged.dryMatter().base() / judged.predictedIntake().base()).isBetween(0.8 - 1e-6, 0.95);
        assertThat(problem.diet().orElseThrow().assumptions())
                .extracting(Warning::code)
                .contains("low-intake");
    }

    @Test
    void aFarOffCowGetsStrawRatherThanFatAndNoSaltAsBallast() {
        TwoStepResult result = solved("animal: {model: NASEM 2021, weight: 700, days-pregnant: 230}");
        Formulation balanced = result.balanced().orElseThrow();
        assertThat(balanced.warnings()).isEmpty();
        assertThat(percentOf(balanced.ration(), "Wheat straw")).isBetween(10.0, 40.0);
        assertThat(percentOf(balanced.ration(), "Salt")).isLessThan(0.25);
    }

    /** The ration has 27 % of CP, which only pasture would excuse. */
    @Test
    void grazingDoesNotExcuseProteinFromMeal() {
        String ration =
                "intake: 24 kg\nration: {Corn silage: 45 %, Soybean meal: 40 %, Corn grain: 10 %, Grass pasture: 5 %}";
        assertThat(Report.ofGiven(dairy("", cow(", grazing: true") + ration)).warnings())
                .flatExtracting(Warning::names)
                .contains("most CP beyond pasture");
        assertThat(Report.ofGiven(dairy(
                                "Corn silage, Soybean meal, Corn grain, Grass silage",
                                cow(", grazing: true") + ration.replace("Grass pasture", "Grass silage")))
                        .warnings())
                .flatExtracting(Warning::names)
                .contains("most CP beyond pasture");
    }

    @Test
    void aBlankInATraceSaltDropsNoBand() {
        RationProblem steers = Problems.steers();
        Feed urea = steers.feeds().stream()
                .filter(feed -> feed.name().equals("Urea"))
                .findFirst()
                .orElseThrow();
        Feed.Builder salt = Feed.builder("Bluestone").dryMatter(percent(100)).pricePerKg(300);
        for (Nutrient nutrient : urea.nutrients()) {
            if (!nutrient.equals(Nutrient.FAT)) {
                salt.inDryMatter(
                        nutrient,
                        nutrient.name().equals("Cu")
                                ? percent(25)
                                : urea.content(nutrient).orElseThrow().mean().times(0));
            }
        }
        RationProblem problem = steers.toBuilder().feeds(salt.build()).build();
        assertThat(Evaluation.of(problem, Ration.of(problem.feeds().get(0), kilograms(7)))
                        .goals())
                .extracting(result -> result.goal().name())
                .contains("most trace salts", "most fat");
    }

    @Test
    void aCloseUpCowGetsANegativeDcadOrAWarning() {
        String dry = "animal: {model: NASEM 2021, weight: 750, days-pregnant: 268}";
        RationProblem problem = dairy("", dry).periods().get(0).problem();
        Ration ration = TWO_STEP.formulate(problem).balanced().orElseThrow().ration();
        assertThat(((DairyCow) problem.animal().orElseThrow().model())
                        .predict(ration)
                        .dcad()
                        .value())
                .isBetween(-200.0, -49.9);
        assertThat(problem.diet().orElseThrow().assumptions())
                .extracting(Warning::code)
                .contains("negative-dcad");
        assertThat(Report.of(
                                TWO_STEP,
                                dairy(
                                        "Corn silage, Grass silage, Wheat straw, Canola meal, Magnesium oxide, Salt",
                                        dry + "\nperiods: [{name: Close-up, days: 1}]"))
                        .warnings())
                .filteredOn(warning -> warning.code().equals("dcad-before-calving"))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("the cow of Close-up");
    }
}
