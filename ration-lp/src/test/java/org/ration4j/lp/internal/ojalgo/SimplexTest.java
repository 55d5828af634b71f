package org.ration4j.lp.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ration4j.lp.internal.check.Scales;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

class SimplexTest {
    @Test
    void eachWarmSolveHasTheTimeThatItIsGiven() {
        List<Row> pairs = IntStream.range(0, 100)
                .mapToObj(i -> new Row(Coefficients.startingAt(2 * i, 1, 2), 1, Double.POSITIVE_INFINITY))
                .toList();
        LinearProgram program = new LinearProgram(Collections.nCopies(200, new Column(1, 0, 9)), pairs);
        Simplex simplex = new Simplex(program, Scales.byLimits(program), 1, false);
        assertThat(simplex.solve(Duration.ofDays(1)).getState().isOptimal()).isTrue();

        IntStream.range(0, 100).forEach(i -> simplex.bound(2 * i + 1, 0, 0));
        assertThat(simplex.solve(Duration.ZERO).getState().isOptimal()).isFalse();
    }
}
