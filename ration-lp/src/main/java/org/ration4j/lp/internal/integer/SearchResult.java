package org.ration4j.lp.internal.integer;

import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;

/**
 * What a search came to.
 *
 * @param answer the best checked point, or the verdict that there is none
 * @param bound no point that keeps the rules is lower
 * @param finished false if the clock ended it
 */
public record SearchResult(Answer answer, double bound, boolean finished) {
    /** The fraction of the answer by which it may lie above the optimum. Zero has no fractions, so a gap below it counts as 1. */
    public double gap() {
        double above = answer.objective() - bound;
        if (answer.objective() == 0) {
            return above > Tolerances.ZERO && !finished ? 1 : 0;
        }
        return above > 2 * Tolerances.OPTIMALITY * Math.abs(answer.objective())
                ? above / Math.abs(answer.objective())
                : 0;
    }
}
