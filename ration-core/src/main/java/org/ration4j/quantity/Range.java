package org.ration4j.quantity;

import org.ration4j.internal.Require;

/**
 * The numbers from one end to the other, both included. Whoever hands it out says in which unit.
 *
 * @param from the lower end, or negative infinity
 * @param to the upper end, or positive infinity
 */
public record Range(double from, double to) {
    /** Checks that the ends are in order. */
    public Range {
        if (!(from <= to)) {
            throw Require.bad("A range runs from %s to %s; give two numbers, the lower one first", from, to);
        }
    }

    /** Whether the value lies within. */
    public boolean contains(double value) {
        return from <= value && value <= to;
    }
}
