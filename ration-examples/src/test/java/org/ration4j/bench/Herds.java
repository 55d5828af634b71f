package org.ration4j.bench;

import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ration4j.cattle.DairyCow;
import org.ration4j.examples.Paper;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.io.ProblemFile;
import org.ration4j.problem.Animal;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Practice;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;
import org.ration4j.wgp.TwoStep;

/** The example animals, and herds of them. */
final class Herds {
    private Herds() {}

    /** "beef/steers" or "dairy/cow". */
    static RationProblem animal(String example) {
        try {
            return ProblemFile.reader()
                    .read(Paper.class, "/problems/" + example + ".yaml")
                    .plan()
                    .periods()
                    .get(0)
                    .problem();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The example cow on a made-up library: her own feeds, and variants of them whose contents and prices differ by a little. */
    static RationProblem cowOnALibrary(int size) {
        RationProblem cow = animal("dairy/cow");
        Random random = new Random(size);
        List<Feed> feeds = new ArrayList<>(cow.feeds());
        while (feeds.size() < size) {
            Feed own = cow.feeds().get(feeds.size() % cow.feeds().size());
            Feed.Builder variant = own.toBuilder(own.name() + " " + feeds.size());
            // Contents that are parts of each other move together.
            double protein = 0.85 + 0.15 * random.nextDouble();
            double rest = 0.9 + 0.1 * random.nextDouble();
            for (Nutrient nutrient : own.nutrients()) {
                Content content = own.content(nutrient).orElseThrow();
                Quantity mean =
                        content.mean().times(nutrient.name().matches(".*(CP|RUP|NPN|Lys|Met).*") ? protein : rest);
                variant = content.basis() == Basis.AS_FED
                        ? variant.asFed(nutrient, mean)
                        : variant.inDryMatter(nutrient, mean);
            }
            feeds.add(variant.build().withPrice(own.pricePerKg().orElseThrow() * (0.85 + 0.4 * random.nextDouble())));
        }
        return cow.withFeeds(feeds);
    }

    /** By the model's equations alone, with the cost goal that practice brings. */
    static RationProblem withoutPractice(RationProblem problem) {
        return problem.toBuilder()
                .animal(problem.animal().orElseThrow().practice(Practice.none()))
                .costGoal(CostGoal.weight(90).over(percent(4), percent(10)))
                .build();
    }

    /** Groups from 22 to 42 kg of milk, or from 250 to 450 kg of weight, that are short of their favourite feed. */
    static Plan of(RationProblem problem, int groups) {
        Animal animal = problem.animal().orElseThrow();
        Plan free = Plan.of(IntStream.range(0, groups)
                .mapToObj(group -> {
                    double share = group / (groups - 1.0);
                    Animal own = animal.model() instanceof DairyCow cow
                            ? cow.milk(kilograms(22 + 20 * share)).animal()
                            : Animal.of(animal.model(), kilograms(250 + 200 * share), animal.dailyGain());
                    return Period.of(
                                    "group " + group,
                                    100,
                                    problem.toBuilder()
                                            .animal(own.practice(animal.practice()))
                                            .build())
                            .head(30);
                })
                .toList());
        Map.Entry<String, Double> favourite = Collections.max(
                TwoStep.create()
                        .formulate(free)
                        .leastCost()
                        .orElseThrow()
                        .kilograms()
                        .entrySet(),
                Map.Entry.comparingByValue());
        return free.withStock(Stock.of(favourite.getKey(), kilograms(0.7 * favourite.getValue())));
    }
}
