package org.ration4j.lp.internal.search;

import java.util.List;
import java.util.function.Function;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;

/**
 * Both stages for a plan of one period whose objective is a ratio N / D. They work on N − λ D, as {@link Dinkelbach} does.
 */
public final class RatioObjective {

    private RatioObjective() {}

    private static Ratio ratio(Plan plan) {
        RationProblem problem = plan.periods().get(0).problem();
        return problem.objective().per(problem.objectivePer().orElseThrow());
    }

    private static Plan with(Plan plan, RationProblem.Builder problem) {
        return plan.periods(List.of(plan.periods().get(0).problem(problem.build())));
    }

    private static RationProblem.Builder at(Plan plan, double lambda) {
        Ratio ratio = ratio(plan);
        Measure difference = ratio.numerator()
                .plus(ratio.denominator()
                        .times(-lambda)
                        .countedIn(ratio.numerator().unit()));
        return plan.periods().get(0).problem().toBuilder()
                .minimise(difference.named(ratio.name()).per(ratio.denominator()));
    }

    private static Dinkelbach.Step<StageSolution> step(Plan plan, StageSolution solution) {
        Block block = solution.layout().blocks().get(0);
        Ratio ratio = ratio(plan);
        return new Dinkelbach.Step<>(
                solution,
                solution.answer(),
                block.coefficients(ratio.numerator()),
                block.coefficients(ratio.denominator()));
    }

    /** For a plan of one period. The function minimises a plan's objective, and takes no notice of what it is per. */
    static StageSolution minimise(Plan plan, Function<Plan, StageSolution> stage) {
        Dinkelbach.Step<StageSolution> first = step(plan, stage.apply(plan));
        if (first.answer().isOptimal() && first.ratio().isEmpty()) {
            throw Halt.refused(Message.of(
                    "error.zero-denominator",
                    ratio(plan).name(),
                    ratio(plan).denominator().name()));
        }
        Dinkelbach.Step<StageSolution> best =
                Dinkelbach.minimise(first, lambda -> step(plan, stage.apply(with(plan, at(plan, lambda)))));
        return best.solved().with(best.answer());
    }

    /** The least ratio, or else the least value of the objective, that stage 1 found. */
    public static double least(Plan plan, StageSolution leastCost) {
        return plan.periods().get(0).problem().objectivePer().isPresent()
                ? step(plan, leastCost).ratio().orElseThrow()
                : leastCost.level(0) + leastCost.layout().objectiveConstant();
    }

    /** The plan for stage 2. If it minimises a ratio, its cost goal is a goal on that ratio, and the ratio breaks ties. */
    public static Plan forGoals(Plan plan, StageSolution leastCost) {
        RationProblem problem = plan.periods().get(0).problem();
        if (problem.objectivePer().isEmpty() || !leastCost.answer().isOptimal()) {
            return plan;
        }
        Ratio ratio = ratio(plan);
        double least = step(plan, leastCost).ratio().orElseThrow();
        RationProblem.Builder next = at(plan, Dinkelbach.lambda(least));
        problem.costGoalInForce()
                .filter(unused -> least > 0)
                .ifPresent(goal -> next.goal(Label.of(ratio)
                        .from(Label.Origin.COST_GOAL)
                        .on(Goal.on(ratio, Quantity.ofBase(least, ratio.unit())))
                        .weight(goal.weight())
                        .priority(goal.priority())
                        .over(goal.over())
                        .leastCostRole(Goal.Role.NONE)));
        return with(plan, next);
    }
}
