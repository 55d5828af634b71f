package org.ration4j.lp.internal.search;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.result.Outcome;

/** The least N / D, by Dinkelbach's method: minimise N − λ D, take the ratio found for λ, and repeat until it stays. */
public final class RatioObjective {
    private static final int MOST_ROUNDS = 50;

    /** λ stays this share below the ratio found. At the ratio itself N − λ D can be rounding noise, which proves nothing. */
    private static final double MARGIN = 1e-7;

    private RatioObjective() {}

    private static Ratio ratio(Plan plan) {
        RationProblem problem = plan.periods().get(0).problem();
        return problem.objective().per(problem.objectivePer().orElseThrow());
    }

    private static Plan with(Plan plan, RationProblem.Builder problem) {
        return plan.periods(List.of(plan.periods().get(0).problem(problem.build())));
    }

    private static RationProblem.Builder at(Plan plan, double value) {
        Ratio ratio = ratio(plan);
        Measure difference = ratio.numerator()
                .plus(ratio.denominator()
                        .times(MARGIN * Math.abs(value) - value)
                        .countedIn(ratio.numerator().unit()));
        return plan.periods().get(0).problem().toBuilder()
                .minimise(difference.named(ratio.name()).per(ratio.denominator()));
    }

    private static OptionalDouble valueIn(Plan plan, StageSolution solution) {
        Block block = solution.layout().blocks().get(0);
        double denominator = block.coefficients(ratio(plan).denominator())
                .dot(solution.answer().values());
        return denominator > 0
                ? OptionalDouble.of(block.coefficients(ratio(plan).numerator())
                                .dot(solution.answer().values())
                        / denominator)
                : OptionalDouble.empty();
    }

    /** For a plan of one period. The function minimises a plan's objective, and takes no notice of what it is per. */
    static StageSolution minimise(Plan plan, Function<Plan, StageSolution> stage) {
        StageSolution best = stage.apply(plan);
        if (best.answer().isOptimal() && valueIn(plan, best).isEmpty()) {
            throw Halt.refused("'" + ratio(plan) + "' is to be least, but its denominator can be zero. Give "
                    + ratio(plan).denominator() + " a minimum.");
        }
        StageSolution inHand = null;
        for (int round = 0; !best.answer().isInfeasible() && valueIn(plan, best).isPresent(); round++) {
            inHand = best.answer().isOptimal() ? best : inHand;
            Plan lower = with(plan, at(plan, valueIn(plan, best).getAsDouble()));
            StageSolution next;
            try {
                next = stage.apply(lower);
            } catch (Halt halt) {
                if (inHand == null || halt.reason() == Outcome.Reason.INTERRUPTED) {
                    throw halt;
                }
                return inHand.with(inHand.optimum().withoutProof(halt.reason() == Outcome.Reason.TIME_LIMIT));
            }
            if (round == MOST_ROUNDS || next.answer().isInfeasible()) {
                return inHand == null ? best : inHand.with(inHand.optimum().withoutProof(false));
            }
            if (next.answer().isOptimal() && !improves(plan, next, best)) {
                return best.answer().isOptimal() ? best.with(best.optimum().confirmedBy(next.optimum())) : best;
            }
            best = next;
        }
        return best;
    }

    /** A direction without end is a ratio too, which rations come ever nearer to. One that reaches it is better than that. */
    private static boolean improves(Plan plan, StageSolution next, StageSolution best) {
        double value = valueIn(plan, best).orElseThrow();
        double leeway = best.answer().isOptimal() ? -Tolerances.ZERO : MARGIN;
        return valueIn(plan, next).orElse(Double.POSITIVE_INFINITY) < value + leeway * Math.abs(value);
    }

    /** The least ratio, or else the least value of the objective, that stage 1 found. */
    public static double least(Plan plan, StageSolution leastCost) {
        return plan.periods().get(0).problem().objectivePer().isPresent()
                ? valueIn(plan, leastCost).orElseThrow()
                : leastCost.level(0) + leastCost.layout().objectiveConstant();
    }

    /** The plan for stage 2. If it minimises a ratio, its cost goal is a goal on that ratio, and the ratio breaks ties. */
    public static Plan forGoals(Plan plan, StageSolution leastCost) {
        RationProblem problem = plan.periods().get(0).problem();
        if (problem.objectivePer().isEmpty() || !leastCost.answer().isOptimal()) {
            return plan;
        }
        Ratio ratio = ratio(plan);
        double least = valueIn(plan, leastCost).orElseThrow();
        RationProblem.Builder next = at(plan, least);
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
