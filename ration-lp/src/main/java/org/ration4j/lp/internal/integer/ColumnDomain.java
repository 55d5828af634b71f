package org.ration4j.lp.internal.integer;

import org.ration4j.internal.Tolerances;

/**
 * A column's integrality and semi-continuity: it is a multiple of a step, and either zero or at least some value.
 *
 * @param period the period that it belongs to, by any number that tells periods apart
 * @param column the column
 * @param step the step; zero for none
 * @param least the least value above zero, itself a multiple of the step; zero for none
 */
public record ColumnDomain(int period, int column, double step, double least) {
    /** Rounding moves a value by far less than this share of a step. */
    private static final double ROUND_OFF = Tolerances.INTEGRALITY / 10;

    /** Raises the least value to a whole step. */
    public ColumnDomain {
        least = step > 0 ? step * Math.ceil(least / step - ROUND_OFF) + 0.0 : least;
    }

    /** The greatest value allowed that is not above this one, allowing for round-off. */
    double below(double value) {
        if (least > 0 && value < least * (1 - ROUND_OFF)) {
            return 0;
        }
        return step > 0 ? step * Math.floor(value / step + ROUND_OFF) : Math.max(value, least > 0 ? least : value);
    }

    /** The least value allowed that is not below this one, allowing for round-off. */
    double above(double value) {
        if (least > 0 && value < least) {
            return value <= least * ROUND_OFF ? 0 : least;
        }
        return step > 0 ? step * Math.ceil(value / step - ROUND_OFF) + 0.0 : value;
    }
}
