package org.ration4j.io.internal.report.view;

import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.explanation.Bound;
import org.ration4j.feed.Measure;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Label.Origin;
import org.ration4j.problem.Limit;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.LimitResult;
import org.ration4j.result.Verdict;

/**
 * How a ration stands against one limit.
 *
 * @param limit the limit; for the number of feeds, one that stands in for it
 * @param kind what it comes from
 * @param value the ration's value; empty where a ratio is undefined
 * @param verdict whether it is met
 * @param chance that it is met, where contents vary
 */
public record Check(Limit limit, Bound.Kind kind, Optional<Quantity> value, Verdict verdict, double chance) {

    static Check of(LimitResult result) {
        return new Check(result.limit(), Bound.Kind.LIMIT, result.value(), result.verdict(), result.chance());
    }

    static Check ofFeedCount(int used, int most) {
        Limit limit = Label.term("number-of-feeds")
                .on(Limit.on(Measure.asFed().per(Measure.asFed())).atMost(most));
        return new Check(
                limit,
                Bound.Kind.FEED_COUNT,
                Optional.of(Quantity.of(used, Unit.ONE)),
                used <= most ? Verdict.MET : Verdict.BROKEN,
                used <= most ? 1 : 0);
    }

    /** Whether the user set a limit or goal, rather than a model or the engine. */
    public static boolean isUsers(Object rule) {
        return Label.of(rule).origin() == Origin.USER || Label.of(rule).origin() == Origin.CLOSENESS;
    }

    /** Whether the ration stands right at its minimum or maximum, with the chance that was asked for if contents vary. */
    public boolean binds() {
        return limit.confidence()
                .map(asked -> Math.abs(chance - asked.base()) <= 10 * Tolerances.CHANCE)
                .orElseGet(() -> !limit.isExact()
                        && value.isPresent()
                        && Stream.concat(limit.min().stream(), limit.max().stream())
                                .anyMatch(bound -> bound.value() != 0
                                        && Math.abs(value.get().base() / bound.base() - 1)
                                                <= 10 * Tolerances.EVALUATION));
    }
}
