package org.ration4j.examples;

import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.io.IOException;
import java.util.List;
import org.ration4j.cattle.DairyCow;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.io.FeedTable;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.TwoStep;

/** Feeds a dairy cow, and shows what it costs to lower her methane. */
public final class Cows {
    private Cows() {}

    /** Runs the example. */
    public static void main(String[] args) throws IOException {
        List<Feed> feeds =
                FeedTable.reader().read(Cows.class, "/problems/dairy/feeds.csv").feeds();

        DairyCow cow = DairyCow.lactating(kilograms(700), kilograms(40), percent(3.8), percent(3.1), 100);
        RationProblem problem = RationProblem.builder()
                .feeds(feeds)
                .animal(cow.also(DairyCow.Also.TRACE_MINERALS, DairyCow.Also.VITAMINS)
                        .animal())
                .build();
        Ration ration =
                TwoStep.create().formulate(problem).balanced().orElseThrow().ration();
        System.out.println(ration + "\nMethane: " + cow.predict(ration).methane());

        for (int most = 540; most >= 440; most -= 20) {
            RationProblem capped = problem.toBuilder()
                    .limit(Limit.on(DairyCow.methane()).atMost(grams(most)))
                    .build();
            Outcome<Formulation> cheapest = LeastCost.create().formulate(capped);
            System.out.println("At most " + most + " g of methane: "
                    + cheapest.map(it -> Math.round(it.ration().cost().orElseThrow()) + " cent")
                            .toOptional()
                            .orElse("no ration"));
        }
    }
}
