package org.ration4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PairwiseWeightsTest {
    @Test
    void judgementsThatAgreeGiveTheirOwnProportions() {
        PairwiseWeights result = PairwiseWeights.builder()
                .prefer("MP", "ME", 2)
                .prefer("ME", "Ca", 3)
                .prefer("MP", "Ca", 6)
                .build();
        assertThat(result.weights().values().stream().mapToDouble(w -> w).toArray())
                .containsExactly(new double[] {0.6, 0.3, 0.1}, within(1e-12));
        assertThat(result.consistencyRatio()).isCloseTo(0, within(1e-12));
    }

    /** For three items the eigenvector is the rows' geometric means, and the eigenvalue is 1 + r + 1/r with r³ = ab × bc / ac. */
    @Test
    void judgementsThatDisagreeMatchTheClosedForm() {
        PairwiseWeights result = PairwiseWeights.builder()
                .prefer("a", "b", 3)
                .prefer("b", "c", 3)
                .prefer("a", "c", 5)
                .build();
        double r = Math.cbrt(9 / 5.0);
        assertThat(result.weights().get("a"))
                .isCloseTo(Math.cbrt(15) / (Math.cbrt(15) + 1 + Math.cbrt(1 / 15.0)), within(1e-12));
        assertThat(result.consistencyRatio()).isCloseTo((r + 1 / r - 2) / 2 / 0.58, within(1e-12));
    }
}
