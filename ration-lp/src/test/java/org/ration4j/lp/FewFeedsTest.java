package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Unit;

/** A greatest number of feeds under limits so tight that the local search for sets of feeds joins the tree. */
class FewFeedsTest {
    private static final int FEEDS = 26;
    private static final int ALLOWED = 4;

    private static RationProblem mix(Random random) {
        List<Nutrient> nutrients = IntStream.range(0, 14)
                .mapToObj(i -> Nutrient.of("N" + i, Unit.GRAM))
                .toList();
        RationProblem.Builder mix =
                RationProblem.builder().limit(Limit.on(asFed()).exactly(kilograms(1)));
        for (int j = 0; j < FEEDS; j++) {
            Feed.Builder feed = Feed.builder("feed " + j).pricePerKg(1 + random.nextDouble());
            nutrients.forEach(nutrient -> feed.asFed(nutrient, grams(100 * random.nextDouble())));
            mix.feeds(feed.build());
        }
        nutrients.forEach(nutrient -> mix.limit(Limit.on(total(nutrient)).between(grams(40), grams(60))));
        return mix.build();
    }

    private static double leastCost(RationProblem problem) {
        return LeastCost.create()
                .formulate(problem)
                .toOptional()
                .map(found -> found.ration().cost().orElseThrow())
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Test
    void theSearchFindsTheBestOfAllSetsOfFeeds() {
        RationProblem mix = mix(new Random(5));
        double best = IntStream.range(0, 1 << FEEDS)
                .filter(set -> Integer.bitCount(set) == ALLOWED)
                .mapToDouble(set -> leastCost(mix.withFeeds(IntStream.range(0, FEEDS)
                        .filter(j -> ((set >> j) & 1) == 1)
                        .mapToObj(mix.feeds()::get)
                        .toList())))
                .min()
                .orElseThrow();
        assertThat(best).isFinite();
        assertThat(leastCost(mix.toBuilder().maxFeeds(ALLOWED).build())).isCloseTo(best, withinPercentage(1e-4));
    }
}
