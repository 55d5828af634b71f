package org.ration4j.lp.internal.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;

/**
 * A local optimum of a {@link NonlinearProgram}, by successive linear programming with a trust region (Griffith and Stewart).
 * For min f(x, v(x)) with g(x, v(x)) ≥ 0, where v are the values that are held:
 *
 * <pre>
 *   repeat:  v₀ = v(x₀)
 *            x  = argmin f(x, v₀) + ∂f/∂v ∇v (x − x₀)
 *                 with   g(x, v₀) + ∂g/∂v ∇v (x − x₀) ≥ 0,  x in the trust region around x₀
 *            x₀ = x, unless that is known to be worse
 *   until x meets the true limits, and the program is content with the step
 * </pre>
 *
 * <p>There is no merit function. Steps on ratio goals are all feasible, and one that is worse is rejected. Steps on a diet are all
 * taken, and only the shrinking move limits make them settle. The incumbent is the last point that was taken and met the true
 * limits; once there is one, no failure and no deadline loses it.
 */
final class SuccessiveLp {
    private static final int MOST_STEPS = 40;

    /** A linearisation may shut out what the true limits allow, so it takes so many infeasible ones to say "no ration". */
    private static final int MOST_INFEASIBLE = 3;

    private static final int MOST_STEPS_TO_TIDY = 3;

    /**
     * One step.
     *
     * @param number how many have gone before
     * @param distance the largest relative change in a held value
     * @param before the solution that it started from, if there is one
     * @param after its own
     */
    record Step(int number, double distance, @Nullable StageSolution before, StageSolution after) {}

    private final CheckedSolver solver;
    private final TrustRegion region;

    /** It holds the values of the point, once there is one. */
    private NonlinearProgram program;

    private double[] point = {};
    private @Nullable StageSolution current;
    private @Nullable StageSolution incumbent;
    private int steps;
    private int infeasible;

    /** The greatest sum of relative violations from which feasibility is still sought. */
    private double nearMiss = 0.1;

    private SuccessiveLp(CheckedSolver solver, NonlinearProgram program) {
        this.solver = solver;
        this.program = program;
        this.region = program.trustRegion();
    }

    /** From a point, or if that is empty from the program's values. Halts if it finds no ration and can rule none out. */
    static StageSolution minimise(CheckedSolver solver, NonlinearProgram program, double[] start) {
        SuccessiveLp search = new SuccessiveLp(solver, program);
        if (start.length > 0) {
            search.moveTo(start);
        }
        return search.run();
    }

    /** From a solution that meets the true limits, for a program that can tell which of two is worse. */
    static StageSolution improve(CheckedSolver solver, NonlinearProgram program, StageSolution start) {
        SuccessiveLp search = new SuccessiveLp(solver, program);
        search.moveTo(start.answer().values());
        search.current = start;
        search.incumbent = start;
        return search.run();
    }

    private StageSolution run() {
        for (boolean ended = false; !ended && steps < MOST_STEPS; steps++) {
            StageSolution next = incumbent == null ? solveStep() : Halt.orNull(this::solveStep);
            if (next != null && next.answer().isOptimal()) {
                ended = take(next);
            } else if (incumbent != null) {
                return incumbent;
            } else if (!restoreFeasibility(requireNonNull(next))) {
                return next;
            }
        }
        if (incumbent == null) {
            throw Halt.numerical("the animal's requirements did not settle on any ration");
        }
        return requireNonNullElse(Halt.orNull(this::withoutVanishingAmounts), incumbent);
    }

    /** Within the trust region; failing that without it; and failing that without the first-order terms. */
    private StageSolution solveStep() {
        CheckedSolver step = solver.forStep(Share.SLP_STEP);
        if (point.length > 0) {
            StageProgram linearised = program.linearisedAt(point, steps);
            StageSolution solution = region.around(point, linearised).solve(step, point);
            if (solution.answer().isInfeasible() && region.open()) {
                solution = region.around(point, linearised).solve(step, point);
            }
            if (solution.answer().isOptimal()
                    || (solution.answer().isInfeasible() && ++infeasible >= MOST_INFEASIBLE)) {
                return solution;
            }
        }
        return program.linear().solve(step, point);
    }

    /** Moves to a step's point or rejects it, and says whether the search has ended. */
    private boolean take(StageSolution next) {
        double[] to = next.answer().values();
        NonlinearProgram there = program.heldAt(to);
        Step step = new Step(steps, distance(there.values(), program.values()), current, next);
        if (incumbent != null && program.isWorse(next, incumbent)) {
            region.shrink(point, to);
            return program.mayEndAfter(step);
        }
        if (point.length > 0) {
            region.follow(point, to, steps);
        }
        program = there;
        point = to;
        current = next;
        boolean feasible = program.admits(to);
        incumbent = feasible ? next : incumbent;
        return feasible && program.mayEndAfter(step);
    }

    /** After a near miss, moves to the point of the least violation, and so linearises there. False once that gains little. */
    private boolean restoreFeasibility(StageSolution failed) {
        if (program.linear().isMixedInteger()) {
            return false;
        }
        Answer nearest =
                (point.length == 0 ? failed : program.linearisedAt(point, steps).solve(solver, point)).answer();
        if (!nearest.isInfeasible() || nearest.values().length == 0 || nearest.objective() > nearMiss) {
            return false;
        }
        nearMiss = nearest.objective() / 2;
        moveTo(Arrays.copyOf(
                nearest.values(), program.linear().model().columns().size()));
        return true;
    }

    /** The ration without the feeds that were closing in on zero; null if there is none such, or it cannot do without them. */
    private @Nullable StageSolution withoutVanishingAmounts() {
        int tries = region.dropVanishing(point) ? MOST_STEPS_TO_TIDY : 0;
        for (int tried = 0; tried < tries; tried++) {
            StageSolution next = region.around(point, program.linearisedAt(point, steps))
                    .solve(solver.forStep(Share.SLP_STEP), point);
            if (!next.answer().isOptimal()) {
                return null;
            }
            moveTo(next.answer().values());
            if (program.admits(point)) {
                return next;
            }
            region.tighten();
        }
        return null;
    }

    private void moveTo(double[] next) {
        point = next;
        program = program.heldAt(next);
    }

    private static double distance(double[] values, double[] before) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> Math.abs(values[k] - before[k]) / (values[k] == 0 ? 1 : Math.abs(values[k])))
                .max()
                .orElse(0);
    }
}
