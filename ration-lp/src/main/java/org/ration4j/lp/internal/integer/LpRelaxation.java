package org.ration4j.lp.internal.integer;

import java.util.List;
import java.util.Optional;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/** A program without its integer constraints: what the search solves, within ever narrower bounds. */
public interface LpRelaxation {
    /** Its costs, its widest bounds, and the rows that are known so far. */
    LinearProgram program();

    /** The checked verdict within these bounds. Finding it may add rows that hold everywhere. */
    Answer within(List<Column> bounds);

    /** The checked optimum with the integer choices of a point; empty if they break a constraint, leave no ration or defeat the arithmetic. */
    default Optional<Answer> confirm(IntegerConstraints constraints, double[] point) {
        try {
            return constraints
                    .fixedAt(program().columns(), point)
                    .map(this::within)
                    .filter(Answer::isOptimal);
        } catch (Halt halt) {
            halt.unlessNumerical();
            return Optional.empty();
        }
    }
}
