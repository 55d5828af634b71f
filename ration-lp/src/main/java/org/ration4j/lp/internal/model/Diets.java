package org.ration4j.lp.internal.model;

import java.util.Optional;
import org.ration4j.problem.Diet;
import org.ration4j.problem.RationProblem;

/** Tells diets apart by their number of values. With none a problem is linear, and with one all of its range can be scanned. */
public final class Diets {
    private Diets() {}

    /** A problem's diet, if it has values to hold. */
    public static Optional<Diet> of(RationProblem problem) {
        return problem.diet().filter(diet -> anyValues(diet).length > 0);
    }

    /** The same, if it has just one value and its equations are of one piece. */
    public static Optional<Diet> ofOneValue(RationProblem problem) {
        return problem.diet().filter(diet -> anyValues(diet).length == 1 && pieces(diet) == 1);
    }

    /** The number of pieces of its equations. */
    public static int pieces(Diet diet) {
        return diet.pieces(anyValues(diet)).size();
    }

    private static double[] anyValues(Diet diet) {
        return diet.start(diet.searched().range().from());
    }
}
