package org.ration4j.examples;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CF;
import static org.ration4j.feed.Nutrient.K;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.MG;
import static org.ration4j.feed.Nutrient.MP;
import static org.ration4j.feed.Nutrient.NA;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * The case of J. Žgajnar, E. Erjavec and S. Kavčič, "Multi-step beef ration optimisation", Agricultural and Food Science
 * 19 (2010), 193–206, Tables 1 to 4: bulls fattened from 200 to 600 kg. Prices are in cent.
 */
public final class Paper {
    /** Scenario I keeps cost near the least. */
    public static final CostGoal SCENARIO_1 = CostGoal.weight(90).over(percent(4), percent(10));

    /** Scenario II allows more. */
    public static final CostGoal SCENARIO_2 = CostGoal.weight(90).over(percent(10), percent(15));

    /** Dry matter in g/kg, price in cent/kg, then per kg of dry matter: MJ of ME, and g of MP, CF, Ca, P, Mg, Na, K. */
    public static final List<Feed> FEEDS = List.of(
            feed("Hay", "forage", 860, 15.3, 9.93, 85, 270, 5.70, 3.50, 2.00, 0.35, 18.25),
            feed("Maize silage", "forage", 320, 3.7, 10.76, 45, 200, 7.06, 6.00, 1.91, 0.12, 10.76),
            feed("Grass silage", "forage", 350, 6.14, 9.50, 62, 260, 6.00, 3.51, 2.20, 0.35, 21.30),
            feed("Grain maize", "concentrate", 880, 30, 13.42, 83, 0, 0.23, 4.09, 1.25, 0.23, 3.75),
            feed("Wheat", "concentrate", 880, 32, 13.47, 88, 0, 0.57, 3.86, 1.59, 0.45, 5.00),
            feed("Rapeseed cake", "concentrate", 900, 37, 12.31, 125, 0, 2.89, 7.00, 2.78, 2.22, 10.00),
            feed("Soya meal", "concentrate", 880, 46, 13.19, 215, 0, 3.41, 7.84, 2.61, 1.14, 20.00),
            feed("Limestone", "mineral", 950, 16.4, 0, 0, 0, 400, 0, 0, 0, 0),
            feed("MVM 1", "mineral", 930, 68.3, 0, 0, 0, 160, 110, 6, 100, 0),
            feed("MVM 2", "mineral", 930, 67.6, 0, 0, 0, 160, 100, 36, 120, 0),
            feed("Salt", "mineral", 950, 50, 0, 0, 0, 0, 0, 0, 400, 0));

    /** What one bull needs over a whole period: ME in MJ, dry matter and fibre in kg, the rest in g. */
    record Needs(
            String name,
            int days,
            double me,
            double mp,
            double dm,
            double ca,
            double p,
            double cfMin,
            double cfMax,
            double mg,
            double na,
            double k) {}

    static final List<Needs> PERIODS = List.of(
            new Needs("200-300 kg", 112, 6311, 46880, 632, 4152, 2358, 114, 164, 730, 506, 5689),
            new Needs("300-400 kg", 91, 6574, 45228, 718, 4368, 2596, 129, 187, 821, 592, 6461),
            new Needs("400-500 kg", 91, 7547, 48114, 920, 4462, 2958, 166, 239, 1002, 684, 8279),
            new Needs("500-600 kg", 100, 9105, 54260, 936, 5200, 3300, 168, 243, 1200, 850, 8423));

    private Paper() {}

    /** The four fattening periods of one bull. */
    public static Plan plan(CostGoal scenario) {
        return Plan.of(PERIODS.stream()
                        .map(needs -> Period.of(needs.name(), needs.days(), problem(needs, scenario)))
                        .toList())
                .currency("cent");
    }

    /** The first period under scenario I. */
    public static RationProblem firstPeriod() {
        return problem(PERIODS.get(0), SCENARIO_1);
    }

    private static RationProblem problem(Needs needs, CostGoal scenario) {
        double days = needs.days();
        return RationProblem.builder()
                .feeds(FEEDS)
                .limit(Limit.on(amountOf("Hay")).named("hay").atMost(kilograms(2)))
                .limit(Limit.on(total(K).per(total(NA))).named("K to Na").between(5.5, 10))
                .limit(Limit.on(total(CA).per(total(P)))
                        .named("Ca to P")
                        .between(1.5, 2)
                        .onlyIn(Stage.GOALS))
                .limit(Limit.on(total(CF)).between(kilograms(needs.cfMin() / days), kilograms(needs.cfMax() / days)))
                .limit(Limit.on(total(MG)).atLeast(grams(needs.mg() / days)))
                .limit(Limit.on(total(NA)).atLeast(grams(needs.na() / days)))
                .limit(Limit.on(total(K)).atLeast(grams(needs.k() / days)))
                .goal(Goal.on(total(ME), megajoules(needs.me() / days))
                        .weight(70)
                        .under(percent(1), percent(5))
                        .over(percent(1), percent(10)))
                .goal(Goal.on(total(MP), grams(needs.mp() / days))
                        .weight(100)
                        .under(percent(1), percent(5))
                        .over(percent(1), percent(10)))
                .goal(Goal.on(dryMatter(), kilograms(needs.dm() / days))
                        .weight(33)
                        .under(percent(2), percent(20))
                        .over(Penalty.forbidden()))
                .goal(mineral(CA, needs.ca() / days))
                .goal(mineral(P, needs.p() / days))
                .costGoal(scenario)
                .build();
    }

    private static Goal mineral(Nutrient mineral, double dailyGrams) {
        return Goal.on(total(mineral), grams(dailyGrams))
                .weight(5)
                .under(percent(2), percent(20))
                .over(percent(5), percent(30));
    }

    private static Feed feed(String name, String group, double dryMatter, double price, double... contents) {
        Feed.Builder feed = Feed.builder(name)
                .group(group)
                .dryMatter(Quantity.of(dryMatter, Unit.parse("g/kg")))
                .pricePerKg(price);
        List<Nutrient> nutrients = List.of(ME, MP, CF, CA, P, MG, NA, K);
        for (int i = 0; i < contents.length; i++) {
            feed.inDryMatter(
                    nutrients.get(i), Quantity.of(contents[i], nutrients.get(i).unit()));
        }
        return feed.build();
    }
}
