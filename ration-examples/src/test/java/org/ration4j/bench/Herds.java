package org.ration4j.bench;

import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.ration4j.cattle.DairyCow;
import org.ration4j.examples.Paper;
import org.ration4j.io.ProblemFile;
import org.ration4j.problem.Animal;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Practice;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stock;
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
