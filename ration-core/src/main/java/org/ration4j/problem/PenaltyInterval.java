package org.ration4j.problem;

import org.ration4j.internal.Require;

/**
 * A stretch of deviation, from the previous interval's edge to its own, and what deviation costs there.
 *
 * @param edge where it ends, as a fraction of the target (0.05 is 5 %); infinite if it is open
 * @param slope the penalty for a deviation as large as the target, before the goal's weight
 */
public record PenaltyInterval(double edge, double slope) {
    /** Checks that neither is negative or NaN. */
    public PenaltyInterval {
        if (!(edge >= 0 && slope >= 0 && Double.isFinite(slope))) {
            throw Require.bad("A penalty interval has edge %s and slope %s; give numbers of 0 or more", edge, slope);
        }
    }
}
