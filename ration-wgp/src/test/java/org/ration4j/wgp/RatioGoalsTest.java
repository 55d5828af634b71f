package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.cost;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.NDF;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import org.junit.jupiter.api.Test;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.feed.Feed;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;

/** A MJ costs 0.2 in straw and 0.1 in barley. Ten kg are fed, and only the straw has fibre. */
class RatioGoalsTest {
    private static final TwoStep TWO_STEP = TwoStep.create();

    private static RationProblem.Builder feeds() {
        return RationProblem.builder()
                .feeds(
                        Feed.builder("Straw")
                                .pricePerKg(1)
                                .asFed(ME, megajoules(5))
                                .asFed(NDF, grams(700))
                                .build(),
                        Feed.builder("Barley")
                                .pricePerKg(1)
                                .asFed(ME, megajoules(10))
                                .asFed(NDF, grams(0))
                                .build());
    }

    /** Fibre asks for 5 kg of straw. A MJ may cost 25 % more than 0.1, so 10 kg must have 80 MJ: 4 kg of straw. */
    @Test
    void theCostGoalOfARatioObjectiveIsOnThatRatio() {
        TwoStepResult result =
                TWO_STEP.formulate(feeds().limit(Limit.on(asFed()).exactly(kilograms(10)))
                        .minimise(cost().per(total(ME)))
                        .goal(Goal.on(total(NDF), grams(3500))
                                .weight(100)
                                .under(Penalty.linear(1))
                                .leastCostRole(Goal.Role.NONE))
                        .costGoal(CostGoal.weight(1).over(Penalty.upTo(percent(25), 1)))
                        .build());
        assertThat(result.leastCost().orElseThrow()).hasToString("Barley 10 kg");
        assertThat(result.balanced().orElseThrow().ration().kilograms())
                .containsExactly(new double[] {4, 6}, within(1e-6));
    }

    /**
     * With s kg of straw in 2 kg of barley, fibre is 0.7 s / (s + 2), and the penalty 1 − 1.4 s / (s + 2). Its slope at
     * s = 2 is −2.8 / 16.
     */
    @Test
    void aShadowPriceCountsThatMoreStrawAlsoMakesTheRationLarger() {
        Sensitivity prices = TWO_STEP.sensitivity(
                        feeds().limit(Limit.on(amountOf("Barley")).exactly(kilograms(2)))
                                .limit(Limit.on(amountOf("Straw"))
                                        .atMost(kilograms(2))
                                        .named("straw"))
                                .goal(Goal.on(total(NDF).per(asFed()), percent(50))
                                        .weight(1)
                                        .under(Penalty.linear(1))
                                        .leastCostRole(Goal.Role.NONE))
                                .build(),
                        Stage.GOALS)
                .orElseThrow();
        assertThat(prices.limit("straw").get(0).price()).isCloseTo(-2.8 / 16, within(1e-6));
        assertThat(prices.notes()).anyMatch(note -> note.contains("small moves only"));
    }
}
