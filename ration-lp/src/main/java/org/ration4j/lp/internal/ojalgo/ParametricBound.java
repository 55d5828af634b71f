package org.ration4j.lp.internal.ojalgo;

import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.Scales;
import org.ration4j.solver.LinearProgram;

/** Parametric programming: the checked optima of one program as the upper bound of one column moves. The default solver goes on from its last basis. */
public final class ParametricBound {
    private final CheckedSolver solver;
    private final int column;
    private final double lower;
    private final WarmSimplex tableau;

    /** For a continuous program. */
    public ParametricBound(CheckedSolver solver, LinearProgram program, int column) {
        Scales scales = Scales.byLimits(program);
        this.solver = solver;
        this.column = column;
        this.lower = program.columns().get(column).lower();
        this.tableau =
                new WarmSimplex(program, scales, scales.objective(program) / Route.TYPICAL_COST, solver.budget());
    }

    /** The checked verdict with this upper bound. */
    public Answer at(double upper) {
        tableau.bound(column, lower, upper);
        LinearProgram program = tableau.current();
        Answer warm = solver.backend().offersWarmStarts() && tableau.solve()
                ? Certificate.check(program, tableau.values(), tableau.duals())
                : null;
        if (warm != null) {
            return warm;
        }
        tableau.renew();
        return solver.solve(program);
    }
}
