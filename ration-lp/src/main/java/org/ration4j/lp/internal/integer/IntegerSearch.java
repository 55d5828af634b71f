package org.ration4j.lp.internal.integer;

import org.jspecify.annotations.Nullable;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.stop.TimeBudget;

/** Finds the best point that keeps the rules, for one objective after another. */
public interface IntegerSearch {
    /**
     * Halts if it has no point and cannot say that there is none.
     *
     * @param problem after the first call, the same with a further row that keeps the last objective where it is
     * @param root its checked optimum
     * @param known a checked point that keeps the rules, if there is one
     */
    SearchResult minimise(LpRelaxation problem, Answer root, @Nullable Answer known, TimeBudget budget);
}
