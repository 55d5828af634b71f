package org.ration4j.lp.internal.check;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** A solver, a budget of time and the check, for the length of one public call. */
public final class CheckedSolver {

    /** A chain of fallbacks might be a circle. */
    private static final int MOST_ROUTES = 8;

    private final Backend backend;
    private final Solver firstRoute;
    private final OptionalDouble gap;
    private final TimeBudget budget;

    /** The gap is the one that the user has set for weighable amounts, if any. */
    public CheckedSolver(Backend backend, OptionalDouble gap, TimeBudget budget) {
        this(backend, backend.forOneCall(), gap, budget);
    }

    private CheckedSolver(Backend backend, Solver firstRoute, OptionalDouble gap, TimeBudget budget) {
        this.backend = backend;
        this.firstRoute = firstRoute;
        this.gap = gap;
        this.budget = budget;
    }

    /** The same with another budget of time. */
    public CheckedSolver with(TimeBudget other) {
        return new CheckedSolver(backend, firstRoute, gap, other);
    }

    /** The same without a working set from earlier solves, which could decide between tied optima. */
    public CheckedSolver afresh() {
        return new CheckedSolver(backend, gap, budget);
    }

    /** The same for a step that begins now. */
    public CheckedSolver forStep(Share share) {
        return with(budget.forStep(share));
    }

    /** The same, with this gap unless the user has set one. */
    public CheckedSolver withDefaultGap(double fraction) {
        return new CheckedSolver(backend, firstRoute, OptionalDouble.of(gap.orElse(fraction)), budget);
    }

    /** The solver, unchecked, and what it can do. */
    public Backend backend() {
        return backend;
    }

    /** The gap that the user has set. */
    public OptionalDouble gap() {
        return gap;
    }

    /** The time that is left. */
    public TimeBudget budget() {
        return budget;
    }

    /** The checked verdict on a continuous program. Halts if the time is up, the thread is interrupted, or no answer passes. */
    public Answer solve(LinearProgram program) {
        return solveContinuous(program, true);
    }

    /** Whether a continuous program has any point, by the one solve that settles it: infeasible, or some optimum. */
    public Answer feasibility(LinearProgram program) {
        Answer violation = solveContinuous(AuxiliaryPrograms.phaseOne(program), false);
        return violation.objective() > Tolerances.NOISE ? Answer.infeasible(violation) : violation;
    }

    private Answer solveContinuous(LinearProgram program, boolean mayLackOptimum) {
        String cause = "no answer of the solver passed the check";
        boolean diagnosed = !mayLackOptimum;
        Optional<Solver> route = Optional.of(backend.solver());
        for (int tried = 0;
                route.isPresent() && tried < MOST_ROUTES;
                tried++, route = route.get().fallback()) {
            Duration left = budget.leftOrHalt();
            Solution solution;
            try {
                solution = (tried == 0 ? firstRoute : route.get()).solve(program, left);
            } catch (Halt halt) {
                throw halt;
            } catch (RuntimeException e) {
                cause = "the solver threw " + e;
                continue;
            }
            Answer answer = null;
            switch (solution.status()) {
                case OPTIMAL -> answer = Certificate.check(program, solution.values(), solution.duals());
                case STOPPED -> throw budget.halt();
                case INFEASIBLE, UNBOUNDED -> {
                    answer = diagnosed ? null : withoutOptimum(program);
                    diagnosed = true;
                }
                case FAILED -> {}
            }
            if (answer != null) {
                return answer;
            }
        }
        // At the very edge of feasibility, every route can err to either side.
        Answer last = diagnosed ? null : withoutOptimum(program);
        last = last == null && mayLackOptimum ? barelyFeasible(program) : last;
        if (last == null) {
            budget.leftOrHalt();
            throw Halt.numerical(cause);
        }
        return last;
    }

    /** Solves with the rows a hair wider, and checks the answer against the rows as they are. */
    private @Nullable Answer barelyFeasible(LinearProgram program) {
        Duration left = budget.leftOrHalt();
        try {
            Solution solution = backend.solver().solve(AuxiliaryPrograms.widened(program), left);
            return Certificate.check(program, solution.values(), solution.duals());
        } catch (RuntimeException e) {
            return null; // The failure of the first attempts is the one to report.
        }
    }

    /** Infeasible or unbounded, if the phase-1 or the ray program confirms either. */
    private @Nullable Answer withoutOptimum(LinearProgram program) {
        try {
            return diagnose(program);
        } catch (Halt halt) {
            halt.unlessNumerical();
            return null;
        }
    }

    private @Nullable Answer diagnose(LinearProgram program) {
        Answer any = feasibility(program);
        if (any.isInfeasible()) {
            return any;
        }
        Answer ray = solveContinuous(AuxiliaryPrograms.ray(program), false);
        double size = IntStream.range(0, program.columns().size())
                .mapToDouble(j -> Math.abs(program.columns().get(j).cost() * ray.values()[j]))
                .sum();
        return ray.objective() < -Tolerances.OPTIMALITY * size ? Answer.unbounded(ray.values()) : null;
    }
}
