package org.ration4j.lp.internal.program;

import java.util.OptionalDouble;
import org.ration4j.lp.internal.check.Answer;

/**
 * The verdict on some objectives in order, and how far it can be relied on.
 *
 * @param answer the checked verdict
 * @param gap with weighable amounts, the fraction by which the first objective may lie above its optimum
 * @param timedOut whether the clock ended the search for the first objective
 * @param proven false if what is not linear was only corrected for, so that a better ration may exist
 * @param settled false if a later objective could not be minimised, so that ties are left as they fell
 */
public record Optimum(Answer answer, OptionalDouble gap, boolean timedOut, boolean proven, boolean settled) {
    /** The same, but not proven the best unless this holds. */
    public Optimum provenIf(boolean holds) {
        return new Optimum(answer, gap, timedOut, proven && holds, settled);
    }

    /** The same ration, of which nothing is known but that it meets the limits. */
    public Optimum withoutProof(boolean forLackOfTime) {
        return new Optimum(answer, OptionalDouble.empty(), forLackOfTime, false, settled);
    }

    /** The same ration, given that another search has found none that is better. */
    public Optimum confirmedBy(Optimum search) {
        return search.timedOut
                ? withoutProof(true)
                : new Optimum(
                        answer, gap.isPresent() ? OptionalDouble.of(0) : gap, false, proven && search.proven, settled);
    }

    static Optimum exact(Answer answer, boolean settled) {
        return new Optimum(answer, OptionalDouble.empty(), false, true, settled);
    }
}
