package org.ration4j.lp.internal.integer;

import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/**
 * Leaves the search to the user's solver. Its point counts once the check has found a ration with the same choices, and its
 * bound is taken at its word. Any other claim, such as "infeasible", is searched out afresh.
 */
public final class ExternalSearch implements IntegerSearch {
    /** Up to so many rules a problem counts as small, and is solved exactly unless the user sets a gap. */
    private static final int FEW_RULES = 20;

    /** Each round adds the rows that a confidence needs at the last point. */
    private static final int MOST_ROUNDS = 20;

    private final Solver solver;
    private final IntegerConstraints constraints;
    private final OptionalDouble gap;

    /** Halts if the solver does not handle integers. */
    public ExternalSearch(Solver solver, IntegerConstraints constraints, OptionalDouble gap) {
        if (!solver.handlesIntegers()) {
            throw Halt.refused(
                    "Steps, minimums if used and a greatest number of feeds need a solver that handles integers;"
                            + " this one does not. Use the default solver, or leave them out.");
        }
        this.solver = solver;
        this.constraints = constraints;
        this.gap = gap;
    }

    @Override
    public SearchResult minimise(LpRelaxation problem, Answer root, @Nullable Answer known, TimeBudget budget) {
        Answer incumbent = known;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            LinearProgram program = problem.program();
            BigMFormulation integers = new BigMFormulation(program, constraints);
            Solution solution = ask(integers.program(), incumbent != null, budget);
            Answer answer = confirm(problem, integers, solution.values());
            incumbent = answer != null && (incumbent == null || answer.objective() < incumbent.objective())
                    ? answer
                    : incumbent;
            boolean stopped = solution.status() == Solution.Status.STOPPED;
            if (stopped && (incumbent == null || Thread.currentThread().isInterrupted())) {
                throw budget.halt();
            }
            boolean sameRows = problem.program().rows().size() == program.rows().size();
            if (incumbent != null && (stopped || (answer != null && sameRows))) {
                return new SearchResult(incumbent, believedBound(solution, incumbent, root), !stopped);
            }
            if (sameRows) {
                break;
            }
        }
        return new BuiltInSearch(constraints, gap).minimise(problem, root, incumbent, budget);
    }

    private @Nullable Answer confirm(LpRelaxation problem, BigMFormulation integers, double[] values) {
        return values.length == integers.program().columns().size()
                        && Arrays.stream(values).allMatch(Double::isFinite)
                ? problem.confirm(constraints, integers.amounts(values)).orElse(null)
                : null;
    }

    /** A bound above a checked ration is false. */
    private static double believedBound(Solution solution, Answer incumbent, Answer root) {
        double claimed = solution.bound().orElse(Double.NEGATIVE_INFINITY);
        double slack = Tolerances.EVALUATION * (1 + Math.abs(incumbent.objective()));
        return claimed <= incumbent.objective() + slack ? Math.max(claimed, root.objective()) : root.objective();
    }

    /** A solver that has found nothing within its share of the time gets the rest. */
    private Solution ask(LinearProgram program, boolean hasRation, TimeBudget budget) {
        long size = constraints.domains().size() + constraints.switched().count();
        double enough = gap.orElse(size <= FEW_RULES ? 0 : Tolerances.USUAL_GAP);
        Duration share = budget.leftToImprove();
        Solution solution = share.isZero() ? Solution.stopped() : ask(program, share, enough);
        boolean empty = solution.status() == Solution.Status.STOPPED && solution.values().length == 0;
        return empty && !hasRation ? ask(program, budget.leftOrHalt(), enough) : solution;
    }

    private Solution ask(LinearProgram program, Duration time, double enough) {
        try {
            return solver.solve(program, time, enough);
        } catch (RuntimeException e) {
            throw Halt.numerical("the solver threw " + e);
        }
    }
}
