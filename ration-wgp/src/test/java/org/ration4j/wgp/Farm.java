package org.ration4j.wgp;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.amountOfGroup;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;

/** A small plan whose figures come from a seed, and whose wording from a {@link Telling}. Some have a slip, or no ration. */
final class Farm {
    private enum Kind {
        LINEAR,
        WEIGHED,
        STOCKED
    }

    private static final int FEEDS = 5;
    private static final double[] STEPS = {0.1, 0.25, 0.5, 1};

    private final SplittableRandom random;
    private final Telling telling;
    private final Kind kind;

    /** Whether the dry matter has a maximum. Without one, most feeds have no bound at all. */
    private final boolean capped;

    Farm(long seed, Telling telling) {
        this.random = new SplittableRandom(seed);
        this.telling = telling;
        this.kind = Kind.values()[random.nextInt(3)];
        this.capped = random.nextInt(3) > (kind == Kind.WEIGHED ? 1 : 0);
    }

    /** Whether the smallest remedy is a true optimum, which it need not be with a ratio or with steps. */
    boolean hasExactRemedies() {
        return !capped && kind != Kind.WEIGHED;
    }

    Plan plan() {
        List<Feed> feeds = feeds();
        Period first =
                Period.of(telling.name("period", "Spring"), 30, problem(feeds)).head(4);
        if (kind != Kind.STOCKED) {
            return Plan.of(List.of(first));
        }
        Stock stock = Stock.of(feed(2), kg(random.nextDouble(20, 300)));
        return Plan.of(List.of(
                        first,
                        Period.of(telling.name("period", "Autumn"), 10, problem(feeds))
                                .head(7)))
                .withStock(Stock.of(feed(1), kg(random.nextDouble(20, 300))))
                .withStock(
                        random.nextBoolean()
                                ? stock
                                : stock.thenBuyAt(2 * feeds.get(2).pricePerKg().orElseThrow()));
    }

    private List<Feed> feeds() {
        List<Feed> feeds = new ArrayList<>();
        for (int j = 0; j < FEEDS; j++) {
            feeds.add(Feed.builder(feed(j))
                    .group(group(j % 2))
                    .dryMatter(share(random.nextDouble(30, 92)))
                    .pricePerKg(random.nextDouble(0.05, 0.5) * (j == 4 ? slip(200) : 1))
                    .inDryMatter(Nutrient.ME, telling.stated(Quantity.megajoules(random.nextDouble(8, 14))))
                    .inDryMatter(Nutrient.CP, share(random.nextDouble(6, 30)))
                    .inDryMatter(Nutrient.P, share(random.nextDouble(0.2, 0.8) * (j == 3 ? slip(1000) : 1)))
                    .build());
        }
        if (telling.has(Telling.Change.DEAR_FEED)) {
            // The first feed has no maximum or stock, so it can always stand in for its dear twin, in either stage.
            feeds.add(feeds.get(0).toBuilder("Dear twin").pricePerKg(500).build());
        }
        return feeds;
    }

    private RationProblem problem(List<Feed> feeds) {
        RationProblem.Builder problem = RationProblem.builder();
        List<Limit> limits = limits();
        if (kind == Kind.WEIGHED) {
            limits.addAll(weighing());
            if (capped && random.nextBoolean()) {
                problem.maxFeeds(random.nextInt(2, 4));
            }
        }
        if (telling.has(Telling.Change.FAR_BOUND)) {
            Measure any = telling.anyOf(List.of(
                    asFed(), amountOf(feed(0)), amountOf(feed(3)), amountOfGroup(group(1)), total(Nutrient.CP)));
            limits.add(Limit.on(any)
                    .atMost(kilograms(telling.anyOf(List.of(2e3, 1e5))))
                    .named("Far bound"));
        }
        return problem.feeds(telling.inOrder(feeds))
                .limits(telling.inOrder(limits))
                .goals(telling.inOrder(goals()))
                .costGoal(CostGoal.weight(50))
                .build();
    }

    private List<Limit> limits() {
        List<Limit> limits = new ArrayList<>(List.of(
                limit("Phosphorus floor", measure("Phosphate", total(Nutrient.P)))
                        .atLeast(kg(random.nextDouble(0.02, 0.04))),
                limit("Group cap", measure("Bought in", amountOfGroup(group(1))))
                        .atMost(kg(random.nextDouble(3, 12))),
                limit("Feed cap", amountOf(feed(1))).atMost(kg(random.nextDouble(1, 6) / slip(1000)))));
        if (capped) {
            limits.add(limit("Appetite", dryMatter()).between(kg(7), kg(random.nextDouble(9.5, 14))));
            limits.add(limit("Protein share", total(Nutrient.CP).per(dryMatter()))
                    .atMost(share(random.nextDouble(17, 26))));
        } else if (random.nextInt(4) == 0) {
            limits.add(limit("Protein cap", total(Nutrient.CP)).atMost(kg(random.nextDouble(1, 2))));
        }
        return limits;
    }

    private List<Limit> weighing() {
        List<Limit> limits = new ArrayList<>();
        for (int j = 0; j < FEEDS - 1; j++) {
            Quantity step = kg(STEPS[random.nextInt(STEPS.length)]);
            limits.add(limit("Scoop " + j, amountOf(feed(j))).step(step));
            if (j == 0 && telling.has(Telling.Change.DEAR_FEED)) {
                limits.add(Limit.on(amountOf("Dear twin")).step(step));
            }
        }
        if (capped) {
            limits.add(limit("Least worth weighing", amountOf(feed(4))).minIfUsed(kg(random.nextDouble(0.5, 3))));
        }
        return limits;
    }

    private List<Goal> goals() {
        return List.of(
                Goal.on(total(Nutrient.ME), telling.stated(Quantity.megajoules(random.nextDouble(85, 115))))
                        .named(telling.name("rule", "Energy aim"))
                        .weight(random.nextInt(1, 100))
                        .under(share(2), share(15))
                        .over(Penalty.linear(1)),
                Goal.on(measure("Crude", total(Nutrient.CP)), kg(random.nextDouble(1.1, 1.7)))
                        .named(telling.name("rule", "Protein aim"))
                        .weight(random.nextInt(1, 100))
                        .under(Penalty.linear(2))
                        .over(Penalty.linear(1)));
    }

    /** Now and then a figure is off by this factor, so that there are warnings to compare. */
    private double slip(double factor) {
        return random.nextInt(6) == 0 ? factor : 1;
    }

    private Limit limit(String name, Metric metric) {
        return Limit.on(metric).named(telling.name("rule", name));
    }

    private Measure measure(String name, Measure measure) {
        return measure.named(telling.name("measure", name));
    }

    private String feed(int j) {
        return telling.name("feed", "Feed " + j);
    }

    private String group(int g) {
        return telling.name("group", "Group " + g);
    }

    private Quantity kg(double value) {
        return telling.stated(kilograms(value));
    }

    private Quantity share(double value) {
        return telling.stated(percent(value));
    }
}
