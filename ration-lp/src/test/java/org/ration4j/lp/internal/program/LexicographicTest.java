package org.ration4j.lp.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.lp.internal.Programs;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Quality;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** x + y + z = 1, so the first objective, z, leaves x and y tied. */
class LexicographicTest {
    private static final List<Coefficients> OBJECTIVES = List.of(Coefficients.of(0, 0, 1), Coefficients.of(2, 1, -100));

    private static FeasibleRegion simplex() {
        return new FeasibleRegion(
                Collections.nCopies(3, new Column(0, 0, 1)),
                List.of(new Row(Coefficients.of(1, 1, 1), 1, 1)),
                List.of());
    }

    @Test
    void aLaterObjectiveOnlyBreaksTies() {
        Answer answer = Lexicographic.minimise(Programs.solver(), simplex(), OBJECTIVES);
        assertThat(answer.values()).containsExactly(0, 1, 0);
        assertThat(answer.quality()).isEqualTo(Quality.EXACT);
    }

    @Test
    void aLaterObjectiveThatFailsLeavesTheAnswerAndSaysSo() {
        Answer answer = Lexicographic.minimise(
                (region, objective, start, othersFollow) -> {
                    if (!othersFollow) {
                        throw Halt.numerical("on purpose");
                    }
                    return region.minimise(Programs.solver(), objective);
                },
                simplex(),
                OBJECTIVES,
                new double[0]);
        assertThat(answer.values()[2]).isZero();
        assertThat(answer.quality().settled()).isFalse();
    }
}
