package org.ration4j.lp.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ration4j.lp.internal.Programs;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;

/** x + y ≥ 4 and x ≤ 3, at a cost 2 x + 3 y that should not pass 6. Each unit beyond that carries a penalty of 0.5. */
class DualStartTest {
    private static final LinearProgram GOAL = Programs.of(
            Programs.OPEN,
            new double[] {0, 0, 1},
            Programs.atLeast(4, 1, 1),
            Programs.atMost(3, 1),
            Programs.atMost(6, 2, 3, -2));

    @Test
    void theCrashGivesTheCostGoalItsSlope() {
        assertThat(DualStart.crash(GOAL)).containsExactly(0, 0, -0.5);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, -0.5", "1.5, -0.5, -0.5", "7, -3, -0.1"})
    void anyStartGivesTheProgramsOwnPointAndDuals(double first, double second, double third) {
        Solution solution = DualStart.solve(
                GOAL,
                new double[] {first, second, third},
                restated -> Route.DIRECT.solve(restated, Duration.ofDays(1)));
        assertThat(solution.values()).containsExactly(new double[] {3, 1, 1.5}, within(1e-9));
        assertThat(solution.duals()).containsExactly(new double[] {1.5, -0.5, -0.5}, within(1e-9));
    }
}
