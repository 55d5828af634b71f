package org.ration4j.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Period;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;

/** A farmer's ration of 5 kg hay and 1 kg barley: 5.2 kg of dry matter, 53.4 MJ, 21.5 g Ca and no P. */
class EvaluationTest {
    private static final Feed HAY = Feed.builder("Hay")
            .group("forage")
            .dryMatter(percent(86))
            .pricePerKg(15)
            .inDryMatter(ME, megajoules(10))
            .inDryMatter(CA, percent(0.5))
            .asFed(P, grams(0))
            .build();
    private static final Feed BARLEY = Feed.builder("Barley")
            .dryMatter(percent(90))
            .pricePerKg(30)
            .asFed(ME, megajoules(10.4))
            .asFed(CA, grams(0))
            .asFed(P, grams(0))
            .asFed(CP, percent(11))
            .build();
    private static final Ration TODAY = Ration.of(BARLEY, grams(1000)).with(HAY, kilograms(5));

    private static Evaluation evaluate(UnaryOperator<RationProblem.Builder> ask) {
        return Evaluation.of(
                ask.apply(RationProblem.builder().feeds(HAY, BARLEY)).build(), TODAY);
    }

    @Test
    void suppliesCoverJustTheNutrientsThatAreKnownInEveryFeed() {
        Evaluation today = evaluate(problem -> problem);
        assertThat(today.supplies()).hasToString("{Ca=21.5 g, ME=53.4 MJ, P=0 g}");
        assertThat(today.contributions(total(ME))).hasToString("{Hay=43 MJ, Barley=10.4 MJ}");
        assertThat(today.ration().cost()).hasValue(105);
    }

    @Test
    void brokenLimitsComeInTheirOwnUnitsAndByStage() {
        Evaluation today = evaluate(problem -> problem.limit(
                        Limit.on(dryMatter().fromGroup("forage").per(dryMatter()))
                                .atMost(percent(80))
                                .onlyIn(Stage.GOALS))
                .limit(Limit.on(amountOf(HAY)).atMost(kilograms(5))));
        assertThat(today.brokenLimits(Stage.LEAST_COST)).isEmpty();
        assertThat(today.brokenLimits(Stage.GOALS))
                .singleElement()
                .satisfies(broken -> assertThat(broken.value().orElseThrow()).hasToString("82.6923 %"));
    }

    @Test
    void aGoalGivesItsDeviationIntervalAndPenalty() {
        Evaluation today = evaluate(problem -> problem.goal(
                                Goal.on(total(ME), megajoules(50)).weight(70).over(percent(1), percent(10)))
                        .goal(Goal.on(total(CA), grams(43)).weight(2).under(percent(2), percent(20)))
                        .costGoal(CostGoal.weight(90).over(percent(4), percent(10))))
                .withLeastCost(100);
        assertThat(today.goals()).extracting(GoalResult::interval).containsExactly(2, 3);
        assertThat(today.goals()).extracting(GoalResult::verdict).containsExactly(Verdict.MET, Verdict.BROKEN);
        assertThat(today.totalDeviation()).isCloseTo(0.068 + 0.5, within(1e-12));
        assertThat(today.penalty())
                .isCloseTo(70 * (0.01 + 5 * 0.058) + 2 * (0.02 + 5 * 0.48) + 90 * (0.04 + 5 * 0.01), within(1e-10));
    }

    @Test
    void aRatioOverZeroIsUndefined() {
        Ratio ratio = total(CA).per(total(P));
        Evaluation today = evaluate(problem -> problem.limit(Limit.on(ratio).atLeast(1.5))
                .goal(Goal.on(ratio, 2).under(Penalty.linear(1))));
        assertThat(today.ratio(ratio)).isEmpty();
        assertThat(today.limits().get(0).verdict()).isEqualTo(Verdict.UNDEFINED);
        assertThat(today.goals().get(0).verdict()).isEqualTo(Verdict.UNDEFINED);
        assertThat(today.goals().get(0).deviation()).isEmpty();
    }

    @Test
    void aFeedThatTheProblemLacksIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Evaluation.of(RationProblem.builder().feeds(HAY).build(), TODAY))
                .withMessageContaining("'Barley'");
    }

    @Test
    void todaysRationFollowsItsPeriodToNewPrices() {
        Feed hay = Feed.builder("Hay").pricePerKg(2).build();
        RationProblem before = RationProblem.builder().feeds(hay).build();
        Period period = Period.of("now", 1, before).given(Ration.of(hay, Quantity.kilograms(5)));
        assertThat(period.problem(before.withPrice("Hay", 3))
                        .given()
                        .orElseThrow()
                        .cost())
                .hasValue(15);
    }
}
