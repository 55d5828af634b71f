package org.ration4j.examples;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;

import java.io.IOException;
import java.util.List;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.cattle.Performance;
import org.ration4j.feed.Feed;
import org.ration4j.io.FeedTable;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.wgp.Fattening;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

/** From an animal to a feeding plan, on a small set of illustrative feeds whose prices are made up. */
public final class Steers {
    private Steers() {}

    /** Runs the example. */
    public static void main(String[] args) throws IOException {
        List<Feed> feeds = FeedTable.reader()
                .read(Steers.class, "/problems/beef/feeds.csv")
                .feeds();
        GrowingCattle steers = GrowingCattle.of(GrowingCattle.Sex.STEER, GrowingCattle.Age.CALF, kilograms(555));
        RationProblem problem = RationProblem.builder()
                .feeds(feeds)
                .animal(Animal.of(steers, kilograms(300), kilograms(1.1)))
                .limit(Limit.on(amountOf("Beef premix")).atLeast(grams(50)))
                .build();

        TwoStep twoStep = TwoStep.create();
        Feeding feeding = twoStep.formulate(Fattening.plan(problem, kilograms(555), 3))
                .balanced()
                .orElseThrow();
        for (Feeding.PeriodRation period : feeding.periods()) {
            Quantity weight = period.period().problem().animal().orElseThrow().weight();
            Performance animal = steers.predict(weight, period.daily().ration());
            System.out.printf(
                    "%s, %.0f days: %s%n",
                    period.period().name(), period.period().days(), period.daily());
            System.out.println(
                    "  gains " + animal.gain() + " and excretes " + animal.excretedNitrogen() + " of N a day");
        }
        System.out.printf(
                "Feed costs %.1f cent per kg of gain%n", feeding.costPerKgGain().orElseThrow());

        Fattening fattening = Fattening.using(twoStep);
        System.out.println("Highest gain: " + fattening.highestGain(problem).orElseThrow());
        System.out.println("Cheapest gain at 60 cent of overhead: "
                + fattening.cheapestGain(problem, 60).orElseThrow().dailyGain());
    }
}
