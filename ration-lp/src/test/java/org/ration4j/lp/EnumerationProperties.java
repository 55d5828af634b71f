package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;

/** The integer search against plain enumeration. */
@AddLifecycleHook(Tries.class)
class EnumerationProperties {
    private static final double ROUNDING = 1e-7;

    @Property(seed = "51", tries = 600)
    void theLeastCostIsThatOfTheCheapestOfAllRations(@ForAll long seed) {
        TinyProblem tiny = TinyProblem.weighed(seed);
        double least = Enumeration.leastCost(tiny);
        Outcome<Formulation> outcome = LeastCost.create().formulate(tiny.problem());
        switch (statusOf(least)) {
            case INFEASIBLE -> assertThat(outcome).as("%s", tiny).isInstanceOf(Outcome.Infeasible.class);
            case UNBOUNDED -> assertThat(outcome).as("%s", tiny).isInstanceOf(Outcome.Unbounded.class);
            default -> {
                assertThat(outcome).as("%s", tiny).isInstanceOf(Outcome.Solved.class);
                double cost = outcome.orElseThrow().ration().cost().orElseThrow();
                double gap = outcome.orElseThrow().gap().orElseThrow();
                assertThat(gap).as("the gap of %s", tiny).isBetween(0.0, 1e-4);
                assertThat(cost)
                        .as("the cost of %s", tiny)
                        .isBetween(least - ROUNDING, least + gap * Math.abs(cost) + ROUNDING);
            }
        }
    }

    @Property(seed = "52", tries = 600)
    void theSolverFindsTheBestOfAllPointsWhereColumnsAreOpenOnEitherSide(@ForAll long seed) {
        TinyProblem tiny = TinyProblem.stepped(seed);
        double least = Enumeration.leastCost(tiny);
        LinearProgram program = OpenProgram.of(tiny, new SplittableRandom(seed).split());
        Solution solution = new OjAlgoSolver().solve(program, Duration.ofSeconds(20));
        assertThat(solution.status()).as("%s", program).isEqualTo(statusOf(least));
        if (Double.isFinite(least)) {
            double[] values = solution.values();
            double cost = IntStream.range(0, values.length)
                    .mapToDouble(j -> program.columns().get(j).cost() * values[j])
                    .sum();
            assertThat(cost).as("the cost of %s", program).isCloseTo(least, within(ROUNDING));
            assertThat(solution.bound().orElseThrow())
                    .as("the bound of %s", program)
                    .isCloseTo(least, within(ROUNDING));
        }
    }

    /** Also demands that most tries have an optimum, and that the other outcomes occur. */
    private static Solution.Status statusOf(double least) {
        Solution.Status status = Double.isFinite(least)
                ? Solution.Status.OPTIMAL
                : least > 0 ? Solution.Status.INFEASIBLE : Solution.Status.UNBOUNDED;
        Statistics.label("outcome").collect(status).coverage(seen -> {
            seen.check(Solution.Status.OPTIMAL).percentage(share -> share > 70);
            seen.check(Solution.Status.INFEASIBLE).count(count -> count > 0);
            seen.check(Solution.Status.UNBOUNDED).count(count -> count > 0);
        });
        return status;
    }
}
