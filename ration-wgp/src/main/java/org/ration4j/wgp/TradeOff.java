package org.ration4j.wgp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ration4j.explanation.CostOfBalance;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.Halt;
import org.ration4j.lp.internal.program.Attempt;
import org.ration4j.lp.internal.program.Layout;
import org.ration4j.lp.internal.program.Model;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Coefficients;

/**
 * The exact curve between cost and nutritional penalty. Between two known corners, the optimum of the weighted sum that
 * is level along their chord either lies on the chord, or is a further corner (Aneja and Nair's dichotomic search).
 */
final class TradeOff {
    private final CheckedSolver solver;
    private final Layout layout;
    private final Model model;
    private final Coefficients penalty;
    private final Coefficients cost;
    private final List<CostOfBalance.Corner> corners = new ArrayList<>();

    private TradeOff(CheckedSolver solver, Layout layout, GoalModel.Penalised goals) {
        this.solver = solver;
        this.layout = layout;
        this.model = goals.model();
        this.penalty = goals.penalties().get(0);
        this.cost = layout.objective();
    }

    /** The curve for the goals of this stage, without its cost goal. */
    static Outcome<CostOfBalance> of(CheckedSolver solver, GoalStage stage) {
        Layout layout = stage.attempt().layout();
        GoalModel.Penalised goals =
                new GoalModel(layout, Optional.empty()).penalised(GoalRows.Walls.BOUNDS, stage.reference());
        if (!layout.problem().hasObjective()
                || !goals.model().isLinear()
                || goals.penalties().size() > 1
                || stage.attempt().dietEnergy().isPresent()) {
            throw Halt.refused(
                    "The cost of balance is not given without prices, nor with weighable amounts, a confidence, priorities or a"
                            + " search over diet energy. Sweep the cost goal's weight instead.");
        }
        TradeOff curve = new TradeOff(solver, layout, goals);
        Attempt cheapest = curve.minimise(curve.cost, curve.penalty);
        return cheapest.outcome(
                () -> curve.from(curve.corner(cheapest), curve.corner(curve.minimise(curve.penalty, curve.cost))));
    }

    private Attempt minimise(Coefficients... objectives) {
        return Attempt.solve(solver, layout, model, List.of(objectives));
    }

    private CostOfBalance.Corner corner(Attempt attempt) {
        if (!attempt.answer().isOptimal()) {
            throw Halt.numerical("a point of the cost of balance has no ration");
        }
        double[] point = attempt.answer().values();
        return new CostOfBalance.Corner(
                cost.dot(point) + layout.objectiveConstant(),
                penalty.dot(point),
                layout.blocks().get(0).ration(point));
    }

    private CostOfBalance from(CostOfBalance.Corner cheapest, CostOfBalance.Corner best) {
        corners.add(cheapest);
        if (best.penalty() < cheapest.penalty() * (1 - Tolerances.OPTIMALITY) && best.cost() > cheapest.cost()) {
            addUpTo(cheapest, best);
        }
        return new CostOfBalance(corners);
    }

    private void addUpTo(CostOfBalance.Corner left, CostOfBalance.Corner right) {
        double slope = (left.penalty() - right.penalty()) / (right.cost() - left.cost());
        CostOfBalance.Corner middle = corner(minimise(penalty.plus(slope, cost)));
        double belowChord = left.penalty() - middle.penalty() - slope * (middle.cost() - left.cost());
        if (belowChord > Tolerances.ZERO * (left.penalty() + slope * Math.abs(left.cost()))
                && middle.cost() > left.cost()
                && middle.cost() < right.cost()) {
            addUpTo(left, middle);
            addUpTo(middle, right);
        } else {
            corners.add(right);
        }
    }
}
