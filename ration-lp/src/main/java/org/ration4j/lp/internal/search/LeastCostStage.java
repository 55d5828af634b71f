package org.ration4j.lp.internal.search;

import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.BandRows;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;

/** Stage 1. */
public final class LeastCostStage {

    private LeastCostStage() {}

    /** Halts if the feeds have no prices. */
    public static StageSolution run(CheckedSolver solver, Plan plan) {
        if (!plan.periods().get(0).problem().hasObjective()) {
            throw Halt.refused(Message.of("error.no-prices"));
        }
        return plan.periods().get(0).problem().objectivePer().isPresent()
                ? RatioObjective.minimise(plan, linear -> ofASum(solver.forStep(Share.DINKELBACH_STEP), linear))
                : ofASum(solver, plan);
    }

    private static StageSolution ofASum(CheckedSolver solver, Plan plan) {
        return BandRows.applyIn(plan) ? LeastCostInPractice.run(solver, plan) : withinLimits(solver, plan);
    }

    static StageSolution withinLimits(CheckedSolver solver, Plan plan) {
        return DietSearch.best(
                solver,
                plan,
                new double[0],
                layout -> StageProgram.of(layout, layout.limits(Stage.LEAST_COST), layout.objective()));
    }
}
