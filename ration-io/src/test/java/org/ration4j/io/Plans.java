package org.ration4j.io;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.amountOfGroup;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.NEG;
import static org.ration4j.feed.Nutrient.VITAMIN_A;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;
import static org.ration4j.quantity.Quantity.tonnes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Preference;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.problem.Stage;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Random plans that use every part of the API, with awkward names and numbers. They need not have a ration. */
final class Plans {
    private static final List<String> NAMES = List.of(
            "<b>",
            "=1+1",
            "\"a,b\"",
            "null",
            "1.5",
            "true",
            " padded ",
            "a: b # c",
            "Pšenica 小麦 🌾",
            "two\nlines",
            "*x",
            "~",
            "DM",
            "cost",
            "_x0041_",
            "\u001B[2J");

    private final Random random;
    private final List<Nutrient> nutrients;

    Plans(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        nutrients = List.of(
                CP,
                NEG,
                VITAMIN_A,
                Nutrient.of(pick(NAMES), Unit.parse("pt")),
                Nutrient.of("Calcium", Unit.POUND).signed(),
                CA);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> T maybe(T value, UnaryOperator<T> change) {
        return random.nextBoolean() ? change.apply(value) : value;
    }

    private double number() {
        return random.nextBoolean() ? 1 + random.nextInt(9) : Math.pow(10, 40 * random.nextDouble() - 20);
    }

    Plan plan() {
        List<Feed> shared = feeds();
        boolean tied = random.nextBoolean();
        CostGoal costGoal =
                maybe(maybe(CostGoal.weight(number()).over(penalty()), CostGoal::firm), goal -> goal.priority(2));
        List<Period> periods = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(p -> {
                    RationProblem.Builder problem = problem(tied || random.nextBoolean() ? shared : feeds());
                    if (tied) {
                        problem.costGoal(costGoal);
                    } else if (random.nextBoolean()) {
                        problem.minimise(measure(problem.build().feeds()));
                    }
                    return Period.of(NAMES.get(p), number(), problem.build()).head(1 + random.nextInt(3));
                })
                .toList();
        Plan plan = maybe(
                maybe(
                        random.nextInt(4) == 0 ? Plan.of(periods.get(0).problem()) : Plan.of(periods),
                        it -> it.named(pick(NAMES))),
                it -> it.currency(pick(List.of("€", "cent", "R$"))));
        if (!tied) {
            return plan;
        }
        Feed stocked = pick(shared);
        plan = plan.withStock(maybe(
                maybe(Stock.of(stocked.name(), tonnes(number())), Stock::firm),
                stock -> stock.thenBuyAt(2 * stocked.pricePerKg().orElseThrow())));
        return maybe(
                plan,
                it -> it.gradual(pick(List.of(
                        Closeness.within(percent(10)),
                        Closeness.within(grams(500)),
                        Closeness.within(Quantity.of(0.07, Unit.ONE)),
                        Closeness.penalised(kilograms(1), 3)))));
    }

    private List<Feed> feeds() {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        return names.subList(0, 3).stream()
                .map(name -> {
                    Feed.Builder feed = Feed.builder(name)
                            .dryMatter(pick(List.of(
                                    percent(86), Quantity.of(0.3, Unit.ONE), Quantity.of(880, Unit.parse("g/kg")))))
                            .pricePerKg(number())
                            .group(names.get(0));
                    nutrients.stream()
                            .distinct()
                            .forEach(nutrient -> feed.content(
                                    nutrient,
                                    Content.of(Quantity.of(number(), nutrient.unit()), pick(List.of(Basis.values())))));
                    return feed.content(
                                    CP,
                                    Content.of(percent(number()), Basis.AS_FED).withStandardDeviation(grams(number())))
                            .build();
                })
                .toList();
    }

    private Measure measure(List<Feed> feeds) {
        Feed feed = pick(feeds);
        String group = feed.groups().iterator().next();
        Measure nutrient = total(pick(nutrients));
        return pick(List.of(
                nutrient,
                dryMatter(),
                asFed(),
                Measure.cost(),
                amountOf(feed),
                amountOfGroup(group),
                dryMatter().fromFeed(feed.name()),
                nutrient.fromGroup(group).named(pick(NAMES)),
                nutrient.times(number()).plus(nutrient.fromFeed(feed.name())),
                asFed().fromFeed(feed.name()).fromGroup(group)));
    }

    private Metric metric(List<Feed> feeds) {
        Measure measure = measure(feeds);
        return pick(
                List.of(measure, measure.per(measure(feeds)), measure.plus(Quantity.of(-number(), measure.unit()))));
    }

    private Penalty penalty() {
        return pick(List.of(
                Penalty.free(),
                Penalty.forbidden(),
                Penalty.linear(number()),
                Penalty.upTo(percent(7), 0).thenUpTo(percent(7 + number()), 2),
                Penalty.upTo(percent(number()), 1).thenBeyond(5)));
    }

    private RationProblem.Builder problem(List<Feed> feeds) {
        RationProblem.Builder problem =
                RationProblem.builder().feeds(feeds).limit(Limit.on(asFed()).exactly(tonnes(1)));
        for (int i = 0; i < 3; i++) {
            Metric metric = metric(feeds);
            String name = NAMES.get(i) + "!";
            Quantity value = Quantity.of(number(), metric.unit());
            Limit limit = maybe(Limit.on(metric).with(pick(List.of(Side.values())), value), it -> it.named(name));
            problem.limit(maybe(maybe(limit, Limit::firm), it -> it.onlyIn(pick(List.of(Stage.values())))));
            Goal goal = maybe(
                    Goal.on(metric, value)
                            .weight(number())
                            .under(penalty())
                            .over(penalty())
                            .priority(1 + random.nextInt(2)),
                    it -> it.named(name));
            problem.goal(maybe(
                    maybe(maybe(goal, Goal::firm), it -> it.scale(value)),
                    it -> it.leastCostRole(pick(List.of(Goal.Role.values())))));
        }
        maybe(
                problem,
                it -> it.limit(Limit.on(total(CP).per(dryMatter()))
                        .named("sure")
                        .atLeast(percent(12))
                        .confidence(percent(95))));
        maybe(
                problem,
                it -> it.limit(Limit.on(amountOf(pick(feeds)))
                                .named("bags")
                                .step(kilograms(25))
                                .minIfUsed(grams(number())))
                        .maxFeeds(2));
        maybe(
                problem,
                it -> it.prefer(pick(List.of(
                        Preference.most(measure(feeds)),
                        Preference.least(measure(feeds))
                                .weight(number())
                                .priority(3)
                                .named("wish")))));
        maybe(
                problem,
                it -> it.near(
                        Ration.of(feeds.get(0), kilograms(number())),
                        pick(List.of(Closeness.within(percent(10)), Closeness.penalised(grams(100), 2)))));
        return maybe(problem, RationProblem.Builder::missingContentsAreZero);
    }
}
