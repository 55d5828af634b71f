package org.ration4j.feed;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ration4j.internal.Require;
import org.ration4j.quantity.Quantity;

/** A ration as one feed. */
final class Mixture {
    private Mixture() {}

    static Feed of(String name, Ration ration) {
        double[] amounts = ration.kilograms();
        double mass = Arrays.stream(amounts).sum();
        if (mass == 0) {
            throw Require.bad("The ration that is to become %s is empty; give it a feed", name);
        }
        List<Feed> used = IntStream.range(0, amounts.length)
                .filter(j -> amounts[j] > 0)
                .mapToObj(ration.feeds()::get)
                .toList();
        double[] shares =
                Arrays.stream(amounts).filter(kg -> kg > 0).map(kg -> kg / mass).toArray();
        Function<ToDoubleFunction<Feed>, DoubleStream> parts = perKg ->
                IntStream.range(0, shares.length).mapToDouble(j -> shares[j] * perKg.applyAsDouble(used.get(j)));
        used.stream().filter(feed -> feed.putOut() > 1).forEach(feed -> {
            throw Require.bad(
                    "%s has waste, which a part of the premix %s cannot have; take it off, and give the premix a waste of its own",
                    feed, name);
        });
        Feed.Builder mix = Feed.builder(name);
        ration.cost().ifPresent(cost -> mix.pricePerKg(cost / mass));
        if (used.stream().allMatch(feed -> feed.dryMatter().isPresent())) {
            mix.dryMatter(Quantity.percent(Math.min(
                    100, 100 * parts.apply(feed -> feed.share(Basis.DRY_MATTER)).sum())));
        }
        used.get(0).groups().stream()
                .filter(group -> used.stream().allMatch(feed -> feed.groups().contains(group)))
                .forEach(mix::group);
        if (used.stream().anyMatch(Feed::hasMatrixValues)) {
            mix.matrixValues();
        }
        Map<String, Double> madeOf = new LinkedHashMap<>();
        for (int j = 0; j < shares.length; j++) {
            double share = shares[j];
            String own = used.get(j).name();
            madeOf.merge(own, share, Double::sum);
            used.get(j)
                    .madeOf()
                    .forEach((part, within) ->
                            madeOf.merge(part, part.equals(own) ? 0 : share * within.base(), Double::sum));
        }
        madeOf.forEach((part, share) -> mix.madeOf(part, Quantity.percent(Math.min(100, 100 * share))));
        used.stream().flatMap(feed -> feed.nutrients().stream()).distinct().forEach(nutrient -> {
            double mean =
                    parts.apply(feed -> asFed(feed, nutrient, Content::mean)).sum();
            double spread = parts.apply(feed -> asFed(feed, nutrient, Content::standardDeviation))
                    .reduce(0, Math::hypot);
            if (!Double.isNaN(mean)) {
                mix.content(
                        nutrient,
                        new Content(
                                Quantity.ofBase(mean, nutrient.unit()),
                                Basis.AS_FED,
                                Quantity.ofBase(spread, nutrient.unit())));
            }
        });
        return mix.build();
    }

    /** In base units per kg as fed; NaN if it is unknown. */
    private static double asFed(Feed feed, Nutrient nutrient, Function<Content, Quantity> figure) {
        return feed.content(nutrient)
                .filter(content ->
                        content.basis() == Basis.AS_FED || feed.dryMatter().isPresent())
                .map(content -> figure.apply(content).base() * feed.share(content.basis()))
                .orElse(feed.isWater() ? 0 : Double.NaN);
    }
}
