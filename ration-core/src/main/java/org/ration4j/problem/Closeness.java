package org.ration4j.problem;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.OptionalDouble;
import org.immutables.value.Value;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** How near each feed's amount must stay to that of an earlier ration: today's, or the previous period's. */
@Value.Immutable
@ValueStyle
public abstract class Closeness {

    Closeness() {}

    /**
     * A hard band in both stages: a mass, or a share of the earlier amount. A share keeps out any feed that the earlier
     * ration did not use.
     */
    public static Closeness within(Quantity band) {
        UnitCheck.unit(band, band.unit().convertsTo(Unit.PERCENT) ? Unit.PERCENT : Unit.KILOGRAM, "band", "closeness");
        Require.notNegative(band.value(), "band", "closeness");
        return ImmutableCloseness.assemble()
                .change(band.unit().equals(Unit.ONE) ? Quantity.ofBase(band.base(), Unit.PERCENT) : band)
                .build();
    }

    /** A goal of priority 1: changing any feed by this mass, up or down, carries this penalty. */
    public static Closeness penalised(Quantity mass, double weight) {
        Require.notNegative(weight, "weight", "closeness");
        return ImmutableCloseness.assemble()
                .change(UnitCheck.positive(mass, Unit.KILOGRAM, "change", "closeness"))
                .weight(weight)
                .build();
    }

    /** The band, or the change that carries the weight as its penalty. */
    public abstract Quantity change();

    /** The weight; empty for a hard band. */
    public abstract OptionalDouble weight();

    /** The kg by which a feed may leave this amount in kg, or that carry the weight. */
    public final double kilogramsAround(double earlier) {
        return change().unit().convertsTo(Unit.KILOGRAM) ? change().base() : change().base() * earlier;
    }

    void addTo(RationProblem.Builder problem, Feed feed, double earlier) {
        Label label = Label.phrase("near", Label.text(feed.name())).from(Label.Origin.CLOSENESS);
        if (weight().isPresent()) {
            problem.goal(label.on(Goal.on(amountOf(feed), kilograms(earlier)))
                    .scale(change())
                    .weight(weight().getAsDouble())
                    .under(Penalty.linear(1))
                    .over(Penalty.linear(1))
                    .leastCostRole(Goal.Role.NONE));
        } else {
            double band = kilogramsAround(earlier);
            Limit limit = label.on(Limit.on(amountOf(feed))).atMost(kilograms(earlier + band));
            problem.limit(earlier > band ? limit.atLeast(kilograms(earlier - band)) : limit);
        }
    }
}
