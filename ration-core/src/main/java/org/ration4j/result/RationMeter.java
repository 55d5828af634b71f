package org.ration4j.result;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Normal;
import org.ration4j.internal.Require;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.plausibility.MatchedRation;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.solver.Coefficients;

/** Reads measures, limits and goals off one ration. */
final class RationMeter {
    private final RationProblem problem;
    private final double[] amounts;

    /** Feeds are matched by name or id, so the problem's analyses and prices count. */
    RationMeter(RationProblem problem, Ration ration) {
        this.problem = problem;
        Ration matched = MatchedRation.of(ration, problem.feeds());
        matched.feeds().stream()
                .skip(problem.feeds().size())
                .forEach(unknown -> Require.known(unknown.name(), problem.feeds(), Feed::name, "feed"));
        this.amounts = matched.kilograms();
    }

    Ration ration() {
        return Ration.of(problem.feeds(), amounts);
    }

    double base(Measure measure) {
        return problem.coefficients(measure).dot(amounts) + measure.constant();
    }

    Optional<Quantity> value(Metric metric, Unit unit) {
        double divisor = metric instanceof Ratio ratio ? base(ratio.denominator()) : 1;
        return divisor == 0
                ? Optional.empty()
                : Optional.of(Quantity.ofBase(base(metric.measures().get(0)) / divisor, unit));
    }

    /** What each feed that is used adds, in base units. */
    DoubleStream parts(Coefficients coefficients) {
        return IntStream.range(0, coefficients.size())
                .mapToDouble(k -> coefficients.value(k) * amounts[coefficients.column(k)]);
    }

    LimitResult evaluate(Limit limit) {
        Optional<Quantity> value = value(limit.metric(), limit.unit());
        ImmutableLimitResult.Builder result =
                ImmutableLimitResult.assemble().limit(limit).value(value);
        if (value.isEmpty()) {
            return result.verdict(Verdict.UNDEFINED).chance(0).build();
        }
        double chance = Math.max(
                0,
                limit.min().map(min -> chance(limit.metric(), min, 1)).orElse(1.0)
                        + limit.max()
                                .map(max -> chance(limit.metric(), max, -1))
                                .orElse(1.0)
                        - 1);
        boolean met = holds(limit)
                && (limit.step().or(limit::minIfUsed).isEmpty()
                        || parts(problem.coefficients((Measure) limit.metric()))
                                .allMatch(amount -> weighable(limit, amount)))
                && limit.maxFeeds().stream()
                        .allMatch(most -> parts(problem.coefficients((Measure) limit.metric()))
                                        .filter(part -> part != 0)
                                        .count()
                                <= most)
                && chance >= limit.confidence().map(Quantity::base).orElse(0.0) - Tolerances.CHANCE;
        return result.verdict(met ? Verdict.MET : Verdict.BROKEN).chance(chance).build();
    }

    private boolean holds(Limit limit) {
        return limit.min().map(min -> holds(limit.metric(), min, 1)).orElse(true)
                && limit.max().map(max -> holds(limit.metric(), max, -1)).orElse(true);
    }

    private boolean holds(Metric metric, Quantity bound, int direction) {
        Measure top = metric.measures().get(0);
        double size = parts(problem.coefficients(top)).map(Math::abs).sum() + Math.abs(top.constant());
        return direction * excess(metric, bound) >= -Tolerances.EVALUATION * size;
    }

    /** By how much the measure, or the ratio's numerator, lies above the bound. */
    private double excess(Metric metric, Quantity bound) {
        return base(metric.measures().get(0))
                - bound.base() * (metric instanceof Ratio ratio ? base(ratio.denominator()) : 1);
    }

    private double chance(Metric metric, Quantity bound, int direction) {
        Coefficients deviations = metric instanceof Ratio ratio
                ? problem.standardDeviations(ratio, bound.base())
                : problem.standardDeviations((Measure) metric);
        double spread = parts(deviations).reduce(0, Math::hypot);
        if (spread == 0) {
            return holds(metric, bound, direction) ? 1 : 0;
        }
        return Normal.below(direction * excess(metric, bound) / spread);
    }

    private static boolean weighable(Limit limit, double amount) {
        double steps = limit.step().map(step -> amount / step.base()).orElse(0.0);
        double least = limit.minIfUsed().map(Quantity::base).orElse(0.0);
        return Math.abs(steps - Math.rint(steps)) <= Tolerances.INTEGRALITY
                && (amount == 0 || amount >= least * (1 - Tolerances.EVALUATION));
    }

    GoalResult evaluate(Goal goal) {
        Optional<Quantity> value = value(goal.metric(), goal.target().unit());
        ImmutableGoalResult.Builder result =
                ImmutableGoalResult.assemble().goal(goal).value(value);
        if (value.isEmpty()) {
            return result.interval(0).penalty(0).verdict(Verdict.UNDEFINED).build();
        }
        boolean met = goal.edges().map(this::holds).orElse(true);
        result.verdict(met ? Verdict.MET : Verdict.BROKEN);
        double miss = value.get().base() - goal.target().base();
        Penalty side = miss < 0 ? goal.under() : goal.over();
        if (goal.fullDeviation() == 0) {
            return result.interval(met ? 0 : side.intervals().size() + 1)
                    .penalty(0)
                    .build();
        }
        double size = Math.abs(miss) / goal.fullDeviation();
        long passed = side.intervals().stream()
                .filter(interval -> size > interval.edge() + Tolerances.EVALUATION)
                .count();
        return result.deviation(miss / goal.fullDeviation())
                .interval(size <= Tolerances.EVALUATION ? 0 : (int) passed + 1)
                .penalty(goal.weight() * side.at(size))
                .build();
    }
}
