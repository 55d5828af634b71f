package org.ration4j.lp.internal.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.Coefficients;

/**
 * Minimises each objective among the optima of those before it. It goes on to the next only while there is a tie, and a
 * later objective that is unbounded, fails or finds no time leaves the choice as it was.
 */
final class Lexicographic {
    /** On a curved edge the optima are a single point, which is only known so well. The first slack that works is taken. */
    static final double[] SLACKS = {Tolerances.OPTIMALITY, Tolerances.EVALUATION, 10 * Tolerances.EVALUATION};

    private final CheckedSolver solver;
    private FeasibleRegion region;
    private Answer answer;

    private Lexicographic(CheckedSolver solver, FeasibleRegion region, Answer first) {
        this.solver = solver;
        this.region = region;
        this.answer = first;
    }

    static Optimum minimise(CheckedSolver solver, FeasibleRegion region, List<Coefficients> objectives) {
        Lexicographic order = new Lexicographic(solver, region, region.minimise(solver, objectives.get(0)));
        for (int level = 1; level < objectives.size() && order.isTied(); level++) {
            Answer next = order.amongTies(objectives.get(level - 1), objectives.get(level));
            if (next == null || next.isUnbounded()) {
                return Optimum.exact(order.answer, next != null);
            }
            order.answer = next;
        }
        return Optimum.exact(order.answer, true);
    }

    private boolean isTied() {
        return answer.isOptimal() && (answer.mayTie() || !region.isLinear());
    }

    /** Null if it fails. */
    private @Nullable Answer amongTies(Coefficients held, Coefficients objective) {
        Answer next = region.isLinear() ? moveTo(region.face(answer), objective) : null;
        double size = Certificate.size(held, answer.values());
        for (int s = 0; next == null && s < SLACKS.length; s++) {
            next = moveTo(region.upTo(held, answer.objective() + SLACKS[s] * size), objective);
        }
        return next;
    }

    private @Nullable Answer moveTo(FeasibleRegion ties, Coefficients objective) {
        Answer next = Halt.orNull(() -> ties.minimise(solver, objective));
        if (next == null || next.isInfeasible()) {
            return null;
        }
        region = ties;
        return next;
    }
}
