package org.ration4j.lp;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Unit;

/** Three or four feeds in steps, in plain numbers. Most maximums are open, and some prices are zero or negative. */
record TinyProblem(List<Offer> offers, List<Need> needs, int maxFeeds) {
    private static final double[] STEPS = {0.25, 0.5, 1, 2};

    /** A feed. A step or minimum of zero is none, and only the last feed may be without a step. */
    record Offer(double price, double step, double minIfUsed, double max) {}

    /** The least and the most of a nutrient, and what each feed holds of it. */
    record Need(List<Integer> contents, double min, double max) {}

    /** With steps only. */
    static TinyProblem stepped(long seed) {
        return draw(new SplittableRandom(seed), false);
    }

    /** One in three also has minimums if used, and may have a greatest number of feeds. */
    static TinyProblem weighed(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return draw(random, random.nextInt(3) == 0);
    }

    private static TinyProblem draw(SplittableRandom random, boolean switches) {
        int feeds = random.nextInt(3, 5);
        List<Need> needs = Stream.generate(() -> need(random, feeds))
                .limit(random.nextInt(1, 3))
                .toList();
        boolean capped = needs.stream().anyMatch(need -> need.max() < POSITIVE_INFINITY);
        int maxFeeds = switches && random.nextBoolean() ? random.nextInt(1, 3) : feeds;
        List<Offer> offers = new ArrayList<>();
        for (int j = 0; j < feeds; j++) {
            double step = j == feeds - 1 && random.nextBoolean() ? 0 : STEPS[random.nextInt(STEPS.length)];
            double minIfUsed = switches && random.nextBoolean() ? random.nextInt(5, 40) / 10.0 : 0;
            // A feed can only be switched off if something bounds it.
            boolean needsMax = !capped && (minIfUsed > 0 || maxFeeds < feeds);
            double max =
                    needsMax || random.nextInt(5) == 0 ? minIfUsed + random.nextInt(5, 80) / 10.0 : POSITIVE_INFINITY;
            offers.add(new Offer(price(random), step, minIfUsed, max));
        }
        return new TinyProblem(offers, needs, maxFeeds);
    }

    private static Need need(SplittableRandom random, int feeds) {
        double min = random.nextInt(80, 320);
        double max = random.nextInt(5) == 0 ? min + random.nextInt(40) : POSITIVE_INFINITY;
        return new Need(random.ints(feeds, 7, 60).boxed().toList(), min, max);
    }

    private static double price(SplittableRandom random) {
        return switch (random.nextInt(16)) {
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
            for (int i = 0; i < needs.size(); i++) {
                feed.asFed(nutrient(i), grams(needs.get(i).contents().get(j)));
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
        for (int i = 0; i < needs.size(); i++) {
            Need need = needs.get(i);
            Limit limit = Limit.on(total(nutrient(i))).atLeast(grams(need.min()));
            problem.limit(need.max() < POSITIVE_INFINITY ? limit.atMost(grams(need.max())) : limit);
        }
        return (maxFeeds < offers.size() ? problem.maxFeeds(maxFeeds) : problem).build();
    }

    private static Nutrient nutrient(int i) {
        return Nutrient.of("nutrient " + i, Unit.GRAM);
    }
}
