package org.ration4j.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.amountOfGroup;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Preference;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.result.GoalResult;
import org.ration4j.result.Verdict;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

/** Every feature at once, on problems that a hidden ration shows to be feasible. -Dmills=5000 runs more of them. */
class MillProperties {
    private static final int MILLS = Integer.getInteger("mills", 30);
    private static final int NUTRIENTS = 6;

    /** Both searches run to their end, so the result is the same on a busy machine. */
    private static final Duration NO_HURRY = Duration.ofDays(1);

    private static RationProblem mill(Random random) {
        List<Nutrient> nutrients = IntStream.range(0, NUTRIENTS)
                .mapToObj(i -> Nutrient.of("N" + i, Unit.GRAM))
                .toList();
        List<Feed> feeds = IntStream.range(0, 8 + random.nextInt(9))
                .mapToObj(j -> feed(j, nutrients, random))
                .toList();
        double[] hidden = new double[feeds.size()];
        random.ints(38, 0, 4 + random.nextInt(3)).forEach(j -> hidden[j] += 25);
        hidden[0] += 50;
        Ration ration = Ration.of(feeds, hidden);
        Evaluation supplies = Evaluation.of(RationProblem.builder().feeds(feeds).build(), ration);
        RationProblem.Builder problem =
                RationProblem.builder().feeds(feeds).limit(Limit.on(asFed()).exactly(kilograms(1000)));
        for (Nutrient nutrient : nutrients) {
            Quantity supply = supplies.supply(total(nutrient));
            Limit limit = Limit.on(total(nutrient));
            switch (random.nextInt(4)) {
                case 0 -> problem.limit(limit.between(supply.times(0.95), supply.times(1.05)));
                // No content varies by more than 5 %, so 10 % is two standard deviations at least.
                case 1 -> problem.limit(limit.atLeast(supply.times(0.9)).confidence(percent(80 + random.nextInt(16))));
                default ->
                    problem.goal(Goal.on(total(nutrient), supply.times(0.98 + 0.02 * random.nextDouble()))
                            .weight(1 + random.nextInt(99))
                            .priority(1 + random.nextInt(5) / 3)
                            .under(percent(1), percent(5))
                            .over(percent(3), percent(20)));
            }
        }
        for (Feed feed : feeds) {
            Limit limit = Limit.on(amountOf(feed)).atMost(kilograms(1000));
            limit = random.nextBoolean()
                    ? limit.step(kilograms(List.of(25.0, 5.0, 0.1).get(random.nextInt(3))))
                    : limit;
            problem.limit(random.nextBoolean() ? limit.minIfUsed(kilograms(25)) : limit);
        }
        if (random.nextBoolean()) {
            problem.maxFeeds(ration.used().size());
        }
        if (random.nextInt(3) == 0) {
            problem.limit(Limit.on(amountOfGroup("odd")).maxFeeds(3));
        }
        if (random.nextInt(3) == 0) {
            problem.prefer(
                    Preference.most(total(nutrients.get(0))).named("wish").priority(1 + random.nextInt(2)));
        }
        if (random.nextInt(3) == 0) {
            problem.near(
                    ration,
                    random.nextBoolean() ? Closeness.within(kilograms(100)) : Closeness.penalised(kilograms(100), 1));
        }
        return problem.costGoal(
                        CostGoal.weight(50).over(Penalty.upTo(percent(2), 1).thenBeyond(5)))
                .build();
    }

    private static Feed feed(int number, List<Nutrient> nutrients, Random random) {
        Feed.Builder feed = Feed.builder("feed " + number)
                .pricePerKg(0.1 + 0.4 * random.nextDouble())
                .group(number % 2 == 1 ? "odd" : "even");
        for (Nutrient nutrient : nutrients) {
            double content = 5 + 100 * random.nextDouble();
            feed.content(
                    nutrient,
                    Content.of(grams(content), Basis.AS_FED)
                            .withStandardDeviation(grams(content * (0.01 + 0.04 * random.nextDouble()))));
        }
        return feed.build();
    }

    private static double firstPriority(Evaluation evaluation) {
        return evaluation.penalty()
                - evaluation.goals().stream()
                        .filter(result -> result.goal().priority() > 1)
                        .mapToDouble(GoalResult::penalty)
                        .sum();
    }

    @Test
    void eachHasARationThatOrToolsCannotBeatByMoreThanItsGap() {
        IntStream.range(0, MILLS).parallel().forEach(MillProperties::check);
    }

    /** Where OR-Tools has no answer, Ration4j searches for itself, and would be its own rival. So the answers are watched. */
    private static TwoStepResult byOrTools(RationProblem problem, int seed) {
        Solver orTools = OrTools.solver();
        List<Solution.Status> answers = new ArrayList<>();
        Solver watched = new Solver() {
            @Override
            public Solution solve(LinearProgram program, Duration timeLimit) {
                return solve(program, timeLimit, 0);
            }

            @Override
            public Solution solve(LinearProgram program, Duration timeLimit, double gap) {
                Solution solution = orTools.solve(program, timeLimit, gap);
                if (program.hasIntegers() == problem.isWeighed()) {
                    answers.add(solution.status());
                }
                return solution;
            }

            @Override
            public boolean handlesIntegers() {
                return true;
            }

            @Override
            public Optional<Solver> fallback() {
                return orTools.fallback();
            }
        };
        TwoStepResult result =
                TwoStep.using(watched).withGap(1e-6).withTimeLimit(NO_HURRY).formulate(problem);
        assertThat(answers)
                .as("OR-Tools' answers, seed %s", seed)
                .startsWith(Solution.Status.OPTIMAL)
                .doesNotContain(Solution.Status.STOPPED, Solution.Status.FAILED);
        assertThat(result.balanced().message()).as("OR-Tools, seed %s", seed).isEqualTo("Solved.");
        return result;
    }

    /** With a preference as the goal that we made of it, so that the rival minimises the penalty that it is judged by. */
    private static RationProblem withOurTargets(Formulation balanced) {
        RationProblem ours = balanced.evaluation().problem();
        RationProblem.Builder same = RationProblem.builder()
                .feeds(ours.feeds())
                .limits(ours.limits())
                .goals(ours.goals());
        ours.costGoal().ifPresent(same::costGoal);
        ours.maxFeeds().ifPresent(same::maxFeeds);
        return same.build();
    }

    private static void check(int seed) {
        RationProblem problem = mill(new Random(seed * 7919L));
        TwoStepResult ours = TwoStep.create().withTimeLimit(NO_HURRY).formulate(problem);
        assertThat(ours.balanced().message()).as("seed %s", seed).isEqualTo("Solved.");
        Formulation cheapest = ours.leastCost().orElseThrow();
        Formulation balanced = ours.balanced().orElseThrow();
        assertThat(Stream.of(cheapest, balanced).flatMap(ration -> ration.evaluation().limits().stream()))
                .as("seed %s", seed)
                .allMatch(result -> result.verdict() == Verdict.MET);
        assertThat(balanced.ration().used().size())
                .isLessThanOrEqualTo(problem.maxFeeds().orElse(99));

        TwoStepResult theirs = byOrTools(withOurTargets(balanced), seed);
        double cost = cheapest.ration().cost().orElseThrow();
        double theirCost = theirs.leastCost().orElseThrow().ration().cost().orElseThrow();
        assertThat(cost * (1 - cheapest.gap().orElse(0) - 1e-6))
                .as("cost, seed %s", seed)
                .isLessThanOrEqualTo(theirCost);
        Evaluation rival = Evaluation.of(
                        balanced.evaluation().problem(),
                        theirs.balanced().orElseThrow().ration())
                .withLeastCost(cost);
        assertThat(firstPriority(balanced.evaluation()) * (1 - balanced.gap().orElse(0) - 1e-6) - 1e-4)
                .as("penalty, seed %s", seed)
                .isLessThanOrEqualTo(firstPriority(rival));
    }
}
