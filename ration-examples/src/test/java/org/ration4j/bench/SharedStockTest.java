package org.ration4j.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.tonnes;

import org.junit.jupiter.api.Test;
import org.ration4j.examples.OrToolsSolver;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.problem.Stock;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solver;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;

/** Plans that are large enough for the default solver to take them apart. */
class SharedStockTest {
    private static final Plan PLAN = Cases.sharedStock(7);

    @Test
    void solvedPartByPartTheyReachOrToolsOptimumWithNoFallback() {
        Plan plan = PLAN.withStock(PLAN.stocks().get(0).thenBuyAt(60));
        Solver withoutFallback = (program, time) -> new OjAlgoSolver().solve(program, time);
        PlanResult ours = TwoStep.using(withoutFallback).formulate(plan);
        PlanResult theirs = TwoStep.using(new OrToolsSolver()).formulate(plan);
        assertThat(ours.solvedTogether()).isTrue();
        assertThat(ours.leastCost().orElseThrow().cost().orElseThrow())
                .isCloseTo(theirs.leastCost().orElseThrow().cost().orElseThrow(), withinPercentage(1e-5));
        assertThat(ours.balanced().orElseThrow().penalty())
                .isCloseTo(theirs.balanced().orElseThrow().penalty(), withinPercentage(1e-4));
    }

    @Test
    void aStockThatCannotSufficeLeavesNoRation() {
        Plan plan = PLAN;
        for (int j = 0; j < 60; j += 10) {
            plan = plan.withStock(Stock.of("feed " + j, tonnes(0)));
        }
        // Every group needs a little of a feed of which there is none.
        plan = plan.periods(plan.periods().stream()
                .map(period -> period.problem(period.problem().toBuilder()
                        .limit(Limit.on(amountOf("feed 10")).atLeast(grams(10)))
                        .build()))
                .toList());
        assertThat(TwoStep.create().formulate(plan).leastCost()).isInstanceOf(Outcome.Infeasible.class);
    }

    @Test
    void aHundredWeighedFormulasGetARationWithinTheirStock() {
        Feeding feeding = TwoStep.create()
                .withGap(0.01)
                .formulate(Mills.formulas(100, 1))
                .leastCost()
                .orElseThrow();
        assertThat(feeding.stocks())
                .allMatch(use -> use.used() <= use.stock().amount().base() * (1 + 1e-6));
        assertThat(feeding.periods())
                .allMatch(period -> period.daily().evaluation().meets(Stage.LEAST_COST));
        assertThat(feeding.periods().get(0).daily().gap().orElseThrow()).isLessThanOrEqualTo(0.01);
    }

    /** A larger herd has no dense route to fall back on. */
    @Test
    void aHerdOfCowsNeedsNoFallback() {
        Solver withoutFallback = (program, time) -> new OjAlgoSolver().solve(program, time);
        assertThat(TwoStep.using(withoutFallback)
                        .formulate(Herds.of(Herds.animal("dairy/cow"), 8))
                        .balanced()
                        .orElseThrow()
                        .periods())
                .allMatch(period -> period.daily().evaluation().meets(Stage.GOALS));
    }
}
