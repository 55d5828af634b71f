package org.ration4j.examples;

import static org.ration4j.feed.Nutrient.MP;
import static org.ration4j.quantity.Quantity.grams;

import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.explanation.ShadowPrice;
import org.ration4j.feed.Feed;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Range;
import org.ration4j.wgp.TwoStep;

/** Shadow prices, feed prices and the worth of an offer, for the paper's first period. */
public final class WhyThisRation {
    private WhyThisRation() {}

    /** Runs the example. */
    public static void main(String[] args) {
        RationProblem problem = Paper.firstPeriod();
        TwoStep twoStep = TwoStep.create();

        for (Stage stage : Stage.values()) {
            System.out.println(stage == Stage.LEAST_COST ? "Cent per unit:" : "Penalty per unit:");
            for (ShadowPrice limit :
                    twoStep.sensitivity(problem, stage).orElseThrow().limits()) {
                if (limit.binds()) {
                    Bound bound = limit.bound();
                    System.out.printf(
                            "  %s %s %s at %s: %+.4f, from %.3f to %.3f%n",
                            bound.name(),
                            bound.kind(),
                            bound.side(),
                            bound.value(),
                            limit.price(),
                            limit.range().from(),
                            limit.range().to());
                }
            }
        }

        Sensitivity prices = twoStep.leastCost().sensitivity(problem).orElseThrow();
        System.out.printf(
                "Wheat enters below %.2f cent%n",
                prices.feed("Wheat").entryPrice().orElseThrow());
        Range soya = prices.feed("Soya meal").range();
        System.out.printf("The ration stays while soya meal costs %.2f to %.2f cent%n", soya.from(), soya.to());

        Feed offered = Paper.FEEDS.get(0).toBuilder("Better hay")
                .inDryMatter(MP, grams(100))
                .build();
        System.out.printf(
                "Better hay is worth %.2f cent%n",
                twoStep.leastCost().worth(problem, offered).orElseThrow());
    }
}
