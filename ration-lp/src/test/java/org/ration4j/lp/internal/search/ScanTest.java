package org.ration4j.lp.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.ration4j.quantity.Range;

class ScanTest {
    private static double least(DoubleUnaryOperator function) {
        return new Scan<Double>(x -> x, (x, y) -> function.applyAsDouble(x) < function.applyAsDouble(y))
                .best(new Range(0, 16), unused -> Scan.FINE);
    }

    /** On the grid the valley at 3 looks the better: 0 there, against 0.5 at 11 and 12. */
    @Test
    void everyValleyIsSearchedToItsFloor() {
        assertThat(least(x -> Math.min(Math.abs(x - 3), 3 * Math.abs(x - 11.5) - 1)))
                .isCloseTo(11.5, within(2e-5));
    }

    @Test
    void anEndOfTheRangeIsReachedExactly() {
        assertThat(least(x -> -x)).isEqualTo(16);
    }
}
