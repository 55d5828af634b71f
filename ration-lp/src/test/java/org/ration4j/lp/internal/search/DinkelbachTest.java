package org.ration4j.lp.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ration4j.lp.internal.Programs;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.program.Program;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Row;

/** The corners of 1 ≤ x ≤ 3, 1 ≤ y ≤ 2 give (3 x + y) / (x + 2 y) as 4/3, 1, 2 and 11/7. */
class DinkelbachTest {
    private static final Coefficients ABOVE = Coefficients.of(3, 1);
    private static final Coefficients BELOW = Coefficients.of(1, 2);

    private static Dinkelbach.Step<Double> at(double lambda) {
        Model box = Programs.model(2, new Row(Coefficients.of(1, 0), 1, 3), new Row(Coefficients.of(0, 1), 1, 2));
        return new Dinkelbach.Step<>(
                lambda, new Program(Programs.solver(), box).minimise(ABOVE.plus(-lambda, BELOW)), ABOVE, BELOW);
    }

    @Test
    void theLeastRatioIsNotAtTheLeastNumerator() {
        Dinkelbach.Step<Double> best = Dinkelbach.minimise(at(0), DinkelbachTest::at);
        assertThat(best.answer().values()).containsExactly(1, 2);
        assertThat(best.answer().quality().proven()).isTrue();
    }

    @Test
    void aStepThatHaltsLeavesThePointBeforeItUnproven() {
        Dinkelbach.Step<Double> best = Dinkelbach.minimise(at(0), lambda -> {
            throw Halt.numerical("on purpose");
        });
        assertThat(best.answer().values()).containsExactly(1, 1);
        assertThat(best.answer().quality().proven()).isFalse();
    }
}
