package org.ration4j.lp.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.explanation.Bound;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.BandRows;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.LimitRows;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Plan;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/**
 * Hold, solve, correct, repeat. Each round holds the values of the last ration, and solves the {@link Linearisation} there. It ends
 * when a ration meets the limits at its own values, and those have stopped moving. A feed whose amount swings back and forth
 * is given ever less room. It always ends, but only finds the best ration near its start.
 */
final class SuccessiveLp {
    private static final int MOST_ROUNDS = 40;

    /** After so many rounds, every feed is given less room. */
    private static final int FREE_ROUNDS = 8;

    /** Values that move by less than this share have settled. */
    private static final double SETTLED = 1e-4;

    /** An objective that moves by less than this share has levelled off. */
    private static final double LEVEL = 1e-3;

    private static final int MOST_REFUSALS = 3;

    /** Of the largest amount. */
    private static final double CRUMB = 1e-4;

    private final CheckedSolver solver;
    private final Plan plan;
    private final Function<Layout, StageProgram> stage;
    private final int feeds;
    private final boolean isWeighed;
    private final double[] room;
    private final double[] lastMove;
    private List<HeldValues> held;
    private Layout layout;
    private StageProgram plain;
    private double margin;

    /** The greatest sum of relative violations that is worth another round. */
    private double nearMiss = 0.1;

    private int refusals;
    private double[] point;

    /** The point, which may be empty, is a ration near these values. */
    SuccessiveLp(
            CheckedSolver solver,
            Plan plan,
            Function<Layout, StageProgram> stage,
            List<HeldValues> start,
            double[] point) {
        this.solver = solver;
        this.plan = plan;
        this.stage = stage;
        this.held = start;
        this.layout = HeldValues.layout(plan, start, List.of());
        this.plain = stage.apply(layout);
        this.feeds = layout.blocks().stream().mapToInt(Block::size).sum();
        this.isWeighed = !plain.model().integerRules().isEmpty();
        this.room = new double[feeds];
        this.lastMove = new double[feeds];
        this.point = point;
        Arrays.fill(room, Double.POSITIVE_INFINITY);
    }

    /** Halts if no ration was found and none could be ruled out. */
    StageSolution run() {
        if (point.length > 0) {
            moveTo(point);
        }
        StageSolution sound = null;
        StageSolution last = null;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // Steps cannot close in on a ration, so they are given a margin for what the tangent misses.
            margin = isWeighed ? SETTLED * (round + 1) * (round + 1) : 0;
            StageSolution solution = sound == null ? solve() : Halt.orNull(this::solve);
            if (solution != null && solution.answer().isOptimal()) {
                boolean settled = advanceTo(solution.answer().values(), round)
                        || (last != null && hasLevelledOff(last, solution));
                last = solution;
                if (meetsLimits()) {
                    sound = solution;
                    if (settled) {
                        break;
                    }
                }
            } else if (sound != null) {
                return sound;
            } else if (!approach(requireNonNull(solution))) {
                return solution;
            }
        }
        if (sound == null) {
            throw Halt.numerical("the animal's requirements did not settle on any ration");
        }
        StageSolution tidy = Halt.orNull(this::withoutCrumbs);
        return tidy != null ? tidy : sound;
    }

    /** Says whether a ration here would be the last: the values have stopped moving, or the amounts are weighable. */
    private boolean advanceTo(double[] next, int round) {
        if (!isWeighed) {
            narrowRoom(next, round);
        }
        return moveTo(next) < SETTLED || isWeighed;
    }

    /** Bands leave many rations that are about as good as each other, so the values may swing long after that has ceased to matter. */
    private boolean hasLevelledOff(StageSolution before, StageSolution now) {
        return BandRows.applyIn(plan)
                && IntStream.range(0, now.objectives().size())
                        .allMatch(level ->
                                Math.abs(now.level(level) - before.level(level)) <= LEVEL * Math.abs(now.level(level)));
    }

    /** After a near miss, moves to the point that misses least, where the tangent is truer. False once that gains little. */
    private boolean approach(StageSolution refused) {
        Answer nearest = point.length == 0 || isWeighed
                ? refused.answer()
                : tangent().solve(solver, layout, point).answer();
        if (isWeighed || !nearest.isInfeasible() || nearest.values().length == 0 || nearest.objective() > nearMiss) {
            return false;
        }
        nearMiss = nearest.objective() / 2;
        moveTo(Arrays.copyOf(nearest.values(), plain.model().columns().size()));
        return true;
    }

    /** A feed that was closing in on zero, in ever smaller room, is left out altogether if a ration remains. */
    private @Nullable StageSolution withoutCrumbs() {
        double crumb = CRUMB * Arrays.stream(point, 0, feeds).max().orElse(0);
        int[] crumbs = IntStream.range(0, feeds)
                .filter(j -> point[j] > 0 && point[j] < crumb && Double.isFinite(room[j]))
                .toArray();
        if (crumbs.length == 0) {
            return null;
        }
        Arrays.setAll(room, j -> point[j] == 0 || Arrays.binarySearch(crumbs, j) >= 0 ? 0 : 10 * crumb);
        for (int round = 0; round < MOST_REFUSALS; round++) {
            StageProgram task = withinRoom(tangent());
            Arrays.stream(crumbs).forEach(j -> task.model().columns().set(j, new Column(0, 0, 0)));
            StageSolution solution = task.solve(solver.forStep(Share.SLP_STEP), layout, point);
            if (!solution.answer().isOptimal()) {
                return null;
            }
            moveTo(solution.answer().values());
            if (meetsLimits()) {
                return solution;
            }
            Arrays.setAll(room, j -> room[j] / 10);
        }
        return null;
    }

    private StageProgram tangent() {
        return Linearisation.of(
                layout, plain, held, point, margin, other -> stage.apply(HeldValues.layout(plan, other, List.of())));
    }

    /** A tangent may shut out what the true equations allow, so it takes several to say "no ration". */
    private StageSolution solve() {
        CheckedSolver hurried = solver.forStep(Share.SLP_STEP);
        if (point.length > 0) {
            StageProgram tangent = tangent();
            StageSolution solution = withinRoom(tangent).solve(hurried, layout, point);
            if (solution.answer().isInfeasible() && Arrays.stream(room).anyMatch(Double::isFinite)) {
                Arrays.fill(room, Double.POSITIVE_INFINITY);
                solution = tangent.solve(hurried, layout, point);
            }
            if (solution.answer().isOptimal() || (solution.answer().isInfeasible() && ++refusals >= MOST_REFUSALS)) {
                return solution;
            }
        }
        return plain.solve(hurried, layout, point);
    }

    private StageProgram withinRoom(StageProgram task) {
        Model model = task.model().copy();
        for (int j = 0; j < feeds; j++) {
            model.columns().set(j, new Column(0, Math.max(0, point[j] - room[j]), point[j] + room[j]));
        }
        return new StageProgram(model, task.objectives(), task.quotients());
    }

    private void narrowRoom(double[] next, int round) {
        double noise = Tolerances.ZERO * Arrays.stream(next, 0, feeds).max().orElse(0);
        for (int j = 0; point.length > 0 && j < feeds; j++) {
            double move = Math.abs(next[j] - point[j]) > noise ? next[j] - point[j] : 0;
            boolean swings = move * lastMove[j] < 0 && Math.abs(move) > Math.abs(lastMove[j]) / 3;
            if (swings || (round >= FREE_ROUNDS && move != 0)) {
                room[j] = Math.min(room[j], Math.abs(move) / 2);
            }
            lastMove[j] = move;
        }
    }

    /** Holds the values of a point, and says how far they moved. */
    private double moveTo(double[] next) {
        List<HeldValues> before = held;
        point = next;
        held = IntStream.range(0, before.size())
                .mapToObj(p -> before.get(p).at(layout.blocks().get(p), next))
                .toList();
        layout = HeldValues.layout(plan, held, List.of());
        plain = stage.apply(layout);
        return IntStream.range(0, before.size())
                .mapToDouble(p -> held.get(p).distanceTo(before.get(p)))
                .max()
                .orElse(0);
    }

    /** With the deviations of goals as the point has them: those may be out by a little, but not past an edge. */
    private boolean meetsLimits() {
        double[] amounts = Arrays.copyOf(point, plain.model().columns().size());
        List<Row> rows = new ArrayList<>();
        plain.model().constraints().stream()
                .filter(constraint -> constraint.origin() != null)
                .forEach(constraint -> rows.add(constraint.row()));
        Model edges = new Model(amounts.length);
        for (Block block : layout.blocks()) {
            for (Goal goal : plain.model().columns().size() > layout.size()
                    ? block.problem().goals()
                    : List.<Goal>of()) {
                goal.edges().ifPresent(limit -> LimitRows.add(edges, block, Bound.Kind.EDGE, limit));
            }
        }
        edges.constraints().forEach(constraint -> rows.add(constraint.row()));
        return rows.stream().allMatch(row -> {
            double allowed = Tolerances.EVALUATION / 4 * Certificate.size(row.coefficients(), amounts);
            double activity = row.coefficients().dot(amounts);
            return activity >= row.lower() - allowed && activity <= row.upper() + allowed;
        });
    }
}
