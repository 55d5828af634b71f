package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.quantity.Quantity.grams;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;

class ManyPricesTest {
    private static final int FEEDS = 50;

    /** More rations than a prepared problem remembers. */
    @Test
    void eachOfFiftyLikeFeedsIsTheWholeRationWhileItIsOnOfferAlsoTheSecondTime() {
        PreparedProblem prepared = LeastCost.create()
                .prepare(RationProblem.builder()
                        .feeds(IntStream.range(0, FEEDS)
                                .mapToObj(j -> Witte.feed("feed " + j, 2, 100, 10))
                                .toList())
                        .limit(Limit.on(total(CP)).atLeast(grams(500)))
                        .build());
        for (int week = 0; week < 2 * FEEDS; week++) {
            double[] prices = new double[FEEDS];
            Arrays.fill(prices, 2);
            prices[week % FEEDS] = 1;
            prepared = prepared.withPrices(prices);
            assertThat(prepared.outcome().orElseThrow()).hasToString("feed " + week % FEEDS + " 5 kg");
        }
    }
}
