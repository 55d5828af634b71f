package org.ration4j.lp;

import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CF;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.FAT;
import static org.ration4j.quantity.Quantity.grams;

import org.ration4j.feed.Feed;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;

/** Witte, Deppe and Born (1975), example 1.1.3, with the optimum as exact fractions. */
final class Witte {
    static final RationProblem PROBLEM = RationProblem.builder()
            .feeds(feed("first", 2.5, 1.6, 0.5), feed("second", 2, 2.4, 0.2))
            .limit(Limit.on(total(CP)).atLeast(grams(10)))
            .limit(Limit.on(total(FAT)).atLeast(grams(1.5)))
            .limit(Limit.on(total(CF)).atMost(grams(12)))
            .build();

    static final double[] OPTIMUM = {20 / 11.0, 65 / 22.0};

    private Witte() {}

    static Feed feed(String name, double price, double protein, double fat) {
        return Feed.builder(name)
                .pricePerKg(price)
                .asFed(CP, grams(protein))
                .asFed(FAT, grams(fat))
                .asFed(CF, grams(2))
                .build();
    }
}
