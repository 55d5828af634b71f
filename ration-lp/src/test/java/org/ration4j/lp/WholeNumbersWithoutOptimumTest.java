package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;

/** What the default solver says of a program with integers that has no best point. */
class WholeNumbersWithoutOptimumTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    /** Ever more of a free amount is ever better, beside bags of 2 kg that must make up a mass. */
    private static Solution.Status status(double kilograms, Duration time) {
        return new OjAlgoSolver()
                .solve(
                        new LinearProgram(
                                List.of(new Column(-1, 0, OPEN), new Column(1, 0, 10, true)),
                                List.of(new Row(Coefficients.of(0, 2), kilograms, kilograms))),
                        time)
                .status();
    }

    @Test
    void itIsUnboundedIfTheBagsFit() {
        assertThat(status(4, Duration.ofDays(1))).isEqualTo(Solution.Status.UNBOUNDED);
    }

    @Test
    void itIsInfeasibleIfTheyDoNot() {
        assertThat(status(3, Duration.ofDays(1))).isEqualTo(Solution.Status.INFEASIBLE);
    }

    @Test
    void withoutAnyTimeItIsNeither() {
        assertThat(status(4, Duration.ZERO)).isEqualTo(Solution.Status.STOPPED);
    }
}
