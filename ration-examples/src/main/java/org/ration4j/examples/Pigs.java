package org.ration4j.examples;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.percent;

import java.io.IOException;
import java.util.List;
import org.ration4j.feed.Feed;
import org.ration4j.io.FeedTable;
import org.ration4j.monogastric.Pig;
import org.ration4j.monogastric.Programme;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

/** From a pig's sex to a formula for each phase of its fattening, on feeds whose figures and prices are made up. */
public final class Pigs {
    private Pigs() {}

    /** Runs the example. */
    public static void main(String[] args) throws IOException {
        List<Feed> feeds = FeedTable.reader()
                .read(Pigs.class, "/problems/pigs-poultry/feeds.csv")
                .feeds();
        RationProblem problem = RationProblem.builder()
                .feeds(feeds)
                .animal(Pig.of(Pig.Sex.MIXED).aged(105))
                .limit(Limit.on(amountOf("Premix").per(asFed())).exactly(percent(0.3)))
                .build();
        Plan fromTenWeeks = Programme.of(problem, 500, 70, 160);

        Feeding feeding = TwoStep.create().formulate(fromTenWeeks).balanced().orElseThrow();
        feeding.periods()
                .forEach(phase -> System.out.println(
                        phase.period().name() + ": " + phase.daily().ration()));
        System.out.printf(
                "A kg of gain takes %.2f kg of feed, for %.2f EUR%n",
                feeding.feedPerKgGain().orElseThrow(), feeding.costPerKgGain().orElseThrow());
    }
}
