package org.ration4j.wgp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.BandRows;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.search.BandCauses;
import org.ration4j.lp.internal.search.DietSearch;
import org.ration4j.lp.internal.search.LeastCostStage;
import org.ration4j.lp.internal.search.NegligibleAmounts;
import org.ration4j.lp.internal.search.RatioObjective;
import org.ration4j.lp.internal.search.StageProgram;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.solver.Coefficients;

/**
 * Stage 2, run on a plan that is solved as one program.
 *
 * @param solution the result
 * @param costGoal the cost goal with its target, if it took part
 * @param reference its ration, at which explanations hold the denominators of ratio goals
 * @param cheapest the ration of stage 1, if it has one
 * @param notes what the user should know
 */
@SuppressWarnings("ArrayRecordComponent") // It lives for one call and is never compared.
public record GoalStage(
        StageSolution solution,
        Optional<Goal> costGoal,
        double @Nullable [] reference,
        double @Nullable [] cheapest,
        List<Message> notes) {

    /**
     * Minimises the penalty, level by level, and among equals the cost.
     *
     * @param leastCost stage 1, or null if it was not run
     */
    public static GoalStage run(CheckedSolver solver, Plan given, @Nullable StageSolution leastCost) {
        Plan plan = leastCost == null || addsNothing(given) ? given : RatioObjective.forGoals(given, leastCost);
        List<Message> notes = new ArrayList<>();
        Optional<Goal> costGoal = costGoal(given, leastCost, notes);
        double[] first = leastCost != null && leastCost.answer().isOptimal()
                ? leastCost.answer().values()
                : null;

        if (leastCost != null && addsNothing(plan)) {
            return new GoalStage(leastCost, costGoal, first, first, notes);
        }
        Preferences preferences = new Preferences(solver, plan, costGoal, notes);
        Plan resolved = preferences.asGoals();
        if (preferences.failure().isPresent()) {
            return new GoalStage(preferences.failure().get(), costGoal, first, first, notes);
        }
        StageSolution solution = balance(solver, resolved, costGoal, first);
        return new GoalStage(
                solution,
                costGoal,
                solution.answer().isOptimal() ? solution.answer().values() : first,
                first,
                notes);
    }

    /** Whether stage 2 would be stage 1 over again: the cheapest ration within the same limits. */
    static boolean addsNothing(Plan plan) {
        for (Period period : plan.periods()) {
            RationProblem problem = period.problem();
            if (!problem.goals().isEmpty()
                    || !problem.preferences().isEmpty()
                    || problem.animal().isPresent()
                    || problem.limits().stream().anyMatch(limit -> limit.stage().isPresent())) {
                return false;
            }
        }
        return GoalModel.goalOnChange(plan).isEmpty();
    }

    /** Stage 2 after stage 1, or alone if there are no prices. */
    public static GoalStage afterLeastCost(CheckedSolver solver, Plan plan) {
        return run(
                solver,
                plan,
                plan.periods().get(0).problem().hasObjective()
                        ? LeastCostStage.run(solver.forStep(Share.LEAST_COST_STAGE), plan)
                        : null);
    }

    private static StageSolution balance(
            CheckedSolver solver, Plan plan, Optional<Goal> costGoal, double @Nullable [] reference) {
        Function<Layout, StageProgram> stage = layout -> {
            GoalModel.Penalised goals =
                    new GoalModel(layout, costGoal, reference).penalised(GoalRows.Walls.BOUNDS, reference);
            List<Coefficients> objectives = new ArrayList<>(goals.penalties());
            if (layout.problem().hasObjective()) {
                // With no penalty to minimise, cost is the objective itself and not just a tie-break.
                objectives.removeIf(penalty -> penalty.size() == 0);
                objectives.add(layout.objective());
            }
            return new StageProgram(layout, goals.model(), objectives, goals.quotients());
        };
        double[] hint = reference == null ? new double[0] : reference;
        if (!BandRows.applyIn(plan)) {
            return DietSearch.best(solver, plan, hint, stage);
        }
        StageSolution found = DietSearch.best(solver.forStep(Share.BALANCE_IN_PRACTICE), plan, hint, stage);
        StageSolution tidy = NegligibleAmounts.leftOut(solver, plan, stage, found);
        return BandCauses.add(solver, tidy, () -> new GoalModel(tidy.layout(), Optional.empty()).hard());
    }

    /** Empty for a ratio too, whose cost goal stands among the plan's goals. */
    private static Optional<Goal> costGoal(Plan plan, @Nullable StageSolution leastCost, List<Message> notes) {
        RationProblem problem = plan.periods().get(0).problem();
        Optional<CostGoal> inForce = plan.periods().stream()
                .flatMap(period -> period.problem().costGoalInForce().stream())
                .findFirst();
        if (inForce.isEmpty()) {
            return Optional.empty();
        }
        Message why;
        if (leastCost == null) {
            why = Message.of(problem.hasObjective() ? "why.not-run" : "why.no-prices");
        } else if (!leastCost.answer().isOptimal()) {
            why = Message.of(leastCost.answer().isInfeasible() ? "why.no-ration" : "why.no-least");
        } else {
            double least = RatioObjective.least(plan, leastCost);
            if (least > 0) {
                return inForce.filter(unused -> problem.objectivePer().isEmpty())
                        .map(goal -> goal.at(problem.objective(), least));
            }
            why = Message.of("why.not-positive", least);
        }
        notes.add(Message.of("note.no-cost-goal", why));
        return Optional.empty();
    }

    /** The rows of this stage, at the diet energy that it settled on. */
    GoalModel model() {
        return new GoalModel(solution.layout(), costGoal, cheapest);
    }
}
