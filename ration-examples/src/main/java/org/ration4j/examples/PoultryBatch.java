package org.ration4j.examples;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;
import static org.ration4j.quantity.Quantity.tonnes;

import java.util.List;
import java.util.Locale;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.TwoStep;

/** A tonne of broiler feed that a mill can weigh, from feeds that vary. Contents and prices are illustrative. */
public final class PoultryBatch {
    private PoultryBatch() {}

    /** Runs the example. */
    public static void main(String[] args) {
        List<Feed> feeds = List.of(
                feed("Maize", 0.21, 14.0, 8.0, 0.5, 0.02),
                feed("Wheat", 0.20, 12.9, 11.5, 1.0, 0.05),
                feed("Soya meal", 0.44, 9.9, 47.0, 1.0, 0.30),
                feed("Fish meal", 1.40, 13.0, 65.0, 2.0, 4.50),
                feed("Soya oil", 0.95, 37.0, 0, 0, 0),
                feed("Limestone", 0.05, 0, 0, 0, 38.0),
                feed("Premix", 2.50, 0, 0, 0, 10.0));

        RationProblem problem = RationProblem.builder()
                .feeds(feeds)
                .limit(Limit.on(asFed()).named("batch").exactly(kilograms(1000)))
                .limit(Limit.on(total(ME).per(asFed())).atLeast(Quantity.of(12.6, Unit.parse("MJ/kg"))))
                .limit(Limit.on(total(CP).per(asFed())).atLeast(percent(21)).confidence(percent(95)))
                .limit(Limit.on(total(CA).per(asFed())).between(percent(0.9), percent(1.1)))
                .limit(Limit.on(amountOf("Premix")).exactly(kilograms(5)))
                .limit(Limit.on(amountOf("Soya meal")).step(kilograms(25)))
                .limit(Limit.on(amountOf("Fish meal")).minIfUsed(kilograms(20)))
                .maxFeeds(6)
                .build();
        Formulation batch = LeastCost.create().formulate(problem).orElseThrow();
        Plan week = Plan.of(List.of(Period.of("Starter", 1, problem).batches(20)))
                .withStock(Stock.of("Maize", tonnes(10)).thenBuyAt(0.3))
                .named("This week")
                .currency("EUR");
        System.out.printf(
                "%.0f kg of maize are bought%n",
                TwoStep.create()
                        .formulate(week)
                        .leastCost()
                        .orElseThrow()
                        .stocks()
                        .get(0)
                        .bought());

        System.out.println(batch.ration());
        System.out.printf(
                Locale.ROOT,
                "Protein reaches 21 %% in %.1f %% of batches%n",
                100 * batch.evaluation().limits().get(2).chance());
    }

    private static Feed feed(String name, double price, double energy, double protein, double spread, double calcium) {
        return Feed.builder(name)
                .pricePerKg(price)
                .asFed(ME, megajoules(energy))
                .asFed(CA, percent(calcium))
                .content(CP, Content.of(percent(protein), Basis.AS_FED).withStandardDeviation(percent(spread)))
                .build();
    }
}
