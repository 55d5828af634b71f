package org.ration4j.lp.internal.check;

import java.util.OptionalDouble;
import org.ration4j.internal.Tolerances;

/**
 * How far an answer can be relied on to be the best. That it meets the limits is always checked.
 *
 * @param gap for a mixed-integer program, the fraction by which the first objective may lie above its optimum
 * @param timedOut whether the clock ended the search for the first objective
 * @param proven false for the optimum of a local search. A scan of all that a single value can be counts as global, though it could
 * miss a valley between two points of its grid.
 * @param settled false if a later objective could not be minimised, so that ties are left as they fell
 */
public record Quality(OptionalDouble gap, boolean timedOut, boolean proven, boolean settled) {
    /** That of a linear optimum. */
    public static final Quality EXACT = new Quality(OptionalDouble.empty(), false, true, true);

    /**
     * That of an integer search, from its incumbent's objective and its lower bound. An objective of zero has no fractions, so
     * a gap below it counts as 1.
     */
    public static Quality ofSearch(double objective, double bound, boolean finished) {
        double above = objective - bound;
        double gap;
        if (objective == 0) {
            gap = above > Tolerances.ZERO && !finished ? 1 : 0;
        } else {
            gap = above > 2 * Tolerances.OPTIMALITY * Math.abs(objective) ? above / Math.abs(objective) : 0;
        }
        return new Quality(OptionalDouble.of(gap), !finished, true, true);
    }

    /** For a local optimum. */
    public Quality unproven() {
        return new Quality(gap, timedOut, false, settled);
    }

    /** With ties left as they fell. */
    public Quality unsettled() {
        return new Quality(gap, timedOut, proven, false);
    }

    /** For an iteration that was cut short, so that not even a gap is known. */
    public Quality abandoned(boolean forLackOfTime) {
        return new Quality(OptionalDouble.empty(), forLackOfTime, false, settled);
    }

    /** Given that a last step of Dinkelbach's method, of this quality, has found nothing better. That step's objective is all but
     * zero, so a relative gap in it is no gap in the ratio. */
    public Quality confirmedBy(Quality search) {
        return search.timedOut
                ? abandoned(true)
                : new Quality(gap.isPresent() ? OptionalDouble.of(0) : gap, false, proven && search.proven, settled);
    }
}
