package org.ration4j.problem;

import java.util.List;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.message.Label;
import org.ration4j.quantity.Quantity;

/** A problem that speaks only of shares has no size of its own. It is solved for 100 kg, so that its amounts are per cent. */
final class UnsizedMix {

    private UnsizedMix() {}

    /** The limits, with that size if they need it. */
    static List<Limit> sized(List<Limit> limits, List<Goal> goals) {
        boolean ofShares = !(limits.isEmpty() && goals.isEmpty())
                && limits.stream().allMatch(limit -> isAShare(limit, limit.metric()))
                && goals.stream().allMatch(goal -> isAShare(goal, goal.metric()));
        return ofShares
                ? Stream.concat(
                                limits.stream(),
                                Stream.of(size(Stream.concat(
                                                limits.stream().map(Limit::metric),
                                                goals.stream().map(Goal::metric))
                                        .map(ratio ->
                                                ((Ratio) ratio).denominator().terms())
                                        .toList())))
                        .toList()
                : limits;
    }

    /** Where the shares are of the dry matter, so is the size, or the wettest feed would be the cheapest. */
    private static Limit size(List<List<Term>> wholes) {
        Measure mass = wholes.contains(Measure.dryMatter().terms())
                        && !wholes.contains(Measure.asFed().terms())
                ? Measure.dryMatter()
                : Measure.asFed();
        return Label.of(mass)
                .from(Label.Origin.SIZE)
                .on(Limit.on(mass).exactly(Quantity.kilograms(100)).firm());
    }

    private static boolean isAShare(Object rule, Metric metric) {
        return metric instanceof Ratio && Label.of(rule).origin() == Label.Origin.USER;
    }

    static boolean isSize(Limit limit) {
        return Label.of(limit).origin() == Label.Origin.SIZE;
    }

    /** The period with that size if it needs it, but never where head, days or stocks would take it for a real one. */
    static Period fitted(Period period, boolean hasStocks) {
        RationProblem problem = period.problem();
        if (problem.animal().isPresent()
                || !problem.limits().stream().allMatch(limit -> isSize(limit) || isAShare(limit, limit.metric()))) {
            return period;
        }
        List<Limit> own =
                problem.limits().stream().filter(limit -> !isSize(limit)).toList();
        List<Limit> limits = hasStocks || period.head() != 1 || period.days() != 1 ? own : sized(own, problem.goals());
        return limits.size() == problem.limits().size()
                ? period
                : period.problem(((ImmutableRationProblem) problem).withLimits(limits));
    }
}
