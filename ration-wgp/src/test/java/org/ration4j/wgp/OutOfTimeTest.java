package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.lp.LeastCost;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Formulation;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;
import org.ration4j.warning.Warning;

/** A search that runs out of time says how far its ration may be from the best. No clock runs: the solver pretends. */
class OutOfTimeTest {
    private static final Solver STOPPING_AT_THE_BEST = new Solver() {
        @Override
        public Solution solve(LinearProgram program, Duration timeLimit) {
            Solution best = new OjAlgoSolver().solve(program, timeLimit);
            return program.hasIntegers() ? Solution.stopped(best.values()) : best;
        }

        @Override
        public boolean handlesIntegers() {
            return true;
        }
    };

    private static RationProblem.Builder bags() {
        return RationProblem.builder()
                .feeds(Feed.builder("Meal")
                        .pricePerKg(2)
                        .asFed(CP, grams(400))
                        .asFed(P, grams(6))
                        .build())
                .limit(Limit.on(amountOf("Meal")).step(kilograms(1)))
                .limit(Limit.on(total(CP)).atLeast(grams(1000)));
    }

    private static Warning warning(String code, Quantity miss) {
        return new Warning(code, List.of(), List.of(), List.of(miss));
    }

    /** Loose meal would do with 2.5 kg, and three bags are a fifth more. */
    @Test
    void theCostMayBeAFifthAboveTheLeast() {
        Formulation found =
                LeastCost.using(STOPPING_AT_THE_BEST).formulate(bags().build()).orElseThrow();
        assertThat(found).hasToString("Meal 3 kg");
        assertThat(found.warnings()).containsExactly(warning("time-limit-cost", percent(20)));
    }

    @Test
    void anotherObjectiveIsNotCalledACost() {
        assertThat(LeastCost.using(STOPPING_AT_THE_BEST)
                        .formulate(bags().minimise(total(P)).build())
                        .orElseThrow()
                        .warnings())
                .containsExactly(warning("time-limit-objective", percent(20)));
    }

    /** Loose meal would meet the target, so all of the penalty is in doubt: 20 % over, at a weight of 10. */
    @Test
    void aPenaltyIsInDoubtByPoints() {
        RationProblem problem = bags().goal(Goal.on(total(CP), grams(1000))
                        .named("protein")
                        .weight(10)
                        .over(Penalty.linear(1)))
                .build();
        Formulation found = TwoStep.using(STOPPING_AT_THE_BEST).balance(problem).orElseThrow();
        assertThat(found).hasToString("Meal 3 kg");
        assertThat(found.warnings()).contains(warning("time-limit-penalty", Quantity.of(2, Unit.ONE)));
    }
}
