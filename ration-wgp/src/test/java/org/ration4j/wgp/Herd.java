package org.ration4j.wgp;

import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.Animal;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;

/** A steer, a cow in milk or a dry cow on the examples' feeds, with a few rules that a {@link Telling} names. */
final class Herd {
    enum Kind {
        STEER,
        MILKING,
        DRY
    }

    private static final Set<String> KEYWORDS = Set.of("forage", "pasture", "mineral", "fatty acids");

    private final SplittableRandom random;
    private final Telling telling;
    private final Kind kind;

    Herd(long seed, Kind kind, Telling telling) {
        this.random = new SplittableRandom(seed);
        this.kind = kind;
        this.telling = telling;
    }

    Plan plan() {
        Nutrient mineral = kind == Kind.STEER ? Nutrient.CA : Nutrient.K;
        Measure measure = total(mineral).named(telling.name("measure", "Watched mineral"));
        RationProblem problem = RationProblem.builder()
                .feeds(ExampleFeeds.of(kind == Kind.STEER ? "beef" : "dairy", this::feed))
                .animal(animal())
                .limit(cap("Mineral cap", measure, 2, 3))
                .limit(cap("Phosphorus cap", total(Nutrient.P), 0.5, 0.7))
                .limit(cap("Urea cap", dryMatter().fromFeed(telling.name("feed", "Urea")), 0.5, 1))
                .limit(cap("Concentrate cap", dryMatter().fromGroup(group("concentrate")), 50, 80))
                .goal(Goal.on(total(Nutrient.CP), kilograms(kind == Kind.MILKING ? 4 : 1))
                        .named(telling.name("rule", "Protein aim"))
                        .over(Penalty.linear(1))
                        .leastCostRole(Goal.Role.NONE))
                .costGoal(CostGoal.weight(90))
                .build();
        return Plan.of(List.of(Period.of(telling.name("period", "Winter"), 30, problem)));
    }

    private Animal animal() {
        return switch (kind) {
            case STEER ->
                Animal.of(
                        GrowingCattle.of(GrowingCattle.Sex.STEER, GrowingCattle.Age.CALF, kilograms(555)),
                        kilograms(random.nextInt(250, 450)),
                        kilograms(random.nextDouble(0.6, 1.1)));
            case MILKING ->
                DairyCow.lactating(kilograms(700), kilograms(random.nextInt(20, 40)), percent(3.8), percent(3.1), 100)
                        .animal();
            case DRY ->
                DairyCow.dry(kilograms(random.nextInt(650, 780)), random.nextInt(230, 275))
                        .animal();
        };
    }

    private Feed.Builder feed(String name, String group, double price) {
        return Feed.builder(telling.name("feed", name))
                .group(group(group))
                .pricePerKg(price * random.nextDouble(0.7, 1.3));
    }

    private String group(String plain) {
        return KEYWORDS.contains(plain) ? plain : telling.name("group", plain);
    }

    private Limit cap(String name, Measure measure, double from, double to) {

        return Limit.on(measure.per(dryMatter()))
                .atMost(percent(random.nextDouble(from, to)))
                .named(telling.name("rule", name));
    }
}
