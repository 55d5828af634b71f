package org.ration4j.lp.internal.integer;

import org.jspecify.annotations.Nullable;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;

/** Solves a mixed-integer program, for one objective after another. */
public interface IntegerSearch {
    /**
     * The best point, with its gap. Halts if it has no point and cannot say that there is none.
     *
     * @param problem after the first call, the same with a further row that keeps the last objective where it is
     * @param root its checked optimum
     * @param incumbent a checked point that keeps the integer constraints, if there is one
     */
    Answer minimise(CheckedSolver solver, LpRelaxation problem, Answer root, @Nullable Answer incumbent);
}
