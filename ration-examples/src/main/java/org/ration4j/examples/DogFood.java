package org.ration4j.examples;

import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.quantity.Quantity.kilocalories;
import static org.ration4j.quantity.Quantity.percent;

import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.io.Report;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.wgp.TwoStep;

/** Shows amounts per 1,000 kcal in a mix of no size. The figures are made up, and this is no complete food. */
public final class DogFood {
    private DogFood() {}

    /** Runs the example. */
    public static void main(String[] args) {
        Nutrient lysine = Nutrient.of("Lys", Unit.GRAM);
        Feed chicken = Feed.builder("Chicken")
                .pricePerKg(4.2)
                .waste(percent(8))
                .asFed(ME, kilocalories(1900))
                .asFed(CP, percent(19))
                .shareOf(lysine, percent(8), CP)
                .build();
        Feed rice = Feed.builder("Rice")
                .pricePerKg(0.5)
                .asFed(ME, kilocalories(1300))
                .asFed(CP, percent(2.6))
                .shareOf(lysine, percent(3.6), CP)
                .build();
        RationProblem problem = RationProblem.builder()
                .feeds(chicken, rice)
                .limit(Limit.on(total(CP).per(total(ME))).atLeast(Quantity.parse("60 g/1000 kcal")))
                .limit(Limit.on(total(lysine).per(total(ME))).atLeast(Quantity.parse("3 g/1000 kcal")))
                .build();
        System.out.print(Report.of(TwoStep.create(), problem).toText());
    }
}
