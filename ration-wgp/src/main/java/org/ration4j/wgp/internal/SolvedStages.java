package org.ration4j.wgp.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.ration4j.internal.message.Label;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.search.LeastCostStage;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;

/**
 * Both stages on a plan that is solved as one program: a single period, or periods that are tied together. A stage that
 * was stopped has its outcome say so.
 *
 * @param plan the plan
 * @param first stage 1
 * @param second stage 2
 */
public record SolvedStages(Plan plan, Outcome<StageSolution> first, Outcome<GoalStage> second) {

    /** Stage 2 does without stage 1 where that has no answer, but not where its answer is merely unknown. */
    public static SolvedStages of(CheckedSolver solver, Plan plan) {
        Outcome<StageSolution> first = Halt.catching(() -> new Outcome.Solved<>(LeastCostStage.run(
                GoalStage.addsNothing(plan) ? solver : solver.forStep(Share.LEAST_COST_STAGE), plan)));
        Outcome<GoalStage> second =
                Halt.catching(() -> plan.periods().get(0).problem().hasObjective()
                        ? first.map(solution -> GoalStage.run(solver, plan, solution))
                        : new Outcome.Solved<>(GoalStage.run(solver, plan, null)));
        return new SolvedStages(plan, first, second);
    }

    /** One period on its own, for one head and one day. */
    static Plan alone(Period period) {
        return Plan.of(List.of(Label.of(period).on(Period.of(period.name(), 1, period.problem()))));
    }

    Outcome<StageSolution> solution(Stage stage) {
        return stage == Stage.LEAST_COST ? first : second.map(GoalStage::solution);
    }

    /** A stage's ration for one of its periods. A cost goal on a whole plan is no part of a period's penalty. */
    public Outcome<Formulation> formulation(Stage which, int period) {
        return which == Stage.LEAST_COST
                ? first.flatMap(solution -> solution.leastCostRation(period))
                : second.flatMap(stage -> balanced(stage, period, isAlone()));
    }

    /** Whether it is one period that shares nothing. */
    public boolean isAlone() {
        return plan.periods().size() == 1
                && plan.stocks().isEmpty()
                && plan.periods().get(0).headDays() == 1;
    }

    public static Outcome<Formulation> balanced(GoalStage stage, int period, boolean ownCostGoal) {
        OptionalDouble leastCost = ownCostGoal && stage.costGoal().isPresent()
                ? OptionalDouble.of(stage.costGoal().get().target().base())
                : OptionalDouble.empty();
        return stage.solution().ration(period, Stage.GOALS, leastCost, stage.notes());
    }
}
