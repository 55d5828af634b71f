package org.ration4j.lp.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ration4j.lp.internal.Programs;
import org.ration4j.solver.LinearProgram.Row;

class CuttingPlanesTest {
    private final List<Row> cuts = new ArrayList<>();

    /** The most of 3 x + 4 y in the unit circle is 5. */
    private Optional<Answer> inTheCircle(int rounds) {
        return CuttingPlanes.solve(
                rounds,
                () -> Programs.solver().solve(Programs.of(1, new double[] {-3, -4}, cuts.toArray(Row[]::new))),
                answer -> {
                    double radius = Math.hypot(answer.values()[0], answer.values()[1]);
                    return radius > 1 + 1e-6 && cuts.add(Programs.atMost(radius, answer.values()));
                });
    }

    @Test
    void tangentsCloseInOnACurvedEdge() {
        assertThat(inTheCircle(100).orElseThrow().objective()).isCloseTo(-5, within(1e-5));
    }

    @Test
    void aPointThatIsStillCutOffIsNoAnswer() {
        assertThat(inTheCircle(2)).isEmpty();
    }
}
