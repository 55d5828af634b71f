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
 * @param model the rows
 * @param objectives what to minimise, in order
 * @param quotients the parts of them that ratio goals divide
 */
public record StageProgram(Model model, List<Coefficients> objectives, List<Quotient> quotients) {
    /** With one objective. */
    public static StageProgram of(Model model, Coefficients objective) {
        return new StageProgram(model, List.of(objective), List.of());
    }

    StageSolution solve(CheckedSolver solver, Layout layout, double[] hint) {
        return quotients.isEmpty()
                ? StageSolution.solve(solver, layout, model, objectives, hint)
                : DenominatorSearch.best(
                        solver,
                        StageSolution.solve(solver.forStep(Share.SLP_STEP), layout, model, objectives, hint),
                        quotients);
    }

    StageProgram withFreeAmounts() {
        Model free = model.copy();
        free.integerRules().clear();
        return new StageProgram(free, objectives, quotients);
    }
}
