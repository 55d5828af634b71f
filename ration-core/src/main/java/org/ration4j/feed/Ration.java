package org.ration4j.feed;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** So many kg of each feed, as fed: per head and day, or per batch. A formulated one, or what a farmer feeds today. */
@Value.Immutable
@ValueStyle
public abstract class Ration {
    Ration() {}

    /** The given kg as fed of each feed, in the same order. */
    public static Ration of(List<Feed> feeds, double... kilograms) {
        return ImmutableRation.construct(feeds, kilograms);
    }

    /** The given kg of dry matter of each feed, in the same order. It keeps them as fed, by each feed's dry matter now. */
    public static Ration ofDryMatter(List<Feed> feeds, double... kilograms) {
        double[] asFed = of(feeds, kilograms).kilograms();
        for (int j = 0; j < asFed.length; j++) {
            if (asFed[j] > 0 && feeds.get(j).isWater()) {
                throw Require.bad("%s has no dry matter; give its amount as fed", feeds.get(j));
            }
            asFed[j] = asFed[j] == 0 ? 0 : asFed[j] / feeds.get(j).share(Basis.DRY_MATTER);
        }
        return of(feeds, asFed);
    }

    /** A ration of one feed, to which {@link #with} adds more. */
    public static Ration of(Feed feed, Quantity asFed) {
        return of(List.of()).with(feed, asFed);
    }

    /** The feeds, those with an amount of zero included. */
    @Value.Parameter
    public abstract List<Feed> feeds();

    /** A copy of the kg as fed of each of {@link #feeds()}. */
    @Value.Parameter
    public abstract double[] kilograms();

    @Value.Check
    void check() {
        double[] amounts = kilograms();
        if (amounts.length != feeds().size()) {
            throw Require.bad(
                    "A ration has %s feeds and %s amounts; give one for each", feeds().size(), amounts.length);
        }
        Require.distinct(feeds(), Feed::name, "feeds");
        for (int j = 0; j < amounts.length; j++) {
            Require.notNegative(amounts[j], "amount", feeds().get(j).name());
        }
    }

    /** This ration and one more feed. */
    public final Ration with(Feed feed, Quantity asFed) {
        if (!asFed.unit().convertsTo(Unit.KILOGRAM)) {
            throw Require.bad("The amount of %s is %s; give a mass", feed, asFed);
        }
        double[] amounts = Arrays.copyOf(kilograms(), feeds().size() + 1);
        amounts[feeds().size()] = asFed.base();
        return of(Stream.concat(feeds().stream(), Stream.of(feed)).toList(), amounts);
    }

    /** The kg as fed of the feed with this name or id, which must be one of {@link #feeds()}. */
    public final double kilogramsOf(String feed) {
        return kilograms()[feeds().indexOf(Require.known(feed, feeds(), Feed::name, Feed::id, "feed"))];
    }

    /** The kg as fed by name, of just the feeds that are used, in their order. */
    public final Map<String, Double> used() {
        Map<String, Double> used = new LinkedHashMap<>();
        double[] amounts = kilograms();
        for (int j = 0; j < amounts.length; j++) {
            if (amounts[j] > 0) {
                used.put(feeds().get(j).name(), amounts[j]);
            }
        }
        return Collections.unmodifiableMap(used);
    }

    /** The cost in the prices' currency, with any waste; empty if a feed that is used has no price. */
    public final OptionalDouble cost() {
        double[] amounts = kilograms();
        double cost = 0;
        for (int j = 0; j < amounts.length; j++) {
            cost += amounts[j] == 0
                    ? 0
                    : amounts[j]
                            * feeds().get(j).putOut()
                            * feeds().get(j).pricePerKg().orElse(Double.NaN);
        }
        return Double.isNaN(cost) ? OptionalDouble.empty() : OptionalDouble.of(cost);
    }

    /** This mix as a feed of another, as a premix is. It has its price, the groups and contents that all feeds in it have, and knows what it is {@linkplain Feed#madeOf() made of}. */
    public final Feed asFeed(String name) {
        return Mixture.of(name, this);
    }

    /** The feeds that are used, as in {@code Hay 2 kg, Salt 0.0153 kg}. */
    @Override
    public final String toString() {
        return used().entrySet().stream()
                .map(entry -> entry.getKey() + " " + Words.number(entry.getValue(), 4) + " kg")
                .collect(joining(", "));
    }
}
