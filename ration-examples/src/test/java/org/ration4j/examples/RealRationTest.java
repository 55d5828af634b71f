package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.examples.Problems.dairy;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.io.Report;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Verdict;
import org.ration4j.warning.Warning;

/** Today's ration, as sources give it and as a report judges it. */
class RealRationTest {
    private static final String COW =
            "animal: {model: NASEM 2021, weight: 650, milk: 27.5, milk-fat: 4 %, milk-protein: 3.2 %, days-in-milk: 150, intake: 22 kg}\n";
    private static final String DRY = "animal: {model: NASEM 2021, weight: 720, days-pregnant: 235}\n";
    private static final String FEEDS =
            "Corn silage, Grass silage, Wheat straw, Corn grain, Canola meal, Limestone, Salt";

    private static String sound(double silage) {
        return "ration: {Corn silage: " + silage
                + " kg DM, Grass silage: 6 kg DM, Corn grain: 4 kg DM, Canola meal: 3.8 kg DM, Limestone: 0.1, Salt: 0.1}\n";
    }

    private static Period period(String keys) {
        return dairy(FEEDS, keys).periods().get(0);
    }

    private static Report judged(String keys) {
        return Report.ofGiven(dairy(FEEDS, keys));
    }

    /** Corn silage has 36 % of dry matter, and 18 lb are 8.16466 kg. */
    @ParameterizedTest
    @CsvSource({"9 kg DM, 25", "18 lb DM, 22.67962", "9 kg, 9", "100 %, 61.11111"})
    void anAmountMayBeOfDryMatter(String amount, double asFed) {
        assertThat(period(COW + "ration: {Corn silage: " + amount + "}")
                        .given()
                        .orElseThrow()
                        .kilogramsOf("Corn silage"))
                .isCloseTo(asFed, within(1e-5));
    }

    @Test
    void sharesNeedAnIntakeAndMustAddUp() {
        assertThat(period("intake: 10 kg\nration: {Corn silage: 60 %, Grass silage: 40 %}")
                        .given()
                        .orElseThrow()
                        .kilogramsOf("Grass silage"))
                .isCloseTo(10, within(1e-9));
        assertThatThrownBy(() -> period("ration: {Corn silage: 100 %}")).hasMessageContaining("needs an intake");
        assertThatThrownBy(() -> period(COW + "ration: {Corn silage: 60 %, Grass silage: 30 %}"))
                .hasMessageContaining("add up to 90 %");
    }

    @Test
    void theIntakeThatSharesAreOfIsACowsMeasuredIntake() {
        String shares = "ration: {Corn silage: 60 %, Grass silage: 40 %}\n";
        assertThat(period(COW.replace(", intake: 22 kg", "") + shares + "intake: 22 kg"))
                .isEqualTo(period(COW + shares));
        assertThatThrownBy(() -> period(COW + shares + "intake: 20 kg")).hasMessageContaining("keep one of the two");
        assertThatThrownBy(() -> period(shares + "intake: 3.4 %")).hasMessageContaining("an intake is a mass");
        assertThatThrownBy(() -> period(shares.replace(" %", "") + "intake: 20 kg"))
                .hasMessageContaining("as in '35 %'");
    }

    @Test
    void aPeriodMayGiveMassesWhereAnotherGivesShares() {
        Plan plan = dairy(
                FEEDS,
                "intake: 9 kg\nration: {Corn silage: 100 %}\nperiods: [{name: A, days: 1}, {name: B, days: 1, ration: {Corn silage: 20 kg}}]");
        assertThat(plan.periods().get(0).given().orElseThrow().kilogramsOf("Corn silage"))
                .isCloseTo(25, within(1e-9));
        assertThat(plan.periods().get(1).given().orElseThrow().kilogramsOf("Corn silage"))
                .isEqualTo(20);
    }

    /** The sound ration has 14 kg of dry matter besides its corn silage. */
    @ParameterizedTest
    @CsvSource({"7, true", "9, true", "6.8, false", "9.2, false"})
    void anIntakeWithinFivePerCentIsNoMiss(double silage, boolean met) {
        Period period = period(COW + sound(silage));
        assertThat(Evaluation.ofGiven(period.problem(), period.given().orElseThrow())
                        .limits())
                .noneMatch(result -> result.limit().name().equals("most NDF"))
                .filteredOn(result -> result.limit().name().equals("intake"))
                .singleElement()
                .matches(result -> (result.verdict() == Verdict.MET) == met);
    }

    @Test
    void aSoundRationDrawsNoVerdictAndShowsItsSharesOfNeed() {
        Report report = judged(COW + sound(8));
        assertThat(report.warnings()).extracting(Warning::code).containsOnly("needs-premix");
        assertThat(report.toText())
                .contains("% of")
                .containsPattern("\\n +NEL +[\\d.]+ Mcal +[\\d.]+ Mcal +1\\d\\d +█+\\|");
    }

    @Test
    void anOverfedDryCowAndAStarvedOneInMilkDrawWarnings() {
        assertThat(judged(DRY + "ration: {Corn silage: 11 kg DM, Canola meal: 2 kg DM}")
                        .warnings())
                .extracting(Warning::code)
                .contains("too-much-energy", "beyond-practice");
        assertThat(judged(COW + "ration: {Grass silage: 12 kg DM, Wheat straw: 10 kg DM}")
                        .warnings())
                .extracting(Warning::code)
                .contains("below-need");
    }

    @Test
    void aSteerOnGrainForASmallGainDrawsAWarning() {
        RationProblem steers = Problems.steers();
        RationProblem slow = steers.toBuilder()
                .animal(steers.animal().orElseThrow().gaining(kilograms(0.4)))
                .build();
        Ration grain =
                Ration.ofDryMatter(List.of(steers.feeds().get(0), steers.feeds().get(4)), 2, 4.5);
        assertThat(Report.ofGiven(Plan.of(List.of(Period.of("now", 1, slow).given(grain))))
                        .warnings())
                .extracting(Warning::code)
                .contains("above-need");
    }

    /** 10 kg of silage hold 26 g of Ca and 23 g of P, and the chalk 40 g of Ca. */
    @Test
    void aBlankInAMineralIsZeroInALimitOnCalciumPerPhosphorus() {
        Period period = period(COW.replace("}\n", "}\nlimits: [{name: ratio, of: Ca, per: P, min: 1.2}]\n"));
        Feed chalk = Feed.builder("Chalk")
                .group("mineral")
                .dryMatter(percent(100))
                .pricePerKg(10)
                .inDryMatter(Nutrient.CA, percent(40))
                .build();
        RationProblem problem = period.problem().toBuilder().feeds(chalk).build();
        Evaluation evaluation = Evaluation.ofGiven(
                problem, Ration.ofDryMatter(List.of(problem.feeds().get(0), chalk), 10, 0.1));
        assertThat(evaluation.limits().get(0).value().orElseThrow().base()).isCloseTo(66.0 / 23, within(1e-9));
    }
}
