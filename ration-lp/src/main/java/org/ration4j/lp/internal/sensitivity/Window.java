package org.ration4j.lp.internal.sensitivity;

import org.ration4j.quantity.Range;

/** A ratio test: the steps, around zero, that keep a set of linear functions at or above zero. */
final class Window {
    private double from = Double.NEGATIVE_INFINITY;
    private double to = Double.POSITIVE_INFINITY;

    /** Keeps value + step × slope ≥ 0, for a value that is at least zero but for rounding. */
    void keep(double value, double slope) {
        if (slope > 0) {
            from = Math.max(from, -Math.max(0, value) / slope);
        } else if (slope < 0) {
            to = Math.min(to, Math.max(0, value) / -slope);
        }
    }

    Range range() {
        return new Range(from, to);
    }
}
