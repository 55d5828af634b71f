package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.kilograms;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

class SlowPlanTest {
    /** The note goes by the plan's size, so nothing has to be solved. */
    private static List<String> notes(int weeks, Solver solver) {
        RationProblem week = RationProblem.builder()
                .feeds(IntStream.range(0, 30)
                        .mapToObj(
                                j -> Feed.builder("feed " + j).pricePerKg(1 + j).build())
                        .toList())
                .limit(Limit.on(asFed()).exactly(kilograms(10)))
                .build();
        Plan plan = Plan.of(IntStream.range(0, weeks)
                        .mapToObj(n -> Period.of("week " + n, 7, week))
                        .toList())
                .gradual(Closeness.penalised(kilograms(1), 1));
        return TwoStep.using(solver)
                .withTimeLimit(Duration.ofNanos(1))
                .formulate(plan)
                .notes();
    }

    @Test
    void aYearOfGradualChangeIsToldOfTheFasterSolver() {
        assertThat(notes(52, new OjAlgoSolver())).singleElement().asString().contains("ration-ortools");
    }

    @Test
    void aShortPlanOrAnotherSolverIsNot() {
        assertThat(notes(8, new OjAlgoSolver())).isEmpty();
        assertThat(notes(52, (program, time) -> Solution.stopped())).isEmpty();
    }
}
