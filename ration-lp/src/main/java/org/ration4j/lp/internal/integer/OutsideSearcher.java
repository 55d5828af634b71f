package org.ration4j.lp.internal.integer;

import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.stop.Deadline;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/**
 * Leaves the search to the user's solver. Its point counts once the check has found a ration with the same choices, and its
 * bound is taken at its word. Any other claim, such as "infeasible", is searched out afresh.
 */
public final class OutsideSearcher implements Searcher {
    /** Up to so many rules a problem counts as small, and is solved exactly unless the user sets a gap. */
    private static final int FEW_RULES = 20;

    /** Each round adds the rows that a confidence needs at the last point. */
    private static final int MOST_ROUNDS = 20;

    private final Solver solver;
    private final Rules rules;
    private final OptionalDouble gap;

    /** Halts if the solver does not handle integers. */
    public OutsideSearcher(Solver solver, Rules rules, OptionalDouble gap) {
        if (!solver.handlesIntegers()) {
            throw Halt.refused(
                    "Steps, minimums if used and a greatest number of feeds need a solver that handles integers;"
                            + " this one does not. Use the default solver, or leave them out.");
        }
        this.solver = solver;
        this.rules = rules;
        this.gap = gap;
    }

    @Override
    public SearchResult minimise(FreeAmounts problem, Answer root, @Nullable Answer known, Deadline deadline) {
        Answer best = known;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            LinearProgram program = problem.program();
            IntegerRows integers = new IntegerRows(program, rules);
            Solution solution = ask(integers.program(), best != null, deadline);
            Answer answer = confirm(problem, integers, solution.values());
            best = answer != null && (best == null || answer.objective() < best.objective()) ? answer : best;
            boolean stopped = solution.status() == Solution.Status.STOPPED;
            if (stopped && (best == null || Thread.currentThread().isInterrupted())) {
                throw deadline.halt();
            }
            boolean sameRows = problem.program().rows().size() == program.rows().size();
            if (best != null && (stopped || (answer != null && sameRows))) {
                return new SearchResult(best, believedBound(solution, best, root), !stopped);
            }
            if (sameRows) {
                break;
            }
        }
        return new OwnSearcher(rules, gap).minimise(problem, root, best, deadline);
    }

    private @Nullable Answer confirm(FreeAmounts problem, IntegerRows integers, double[] values) {
        return values.length == integers.program().columns().size()
                        && Arrays.stream(values).allMatch(Double::isFinite)
                ? problem.confirm(rules, integers.amounts(values)).orElse(null)
                : null;
    }

    /** A bound above a checked ration is false. */
    private static double believedBound(Solution solution, Answer best, Answer root) {
        double claimed = solution.bound().orElse(Double.NEGATIVE_INFINITY);
        double slack = Tolerances.EVALUATION * (1 + Math.abs(best.objective()));
        return claimed <= best.objective() + slack ? Math.max(claimed, root.objective()) : root.objective();
    }

    /** A solver that has found nothing within its share of the time gets the rest. */
    private Solution ask(LinearProgram program, boolean hasRation, Deadline deadline) {
        long size = rules.domains().size() + rules.switched().count();
        double enough = gap.orElse(size <= FEW_RULES ? 0 : Tolerances.USUAL_GAP);
        Duration share = deadline.leftToImprove();
        Solution solution = share.isZero() ? Solution.stopped() : ask(program, share, enough);
        boolean empty = solution.status() == Solution.Status.STOPPED && solution.values().length == 0;
        return empty && !hasRation ? ask(program, deadline.left(), enough) : solution;
    }

    private Solution ask(LinearProgram program, Duration time, double enough) {
        try {
            return solver.solve(program, time, enough);
        } catch (RuntimeException e) {
            throw Halt.numerical("the solver threw " + e);
        }
    }
}
