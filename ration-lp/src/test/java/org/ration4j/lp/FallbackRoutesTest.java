package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.kilograms;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ration4j.feed.Ration;
import org.ration4j.lp.internal.ojalgo.Route;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** The routes behind the default one are seldom reached, so they are put to work here. */
class FallbackRoutesTest {
    @ParameterizedTest
    @EnumSource(Route.class)
    void everyRouteAloneGivesACheckedOptimum(Route route) {
        Solver alone = new Solver() {
            @Override
            public Solution solve(LinearProgram program, Duration timeLimit) {
                return route.solve(program, timeLimit);
            }
        };
        Ration ration =
                LeastCost.using(alone).formulate(Witte.PROBLEM).orElseThrow().ration();
        assertThat(ration.kilograms()).containsExactly(Witte.OPTIMUM, within(1e-9));

        // With 5 kg in all, protein is slack and fat binds: 0.5 a + 0.2 (5 - a) = 1.5.
        RationProblem batch = Witte.PROBLEM.toBuilder()
                .limit(Limit.on(asFed()).exactly(kilograms(5)))
                .build();
        assertThat(LeastCost.using(alone)
                        .formulate(batch)
                        .orElseThrow()
                        .ration()
                        .kilogramsOf("first"))
                .isCloseTo(5 / 3.0, within(1e-9));
    }

    @Test
    void aFailedCheckMovesOnToTheFallback() {
        Solver unreliable = new Solver() {
            @Override
            public Solution solve(LinearProgram program, Duration timeLimit) {
                return Solution.optimal(
                        new double[] {3, 3}, new double[program.rows().size()]);
            }

            @Override
            public Optional<Solver> fallback() {
                return Optional.of(new OjAlgoSolver());
            }
        };
        assertThat(LeastCost.using(unreliable)
                        .formulate(Witte.PROBLEM)
                        .orElseThrow()
                        .ration()
                        .kilograms())
                .containsExactly(Witte.OPTIMUM, within(1e-9));
    }
}
