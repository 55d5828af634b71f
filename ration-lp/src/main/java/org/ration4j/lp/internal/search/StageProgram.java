package org.ration4j.lp.internal.search;

import java.util.List;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.solver.Coefficients;

/**
 * What a stage wants solved, once every animal has been replaced by its requirements.
 *
 * @param layout the columns of the feeds
 * @param model the rows
 * @param objectives what to minimise, in order
 * @param quotients the parts of them that ratio goals divide
 */
public record StageProgram(Layout layout, Model model, List<Coefficients> objectives, List<Quotient> quotients) {
    /** With one objective. */
    public static StageProgram of(Layout layout, Model model, Coefficients objective) {
        return new StageProgram(layout, model, List.of(objective), List.of());
    }

    /** The start is a point whose choices may give a first ration under integer rules; it may be empty. */
    StageSolution solve(CheckedSolver solver, double[] start) {
        if (quotients.isEmpty()) {
            return StageSolution.solve(solver, layout, model, objectives, start);
        }
        StageSolution first = StageSolution.solve(solver.forStep(Share.SLP_STEP), layout, model, objectives, start);
        return RatioGoalSearch.best(solver, first, quotients);
    }

    StageProgram with(Model other) {
        return new StageProgram(layout, other, objectives, quotients);
    }

    boolean isMixedInteger() {
        return !model.integerRules().isEmpty();
    }

    StageProgram withoutIntegerRules() {
        Model relaxed = model.copy();
        relaxed.integerRules().clear();
        return with(relaxed);
    }
}
