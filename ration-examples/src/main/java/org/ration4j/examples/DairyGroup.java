package org.ration4j.examples;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.NDF;
import static org.ration4j.feed.Nutrient.NEL;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Preference;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.TwoStep;

/** Judges what a group of cows gets today, and finds a better ration near it. Contents and prices are illustrative. */
public final class DairyGroup {
    private DairyGroup() {}

    /** Runs the example. */
    public static void main(String[] args) {
        List<Feed> feeds = List.of(
                feed("Grass silage", "forage", 35, 0.055, 6.1, 16, 48),
                feed("Maize silage", "forage", 33, 0.050, 6.6, 8, 42),
                feed("Barley", "concentrate", 88, 0.20, 8.1, 12, 20),
                feed("Rapeseed meal", "concentrate", 89, 0.31, 7.2, 38, 30));
        Ration today = Ration.of(feeds, 18, 22, 6, 2);

        RationProblem problem = RationProblem.builder()
                .feeds(feeds)
                .limit(Limit.on(dryMatter().fromGroup("forage").per(dryMatter()))
                        .atLeast(percent(55)))
                .limit(Limit.on(total(NDF).per(dryMatter())).atLeast(percent(32)))
                .goal(Goal.on(dryMatter(), kilograms(21.5))
                        .under(percent(2), percent(8))
                        .over(Penalty.forbidden()))
                .goal(Goal.on(total(NEL), megajoules(146)).weight(3).under(percent(1), percent(5)))
                .goal(Goal.on(total(CP).per(dryMatter()), percent(16)).under(percent(2), percent(8)))
                .prefer(Preference.most(amountOf("Grass silage")).priority(2))
                .near(today, Closeness.within(kilograms(4)))
                .build();
        Evaluation now = Evaluation.of(problem, today);
        Formulation better = TwoStep.create().formulate(problem).balanced().orElseThrow();

        now.goals()
                .forEach(goal -> System.out.println(
                        "Today's " + goal.goal().name() + ": " + goal.value().orElseThrow() + ", " + goal.verdict()));
        System.out.println("Balanced: " + better.ration());
    }

    private static Feed feed(
            String name, String group, double dry, double price, double energy, double protein, double fibre) {
        return Feed.builder(name)
                .group(group)
                .dryMatter(percent(dry))
                .pricePerKg(price)
                .inDryMatter(NEL, megajoules(energy))
                .inDryMatter(CP, percent(protein))
                .inDryMatter(NDF, percent(fibre))
                .build();
    }
}
