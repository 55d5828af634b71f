package org.ration4j.bench;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;
import org.ration4j.wgp.TwoStep;

/** A mill's problems: a tonne of compound feed, with limits set around a hidden formula that keeps every rule. */
final class Mills {
    private static final Set<String> RANGED = Set.of("CP", "Starch", "Ca", "P", "Na");
    private static final Set<String> AIMED_AT = Set.of("ME", "CP", "Starch", "Ca", "P", "amino 0");

    private Mills() {}

    /** From 30 to 80 feeds, 25 to 33 nutrients and 8 to 12 feeds in the mix. Every other one has goals. */
    static RationProblem formula(int number) {
        return formula(number, 30 + 10 * (number / 4 % 6));
    }

    static RationProblem formula(int number, int feedsOnOffer) {
        Random random = new Random(1000 + number);
        random.nextDouble();
        List<Feed> feeds = MillFeeds.of(feedsOnOffer, random);
        int most = 8 + number % 5;
        double step = number / 2 % 2 == 0 ? 25 : 5;
        double[] hidden = hidden(feeds.size(), most, step, random);
        RationProblem.Builder problem = nutrients(feeds, hidden, 25 + number % 9, number % 2 == 1, random)
                .maxFeeds(most);
        for (int j = 0; j < feeds.size(); j++) {
            Limit limit = Limit.on(amountOf(feeds.get(j)));
            problem.limit(
                    j < MillFeeds.supplements(feeds.size())
                            ? limit.atMost(kilograms(50)).step(kilograms(0.1)).minIfUsed(kilograms(1))
                            : limit.atMost(kilograms(Math.max(hidden[j], 100 + 150 * random.nextInt(3))))
                                    .step(kilograms(step))
                                    .minIfUsed(kilograms(25)));
        }
        return problem.build();
    }

    /** Limestone, phosphate, salt and premix make 25 kg; bulk feeds share the rest in whole steps. */
    private static double[] hidden(int feeds, int most, double step, Random random) {
        double[] amounts = new double[feeds];
        amounts[1] = 4 + random.nextInt(40) / 10.0;
        amounts[2] = 3 + random.nextInt(20) / 10.0;
        amounts[MillFeeds.PREMIX] = 2 + random.nextInt(10) / 10.0;
        amounts[0] = 25 - amounts[1] - amounts[2] - amounts[MillFeeds.PREMIX];
        int first = MillFeeds.supplements(feeds);
        int[] chosen = IntStream.concat(IntStream.of(first, first + 1), random.ints(first, feeds))
                .distinct()
                .limit(most - 4)
                .toArray();
        double left = 975;
        for (int k = 1; k < chosen.length; k++) {
            amounts[chosen[k]] = 25 + step * Math.floor(random.nextDouble() * 900 / chosen.length / step);
            left -= amounts[chosen[k]];
        }
        amounts[first] = left;
        return amounts;
    }

    private static RationProblem.Builder nutrients(
            List<Feed> feeds, double[] hidden, int nutrients, boolean goals, Random random) {
        Evaluation supplies = Evaluation.of(RationProblem.builder().feeds(feeds).build(), Ration.of(feeds, hidden));
        RationProblem.Builder problem = RationProblem.builder()
                .feeds(feeds)
                .limit(Limit.on(asFed()).exactly(kilograms(1000)).firm());
        for (int i = 0; i < nutrients; i++) {
            Nutrient nutrient = MillFeeds.NUTRIENTS.get(i);
            Ratio content = total(nutrient).per(asFed());
            Quantity level = Quantity.of(
                    supplies.supply(total(nutrient)).in(nutrient.unit()) / 1000,
                    nutrient.unit().per(Unit.KILOGRAM));
            Quantity low = level.times(0.98 - 0.1 * random.nextDouble());
            Quantity high = level.times(1.03 + 0.15 * random.nextDouble());
            if (goals && AIMED_AT.contains(nutrient.name())) {
                problem.goal(Goal.on(content, level)
                        .weight(10 + 30 * random.nextInt(4))
                        .under(percent(1), percent(5))
                        .over(percent(3), percent(20)));
            } else {
                Limit limit = Limit.on(content);
                problem.limit(
                        RANGED.contains(nutrient.name())
                                ? limit.between(low, high)
                                : MillFeeds.isCapped(i) ? limit.atMost(high) : limit.atLeast(low));
            }
        }
        return goals ? problem.costGoal(CostGoal.weight(50).over(percent(2), percent(8))) : problem;
    }

    /** Weeks with goals, in which no feed changes by more than 60 kg from one to the next. */
    static Plan weeks(int count) {
        Random random = new Random(52);
        List<Feed> feeds = MillFeeds.of(30, random);
        double[] drifting = hidden(30, 12, 5, random);
        List<Period> weeks = new ArrayList<>();
        for (int week = 1; week <= count; week++) {
            double[] towards = hidden(30, 12, 5, random);
            Arrays.setAll(drifting, j -> 0.9 * drifting[j] + 0.1 * towards[j]);
            weeks.add(Period.of(
                            "week " + week,
                            7,
                            nutrients(feeds, drifting, 16, true, random).build())
                    .head(5 + random.nextInt(50)));
        }
        return withShortStock(Plan.of(weeks)).gradual(Closeness.within(kilograms(60)));
    }

    /** Formulas whose bulk feeds are used from 25 kg or not at all. */
    static Plan formulas(int count, int seed) {
        Random random = new Random(seed);
        List<Feed> feeds = MillFeeds.of(30, random);
        return withShortStock(Plan.of(IntStream.rangeClosed(1, count)
                .mapToObj(number -> {
                    RationProblem.Builder problem = nutrients(feeds, hidden(30, 10, 5, random), 16, false, random);
                    feeds.stream()
                            .skip(MillFeeds.supplements(30))
                            .forEach(feed -> problem.limit(Limit.on(amountOf(feed))
                                    .atMost(kilograms(600))
                                    .minIfUsed(kilograms(25))));
                    return Period.of("formula " + number, 7, problem.build()).head(5 + random.nextInt(50));
                })
                .toList()));
    }

    /** There is a fifth less of the five favourite feeds than the periods would take. */
    static Plan withShortStock(Plan free) {
        Plan plan = free;
        for (Map.Entry<String, Double> use :
                TwoStep.create().formulate(free).leastCost().orElseThrow().kilograms().entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .limit(5)
                        .toList()) {
            plan = plan.withStock(Stock.of(use.getKey(), kilograms(0.8 * use.getValue())));
        }
        return plan;
    }
}
