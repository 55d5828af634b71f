package org.ration4j.lp.internal.check;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.Words;
import org.ration4j.result.Outcome;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** A solver, a deadline and the check, for the length of one public call. */
public final class CheckedSolver {
    private static final Duration LONGEST = Duration.ofDays(3650);

    /** A chain of fallbacks might be a circle. */
    private static final int MOST_ROUTES = 8;

    private final Solver solver;
    private final Duration timeLimit;
    private final long start = System.nanoTime();

    /** Starts the clock. */
    public CheckedSolver(Solver solver, Duration timeLimit) {
        this.solver = solver;
        this.timeLimit = timeLimit.compareTo(LONGEST) > 0 ? LONGEST : timeLimit;
    }

    /** The checked verdict. Halts if the time is up, the thread is interrupted, or no answer passes. */
    public Answer solve(LinearProgram program) {
        return program.hasIntegers() ? solveIntegers(program) : solveContinuous(program, true);
    }

    /** Whether a continuous program has any point, by the one solve that settles it: infeasible, or some optimum. */
    public Answer feasibility(LinearProgram program) {
        Answer violation = solveContinuous(Witnesses.leastViolation(program), false);
        return violation.objective() > Tolerances.NOISE ? Answer.infeasible(violation) : violation;
    }

    private Answer solveContinuous(LinearProgram program, boolean mayLackOptimum) {
        String cause = "no answer of the solver passed the check";
        boolean witnessesAsked = !mayLackOptimum;
        Optional<Solver> route = Optional.of(solver);
        for (int tried = 0;
                route.isPresent() && tried < MOST_ROUTES;
                tried++, route = route.get().fallback()) {
            Duration left = timeLeft();
            Solution solution;
            try {
                solution = route.get().solve(program, left);
            } catch (RuntimeException e) {
                cause = "the solver threw " + e;
                continue;
            }
            Answer answer = null;
            switch (solution.status()) {
                case OPTIMAL -> answer = Certificate.check(program, solution.values(), solution.duals());
                case STOPPED -> throw stopped();
                case INFEASIBLE, UNBOUNDED -> {
                    answer = witnessesAsked ? null : withoutOptimum(program);
                    witnessesAsked = true;
                }
                case FAILED -> {}
            }
            if (answer != null) {
                return answer;
            }
        }
        // At the very edge of feasibility, every route can err to either side.
        Answer last = witnessesAsked ? null : withoutOptimum(program);
        last = last == null && mayLackOptimum ? barelyFeasible(program) : last;
        if (last == null) {
            timeLeft();
            throw Halt.numerical(cause);
        }
        return last;
    }

    /** Solves with the rows a hair wider, and checks the answer against the rows as they are. */
    private @Nullable Answer barelyFeasible(LinearProgram program) {
        Duration left = timeLeft();
        try {
            Solution solution = solver.solve(Witnesses.widened(program), left);
            return Certificate.check(program, solution.values(), solution.duals());
        } catch (RuntimeException e) {
            return null; // The failure of the first attempts is the one to report.
        }
    }

    /** Infeasible or unbounded, if a witness confirms either. */
    private @Nullable Answer withoutOptimum(LinearProgram program) {
        try {
            return askWitnesses(program);
        } catch (Halt halt) {
            if (halt.reason() == Outcome.Reason.NUMERICAL_FAILURE) {
                return null;
            }
            throw halt;
        }
    }

    private @Nullable Answer askWitnesses(LinearProgram program) {
        Answer any = feasibility(program);
        if (any.isInfeasible()) {
            return any;
        }
        Answer ray = solveContinuous(Witnesses.steepestRay(program), false);
        double size = IntStream.range(0, program.columns().size())
                .mapToDouble(j -> Math.abs(program.columns().get(j).cost() * ray.values()[j]))
                .sum();
        return ray.objective() < -Tolerances.OPTIMALITY * size ? Answer.unbounded(ray.values()) : null;
    }

    /** A point is taken once its rows hold with the integers rounded. Any other claim is searched out afresh. */
    private Answer solveIntegers(LinearProgram program) {
        if (!solver.handlesIntegers()) {
            throw Halt.refused(
                    "Steps, minimums if used and a greatest number of feeds need a solver that handles integers;"
                            + " this one does not. Use the default solver, or leave them out.");
        }
        Duration left = timeLeft();
        Solution solution;
        try {
            solution = solver.solve(program, left);
        } catch (RuntimeException e) {
            throw Halt.numerical("the solver threw " + e);
        }
        if (solution.status() == Solution.Status.STOPPED) {
            throw stopped();
        }
        return BranchAndBound.confirm(this, program, solution.values())
                .orElseGet(() -> BranchAndBound.solve(this, program));
    }

    private Duration timeLeft() {
        long left = timeLimit.toNanos() - (System.nanoTime() - start);
        if (left <= 0 || Thread.currentThread().isInterrupted()) {
            throw stopped();
        }
        return Duration.ofNanos(left);
    }

    private Halt stopped() {
        return Thread.currentThread().isInterrupted()
                ? new Halt(Outcome.Reason.INTERRUPTED, "Stopped: the thread was interrupted.")
                : new Halt(
                        Outcome.Reason.TIME_LIMIT,
                        "Stopped at the time limit of " + Words.number(timeLimit.toNanos() / 1e9)
                                + " s. Allow more time, or simplify the problem.");
    }
}
