package org.ration4j.lp.internal.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.Quality;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.Coefficients;

/**
 * Lexicographic minimisation: each objective among the optima of those before it.
 *
 * <pre>
 *   z₁ = min f₁(x),  x ∈ R
 *   zₖ = min fₖ(x),  x ∈ R,  fᵢ(x) ≤ zᵢ for all i &lt; k
 * </pre>
 *
 * <p>It goes on only while there may be a tie. A later objective that is unbounded, fails or finds no time leaves the choice
 * as it was. The answer has the gap of the first objective.
 */
final class Lexicographic {
    /** On a curved edge the optima are a single point, which is only known so well. The first slack that works is taken. */
    private static final double[] SLACKS = {Tolerances.OPTIMALITY, Tolerances.EVALUATION, 10 * Tolerances.EVALUATION};

    /** Solves for one objective. */
    interface Minimiser {
        /**
         * The checked verdict.
         *
         * @param start a point that may be feasible; it may be empty
         */
        Answer minimise(FeasibleRegion region, Coefficients objective, double[] start, boolean othersFollow);
    }

    private final Minimiser minimiser;
    private final List<Coefficients> objectives;
    private FeasibleRegion region;
    private Answer answer;

    private Lexicographic(Minimiser minimiser, FeasibleRegion region, List<Coefficients> objectives, double[] start) {
        this.minimiser = minimiser;
        this.objectives = objectives;
        this.region = region;
        this.answer = minimiser.minimise(region, objectives.get(0), start, objectives.size() > 1);
    }

    /** For a continuous program. */
    static Answer minimise(CheckedSolver solver, FeasibleRegion region, List<Coefficients> objectives) {
        return minimise(
                (part, objective, start, more) -> part.minimise(solver, objective), region, objectives, new double[0]);
    }

    static Answer minimise(Minimiser minimiser, FeasibleRegion region, List<Coefficients> objectives, double[] start) {
        return new Lexicographic(minimiser, region, objectives, start).breakTies();
    }

    private Answer breakTies() {
        Quality quality = answer.quality();
        for (int level = 1; level < objectives.size() && mayTie(); level++) {
            Answer next = amongTies(level);
            if (next == null || next.quality().timedOut()) {
                quality = quality.unsettled();
            }
            if (next == null || next.isUnbounded()) {
                break;
            }
            answer = next;
        }
        return answer.with(quality);
    }

    /** Only the duals of a linear program can rule a tie out. */
    private boolean mayTie() {
        return answer.isOptimal() && (answer.mayTie() || !region.isLinear() || isMixedInteger());
    }

    private boolean isMixedInteger() {
        return answer.quality().gap().isPresent();
    }

    /** Null if it fails. */
    private @Nullable Answer amongTies(int level) {
        Answer next = null;
        if (region.isLinear()) {
            next = moveTo(isMixedInteger() ? holding(level - 1, Tolerances.ZERO) : region.optimalFace(answer), level);
        }
        for (int s = 0; next == null && s < SLACKS.length; s++) {
            next = moveTo(holding(level - 1, SLACKS[s]), level);
        }
        return next;
    }

    private FeasibleRegion holding(int level, double slack) {
        Coefficients held = objectives.get(level);
        return region.upTo(held, answer.objective() + slack * Certificate.size(held, answer.values()));
    }

    private @Nullable Answer moveTo(FeasibleRegion ties, int level) {
        Answer next = Halt.orNull(
                () -> minimiser.minimise(ties, objectives.get(level), answer.values(), level + 1 < objectives.size()));
        if (next == null || next.isInfeasible()) {
            return null;
        }
        region = ties;
        return next;
    }
}
