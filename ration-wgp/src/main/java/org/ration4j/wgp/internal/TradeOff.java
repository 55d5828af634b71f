package org.ration4j.wgp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.ration4j.explanation.CostOfBalance;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.ojalgo.ParametricBound;
import org.ration4j.lp.internal.program.Program;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;

/**
 * The exact Pareto curve between cost and nutritional penalty, by the sandwich method. The least penalty is convex in a bound on cost, and each solve gives
 * its value and its slope. Between two points the tangents meet at the only place where one corner could be; a solve there
 * finds that corner, or a new tangent. Only the bound moves, so each solve takes a few pivots.
 */
public final class TradeOff {
    private final CheckedSolver solver;
    private final Layout layout;
    private final Model model;
    private final Coefficients penalty;
    private final Coefficients cost;
    private final List<Point> points = new ArrayList<>();

    private TradeOff(CheckedSolver solver, Layout layout, GoalModel.Penalised goals) {
        this.solver = solver;
        this.layout = layout;
        this.model = goals.model();
        this.penalty = goals.penalties().get(0);
        this.cost = layout.objective();
    }

    /** The curve for the goals of this stage, without its cost goal. */
    public static Outcome<CostOfBalance> of(CheckedSolver solver, GoalStage stage) {
        Layout layout = stage.solution().layout();
        GoalModel.Penalised goals =
                new GoalModel(layout, Optional.empty()).penalised(GoalRows.Walls.BOUNDS, stage.reference());
        if (!layout.problem().hasObjective()
                || !stage.solution().isPlainlyLinear()
                || goals.penalties().size() > 1) {
            throw Halt.refused(Message.of("error.no-cost-of-balance"));
        }
        TradeOff curve = new TradeOff(solver, layout, goals);
        StageSolution cheapest = curve.minimise(curve.cost, curve.penalty);
        return cheapest.outcome(() -> curve.from(
                curve.point(cheapest.answer(), Double.NaN),
                curve.point(curve.minimise(curve.penalty, curve.cost).answer(), 0)));
    }

    private StageSolution minimise(Coefficients... objectives) {
        return StageSolution.solve(solver, layout, model, List.of(objectives));
    }

    /** A point of the curve, and its slope there; NaN at the cheap end, where it may be steeper than any. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(double cost, double penalty, double slope, double[] values) {
        double tangentAt(double other) {
            return penalty + slope * (other - cost);
        }
    }

    private Point point(Answer answer, double slope) {
        if (!answer.isOptimal()) {
            throw Halt.numerical("a point of the cost of balance has no ration");
        }
        return new Point(cost.dot(answer.values()), penalty.dot(answer.values()), slope, answer.values());
    }

    private CostOfBalance from(Point cheapest, Point best) {
        points.add(cheapest);
        if (best.penalty() < cheapest.penalty() * (1 - Tolerances.OPTIMALITY) && best.cost() > cheapest.cost()) {
            Model bounded = model.copy();
            int spent = bounded.columns().size();
            bounded.columns()
                    .add(new LinearProgram.Column(0, cheapest.cost() - (best.cost() - cheapest.cost()), best.cost()));
            bounded.addRow(cost.plus(-1, Coefficients.startingAt(spent, 1)), 0, 0);
            ParametricBound bound =
                    new ParametricBound(solver, new Program(solver, bounded).linearProgram(penalty), spent);
            addUpTo(cheapest, best, most -> {
                Answer answer = bound.at(most);
                return point(answer, answer.isOptimal() ? answer.reducedCosts()[spent] : 0);
            });
        }
        return new CostOfBalance(points.stream()
                .map(point -> new CostOfBalance.Corner(
                        point.cost() + layout.objectiveConstant(),
                        point.penalty(),
                        layout.blocks().get(0).ration(point.values())))
                .toList());
    }

    private static double noise(Point left, Point right) {
        double slope = (left.penalty() - right.penalty()) / (right.cost() - left.cost());
        return Tolerances.ZERO * (left.penalty() + Math.abs(slope * left.cost()));
    }

    private void addUpTo(Point left, Point right, DoubleFunction<Point> solve) {
        double noise = noise(left, right);
        boolean straight = left.penalty() - right.tangentAt(left.cost()) <= noise
                || right.penalty() - left.tangentAt(right.cost()) <= noise;
        double meeting = Double.isNaN(left.slope())
                ? left.cost() + (right.cost() - left.cost()) / 8
                : left.cost() + (left.penalty() - right.tangentAt(left.cost())) / (right.slope() - left.slope());
        Point middle = !straight && meeting > left.cost() && meeting < right.cost() ? solve.apply(meeting) : left;
        double hair = Tolerances.NOISE * Math.abs(right.cost());
        if (middle.cost() > left.cost() + hair && middle.cost() < right.cost() - hair) {
            addUpTo(left, middle, solve);
            addUpTo(middle, right, solve);
        } else {
            add(right);
        }
    }

    /** A point that turns out to lie on the line between its neighbours is no corner. */
    private void add(Point next) {
        if (points.size() > 1) {
            Point before = points.get(points.size() - 2);
            Point last = points.get(points.size() - 1);
            double share = (last.cost() - before.cost()) / (next.cost() - before.cost());
            if (before.penalty() + share * (next.penalty() - before.penalty()) - last.penalty()
                    <= noise(before, next)) {
                points.remove(points.size() - 1);
            }
        }
        points.add(next);
    }
}
