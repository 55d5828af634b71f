package org.ration4j.lp.internal.integer;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.ojalgo.BlockStructure;
import org.ration4j.lp.internal.ojalgo.Restriction;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.solver.LinearProgram;

/**
 * A first incumbent for many tied periods, where the tree would take hours to reach one, by relax-and-fix. From the optimum of the LP
 * relaxation, each period in turn is solved under its integer constraints, with all others fixed where they stand.
 */
final class RelaxAndFix {
    /** From this size on, a node of the whole search takes long. */
    private static final int FEWEST_COLUMNS = 500;

    private static final double ROUGH_GAP = 1e-3;

    private RelaxAndFix() {}

    /** A point that keeps every constraint; empty if the program is small, is of one piece, or a part has no ration. */
    static Optional<double[]> point(
            CheckedSolver whole, LinearProgram program, IntegerConstraints constraints, Answer root) {
        if (program.columns().size() < FEWEST_COLUMNS) {
            return Optional.empty();
        }
        BlockStructure parts = BlockStructure.any(program);
        CheckedSolver solver = new CheckedSolver(
                whole.backend(), OptionalDouble.of(ROUGH_GAP), whole.budget().forStep(Share.RELAX_AND_FIX));
        double[] point = root.values().clone();
        int count = parts.parts().size();
        for (int p = 0; count > 1 && p < count; p++) {
            Restriction columns =
                    new Restriction(parts.columnsAround(parts.parts().get(p), program));
            Answer own = new BuiltInSearch(constraints.within(columns))
                    .minimise(solver.with(solver.budget().forOneOf(count - p)), columns.at(program, point));
            if (!own.isOptimal()) {
                return Optional.empty();
            }
            columns.spread(own.values(), point);
        }
        return Optional.of(point).filter(unused -> count > 1);
    }
}
