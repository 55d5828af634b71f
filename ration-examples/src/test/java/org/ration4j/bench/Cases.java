package org.ration4j.bench;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.examples.Paper;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.lp.LeastCost;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Outcome;
import org.ration4j.solver.LinearProgram;
import org.ration4j.wgp.TwoStep;

/** The problems that are timed. Each comes at many prices, so that no branch predictor learns one answer. */
final class Cases {
    static final int VARIANTS = 16;

    private Cases() {}

    /** "paper", or feeds × nutrients such as "60x30". */
    static RationProblem named(String name) {
        if (name.equals("paper")) {
            return Paper.firstPeriod();
        }
        String[] size = name.split("x", -1);
        return synthetic(Integer.parseInt(size[0]), Integer.parseInt(size[1]), 1);
    }

    static List<RationProblem> atVaryingPrices(RationProblem problem) {
        Random random = new Random(7);
        return Stream.generate(() -> problem.withFeeds(problem.feeds().stream()
                        .map(feed ->
                                feed.withPrice(feed.pricePerKg().orElseThrow() * (0.8 + 0.4 * random.nextDouble())))
                        .toList()))
                .limit(VARIANTS)
                .toList();
    }

    /**
     * The feeds depend on the size alone, and the animal on the seed. Four fifths of the contents are not zero. Around a
     * hidden ration, a third of the nutrients have a minimum, a third a range and a third a goal with the paper's
     * intervals; every third feed has a maximum.
     */
    static RationProblem synthetic(int feeds, int nutrients, long animal) {
        Random table = new Random(feeds);
        List<Nutrient> all = IntStream.range(0, nutrients)
                .mapToObj(i -> Nutrient.of("nutrient " + i, Unit.GRAM))
                .toList();
        List<Feed> list = IntStream.range(0, feeds)
                .mapToObj(j -> {
                    Feed.Builder feed = Feed.builder("feed " + j)
                            .dryMatter(percent(30 + 60 * table.nextDouble()))
                            .pricePerKg(5 + 45 * table.nextDouble());
                    IntStream.range(0, nutrients)
                            .forEach(i -> feed.inDryMatter(
                                    all.get(i),
                                    grams(table.nextInt(5) == 0 ? 0 : Math.pow(10, i % 6 - 3) * table.nextDouble())));
                    return feed.build();
                })
                .toList();
        Random random = new Random(animal);
        Ration hidden =
                Ration.of(list, random.doubles(feeds).map(u -> 20 * u / feeds).toArray());
        Evaluation supplies = Evaluation.of(RationProblem.builder().feeds(list).build(), hidden);

        RationProblem.Builder problem = RationProblem.builder()
                .feeds(list)
                .costGoal(CostGoal.weight(90).over(Penalty.upTo(percent(4), 1).thenBeyond(5)))
                .limit(Limit.on(dryMatter()).atMost(supplies.supply(dryMatter()).times(1.05)));
        for (int i = 0; i < nutrients; i++) {
            Measure nutrient = total(all.get(i));
            Quantity supply = supplies.supply(nutrient);
            switch (i % 3) {
                case 0 -> problem.limit(Limit.on(nutrient).atLeast(supply.times(0.9)));
                case 1 -> problem.limit(Limit.on(nutrient).between(supply.times(0.85), supply.times(1.15)));
                default ->
                    problem.goal(Goal.on(nutrient, supply)
                            .weight(5 + random.nextInt(95))
                            .under(percent(1), percent(5))
                            .over(percent(1), percent(10)));
            }
        }
        IntStream.range(0, feeds / 3)
                .forEach(j -> problem.limit(Limit.on(amountOf(list.get(3 * j))).atMost(kilograms(1))));
        return problem.build();
    }

    /** Asks for half as much again of a minimum, or more, until there is no ration. */
    static RationProblem overreaching(RationProblem problem, String minimum) {
        Limit limit = problem.limit(minimum);
        return DoubleStream.iterate(1.5, factor -> factor + 0.25)
                .mapToObj(factor -> problem.withLimit(
                        limit.atLeast(limit.min().orElseThrow().times(factor))))
                .filter(more -> LeastCost.create().formulate(more) instanceof Outcome.Infeasible<?>)
                .findFirst()
                .orElseThrow();
    }

    /** Groups that, left alone, would use a quarter more of their five favourite feeds than there is. */
    static Plan sharedStock(int groups) {
        Plan plan = Plan.of(IntStream.range(0, groups)
                .mapToObj(
                        g -> Period.of("group " + g, 100, synthetic(60, 30, g)).head(20 + g))
                .toList());
        return Mills.withShortStock(plan);
    }

    /** The programs that Ration4j hands its solver during some work. */
    static List<LinearProgram> programs(Consumer<TwoStep> work) {
        List<LinearProgram> programs = new ArrayList<>();
        work.accept(TwoStep.using((program, time) -> {
            programs.add(program);
            return new OjAlgoSolver().solve(program, time);
        }));
        return programs;
    }

    static double optimum(LinearProgram program) {
        return objective(
                program,
                new OjAlgoSolver().solve(program, Duration.ofMinutes(1)).values());
    }

    static double objective(LinearProgram program, double[] values) {
        return IntStream.range(0, program.columns().size())
                .mapToDouble(j -> program.columns().get(j).cost() * values[j])
                .sum();
    }

    /** Fails unless a peer's answer is as good as ours, and no better. */
    static void compare(String peer, LinearProgram program, double[] values) {
        double ours = optimum(program);
        if (!(Math.abs(objective(program, values) - ours) <= 1e-5 * (1 + Math.abs(ours)))) {
            throw new IllegalStateException(
                    peer + " gives " + objective(program, values) + " where Ration4j gives " + ours);
        }
    }
}
