package org.ration4j.wgp;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Unit;

/** Goals on three or four feeds in steps, in plain numbers. Most maximums are open, and some prices are zero or negative. */
record TinyGoals(List<Offer> offers, List<Aim> aims, double costWeight, int maxFeeds) {
    static final double INNER = 0.02;
    static final double OUTER = 0.15;
    static final double STEEP = 5;

    private static final double[] STEPS = {0.5, 1, 2};

    /** A feed. A step or minimum of zero is none, and only the last feed may be without a step. */
    record Offer(double price, double step, double minIfUsed, double max) {}

    /** A goal. Each side has slope 1; a walled one is steep from the inner edge on, and ends at the outer. */
    record Aim(List<Integer> contents, double target, double weight, boolean wallUnder, boolean wallOver) {}

    static TinyGoals draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int feeds = random.nextInt(3, 5);
        boolean switches = random.nextInt(4) == 0;
        int maxFeeds = switches && random.nextBoolean() ? random.nextInt(1, 3) : feeds;
        List<Offer> offers = new ArrayList<>();
        for (int j = 0; j < feeds; j++) {
            double step = j == feeds - 1 && random.nextBoolean() ? 0 : STEPS[random.nextInt(STEPS.length)];
            double minIfUsed = switches && random.nextBoolean() ? random.nextInt(5, 40) / 10.0 : 0;
            // A feed can only be switched off if something bounds it.
            boolean bounded = minIfUsed > 0 || maxFeeds < feeds || random.nextInt(6) == 0;
            double max = bounded ? minIfUsed + random.nextInt(5, 80) / 10.0 : POSITIVE_INFINITY;
            offers.add(new Offer(price(random), step, minIfUsed, max));
        }
        List<Aim> aims = Stream.generate(() -> new Aim(
                        random.ints(feeds, 10, 60).boxed().toList(),
                        random.nextInt(120, 300),
                        random.nextInt(1, 100),
                        random.nextBoolean(),
                        random.nextInt(4) == 0))
                .limit(random.nextInt(1, 3))
                .toList();
        return new TinyGoals(offers, aims, random.nextInt(4) == 0 ? 0 : random.nextInt(1, 100), maxFeeds);
    }

    private static double price(SplittableRandom random) {
        return switch (random.nextInt(20)) {
            case 0 -> 0;
            case 1 -> -random.nextInt(1, 20) / 100.0;
            default -> random.nextInt(8, 50) / 100.0;
        };
    }

    RationProblem problem() {
        RationProblem.Builder problem = RationProblem.builder();
        for (int j = 0; j < offers.size(); j++) {
            Offer offer = offers.get(j);
            Feed.Builder feed = Feed.builder("feed " + j).pricePerKg(offer.price());
            for (int i = 0; i < aims.size(); i++) {
                feed.asFed(nutrient(i), grams(aims.get(i).contents().get(j)));
            }
            problem.feeds(feed.build());
            Limit amount = Limit.on(amountOf("feed " + j));
            if (offer.step() > 0) {
                problem.limit(amount.step(kilograms(offer.step())).named("step " + j));
            }
            if (offer.minIfUsed() > 0) {
                problem.limit(amount.minIfUsed(kilograms(offer.minIfUsed())).named("least " + j));
            }
            if (offer.max() < POSITIVE_INFINITY) {
                problem.limit(amount.atMost(kilograms(offer.max())).named("most " + j));
            }
        }
        for (int i = 0; i < aims.size(); i++) {
            Aim aim = aims.get(i);
            problem.goal(Goal.on(total(nutrient(i)), grams(aim.target()))
                    .weight(aim.weight())
                    .under(side(aim.wallUnder()))
                    .over(side(aim.wallOver())));
        }
        if (costWeight > 0) {
            problem.costGoal(CostGoal.weight(costWeight));
        }
        return (maxFeeds < offers.size() ? problem.maxFeeds(maxFeeds) : problem).build();
    }

    private static Penalty side(boolean walled) {
        return walled ? Penalty.upTo(percent(100 * INNER), 1).thenUpTo(percent(100 * OUTER), STEEP) : Penalty.linear(1);
    }

    private static Nutrient nutrient(int i) {
        return Nutrient.of("nutrient " + i, Unit.GRAM);
    }
}
