package org.ration4j.lp.internal.conflict;

import java.util.ArrayList;
import java.util.List;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Remedy;
import org.ration4j.feed.Metric;
import org.ration4j.internal.Require;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.PenaltyInterval;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;

/** Makes a suggested change in the user's own plan. */
final class Changes {
    private Changes() {}

    /** Whether the bound is a number that the user wrote and has not marked firm. An animal's needs are not. */
    static boolean canMove(Plan plan, Bound bound) {
        return switch (bound.kind()) {
            case LIMIT ->
                problem(plan, bound).limits().stream()
                        .anyMatch(limit -> limit.name().equals(bound.name()) && !limit.isFirm());
            case TARGET, EDGE ->
                problem(plan, bound).goals().stream()
                        .anyMatch(goal -> goal.name().equals(bound.name()) && !goal.isFirm());
            case COST_EDGE -> !costGoal(plan).isFirm();
            case STOCK -> !stock(plan, bound).isFirm();
            case STEP, MIN_IF_USED, FEED_COUNT, CHANGE, GAIN -> false;
        };
    }

    static Plan apply(Plan plan, Remedy.Change change) {
        Bound bound = change.bound();
        if (bound.kind() == Bound.Kind.STOCK) {
            return plan.withStock(stock(plan, bound).amount(change.to()));
        }
        return plan.periods(plan.periods().stream()
                .map(period -> bound.period().isEmpty() || period.name().equals(bound.period())
                        ? period.problem(apply(period.problem(), change))
                        : period)
                .toList());
    }

    private static RationProblem apply(RationProblem problem, Remedy.Change change) {
        Bound bound = change.bound();
        Quantity to = change.to();
        return switch (bound.kind()) {
            case LIMIT -> problem.withLimit(problem.limit(bound.name()).with(bound.side(), to));
            case TARGET -> problem.withGoal(problem.goal(bound.name()).target(to));
            case EDGE -> problem.withGoal(withEdge(problem.goal(bound.name()), bound.side(), to));
            case COST_EDGE -> {
                CostGoal goal = problem.costGoal().orElseThrow();
                double leastCost = bound.value().base() / (1 + goal.over().wall());
                yield problem.toBuilder()
                        .costGoal(goal.over(widened(goal.over(), to.base() / leastCost - 1)))
                        .build();
            }
            case FEED_COUNT ->
                countsAllFeeds(problem, bound)
                        ? problem.toBuilder().maxFeeds((int) to.value()).build()
                        : problem.withLimit(problem.limit(bound.name()).maxFeeds((int) to.value()));
            case GAIN ->
                HighestProduction.at(problem, HighestProduction.of(problem).orElseThrow(), to);
            case STOCK, STEP, MIN_IF_USED, CHANGE ->
                throw new IllegalStateException("Not a part of a problem that can move: " + bound);
        };
    }

    private static Goal withEdge(Goal goal, Side side, Quantity edge) {
        if (goal.fullDeviation() == 0) {
            return goal.target(edge);
        }
        double wall = Math.abs(edge.base() - goal.target().base()) / goal.fullDeviation();
        return side == Side.MIN ? goal.under(widened(goal.under(), wall)) : goal.over(widened(goal.over(), wall));
    }

    /** The last interval reaches further; a forbidden side gets one of slope 1. */
    private static Penalty widened(Penalty side, double wall) {
        List<PenaltyInterval> intervals = new ArrayList<>(side.intervals());
        double slope =
                intervals.isEmpty() ? 1 : intervals.remove(intervals.size() - 1).slope();
        intervals.add(new PenaltyInterval(Math.max(wall, side.wall()), slope));
        return Penalty.of(intervals);
    }

    /** Whether a greatest number of feeds is the problem's own, rather than that of a limit on a group. */
    static boolean countsAllFeeds(RationProblem problem, Bound count) {
        return problem.limits().stream().noneMatch(limit -> limit.name().equals(count.name()));
    }

    /** What a limit, goal or cost goal of the user's is on. */
    static Metric metric(Plan plan, Bound bound) {
        RationProblem first = plan.periods().get(0).problem();
        return switch (bound.kind()) {
            case LIMIT -> problem(plan, bound).limit(bound.name()).metric();
            case TARGET, EDGE -> problem(plan, bound).goal(bound.name()).metric();
            default -> first.objectivePer().<Metric>map(first.objective()::per).orElse(first.objective());
        };
    }

    static CostGoal costGoal(Plan plan) {
        return plan.periods().get(0).problem().costGoal().orElseThrow();
    }

    static RationProblem problem(Plan plan, Bound bound) {
        return Require.known(bound.period(), plan.periods(), Period::name, "period")
                .problem();
    }

    private static Stock stock(Plan plan, Bound bound) {
        return Require.known(bound.name(), plan.stocks(), Stock::feed, "stock");
    }
}
