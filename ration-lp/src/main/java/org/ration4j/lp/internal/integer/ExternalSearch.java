package org.ration4j.lp.internal.integer;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.CuttingPlanes;
import org.ration4j.lp.internal.check.Quality;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;

/**
 * Leaves the search to the user's solver, in the {@link BigMFormulation}. Its point counts once the check has found a ration
 * with the same choices, and its bound is taken at its word. Any other claim, such as "infeasible", is searched out afresh.
 * Checking a point may add cuts for a confidence; the solver is then asked again, which is outer approximation.
 */
public final class ExternalSearch implements IntegerSearch {
    /** Up to so many constraints a problem counts as small, and is solved exactly unless the user sets a gap. */
    private static final int FEW_CONSTRAINTS = 20;

    private static final int MOST_CUT_ROUNDS = 20;

    private final IntegerConstraints constraints;
    private @Nullable Answer incumbent;

    /** What the solver said of a program of so many rows, and whether the check found a ration with its choices. */
    private record Claim(Solution solution, int rows, boolean confirmed) {
        boolean stopped() {
            return solution.status() == Solution.Status.STOPPED;
        }
    }

    /** A search under these constraints. */
    public ExternalSearch(IntegerConstraints constraints) {
        this.constraints = constraints;
    }

    @Override
    public Answer minimise(CheckedSolver solver, LpRelaxation problem, Answer root, @Nullable Answer known) {
        incumbent = known;
        Optional<Claim> last = CuttingPlanes.solve(
                        MOST_CUT_ROUNDS,
                        () -> claim(solver, problem),
                        claim -> !claim.stopped() && problem.program().rows().size() > claim.rows())
                .filter(claim -> claim.stopped() || claim.confirmed());
        if (incumbent == null || last.isEmpty()) {
            return new BuiltInSearch(constraints).minimise(solver, problem, root, incumbent);
        }
        double bound = believedBound(last.get().solution(), incumbent, root);
        return incumbent.with(
                Quality.ofSearch(incumbent.objective(), bound, !last.get().stopped()));
    }

    /** Asks the solver, and keeps its point if that is the best so far. */
    private Claim claim(CheckedSolver solver, LpRelaxation problem) {
        LinearProgram program = problem.program();
        BigMFormulation formulation = new BigMFormulation(program, constraints);
        Solution solution = ask(solver, formulation.program());
        Answer answer = confirm(problem, formulation, solution.values());
        if (answer != null && (incumbent == null || answer.objective() < incumbent.objective())) {
            incumbent = answer;
        }
        Claim claim = new Claim(solution, program.rows().size(), answer != null);
        if (claim.stopped() && (incumbent == null || Thread.currentThread().isInterrupted())) {
            throw solver.budget().halt();
        }
        return claim;
    }

    private @Nullable Answer confirm(LpRelaxation problem, BigMFormulation formulation, double[] values) {
        return values.length == formulation.program().columns().size()
                        && Arrays.stream(values).allMatch(Double::isFinite)
                ? problem.confirm(constraints, formulation.amounts(values)).orElse(null)
                : null;
    }

    /** A bound above a checked ration is false. */
    private static double believedBound(Solution solution, Answer incumbent, Answer root) {
        double claimed = solution.bound().orElse(Double.NEGATIVE_INFINITY);
        double slack = Tolerances.EVALUATION * (1 + Math.abs(incumbent.objective()));
        return claimed <= incumbent.objective() + slack ? Math.max(claimed, root.objective()) : root.objective();
    }

    /** A solver that has found nothing by the soft deadline gets the time up to the hard one. */
    private Solution ask(CheckedSolver solver, LinearProgram program) {
        Duration share = solver.budget().leftToImprove();
        Solution solution = share.isZero() ? Solution.stopped() : ask(solver, program, share);
        boolean empty = solution.status() == Solution.Status.STOPPED && solution.values().length == 0;
        return empty && incumbent == null ? ask(solver, program, solver.budget().leftOrHalt()) : solution;
    }

    private Solution ask(CheckedSolver solver, LinearProgram program, Duration time) {
        long size = constraints.domains().size() + constraints.switched().count();
        double gap = solver.gap().orElse(size <= FEW_CONSTRAINTS ? 0 : Tolerances.USUAL_GAP);
        try {
            return solver.backend().solver().solve(program, time, gap);
        } catch (RuntimeException e) {
            throw Halt.numerical("the solver threw " + e);
        }
    }
}
