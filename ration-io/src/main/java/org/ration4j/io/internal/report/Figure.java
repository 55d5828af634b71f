package org.ration4j.io.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.Words;

/**
 * A number in a report.
 *
 * @param value the number
 * @param decimals the places that are shown
 */
record Figure(double value, int decimals) {
    private static final int SIGNIFICANT = 4;

    /** To four significant digits, so that a trace never shows as zero. */
    static Figure of(double value) {
        boolean sized = value != 0 && Double.isFinite(value);
        return new Figure(
                value,
                sized
                        ? Math.max(
                                0,
                                Math.min(
                                        12,
                                        SIGNIFICANT
                                                - 1
                                                - (int) Math.floor(
                                                        Math.log10(Math.abs(value) * (1 + Tolerances.ZERO)))))
                        : 0);
    }

    /** Money: at least two places. */
    static Figure money(double value) {
        return new Figure(value, Math.max(2, of(value).decimals()));
    }

    /** A fraction in per cent, to one place. */
    static Figure percent(double fraction) {
        return new Figure(100 * fraction, 1);
    }

    @Override
    public String toString() {
        if (!Double.isFinite(value)) {
            return "no end";
        }
        return Math.abs(value) >= 1e12
                ? Words.number(value, SIGNIFICANT)
                : BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString();
    }
}
