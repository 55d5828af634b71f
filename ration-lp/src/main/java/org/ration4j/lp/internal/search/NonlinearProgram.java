package org.ration4j.lp.internal.search;

import org.ration4j.lp.internal.stage.StageSolution;

/**
 * A program that is linear once a few values are held, which are themselves functions of the point: what {@link SuccessiveLp}
 * solves. An instance holds one set of values, and is immutable.
 */
interface NonlinearProgram {
    /** The values that are held. */
    double[] values();

    /** The same program, holding the values that a point has. */
    NonlinearProgram heldAt(double[] point);

    /** The linear program, as if these values were the same at every point. */
    StageProgram linear();

    /**
     * The linear program that is true to first order around a point which has these values.
     *
     * @param step how many steps have gone before
     */
    StageProgram linearisedAt(double[] point, int step);

    /** Whether a point which has these values meets the true limits. */
    boolean admits(double[] point);

    /** Whether one solution is known to be worse than another, by the true objectives. */
    boolean isWorse(StageSolution solution, StageSolution than);

    /** The region for the first step. */
    TrustRegion trustRegion();

    /** Whether a step to a feasible point may be the last. */
    boolean mayEndAfter(SuccessiveLp.Step step);
}
