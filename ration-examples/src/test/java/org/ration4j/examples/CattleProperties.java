package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.NEM;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.cattle.Performance;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

class CattleProperties {
    private static final TwoStep TWO_STEP = TwoStep.create();
    private static final RationProblem STEERS = Problems.steers();

    private static RationProblem problem(Random random) {
        double finish = 500 + 200 * random.nextDouble();
        GrowingCattle cattle = GrowingCattle.of(
                        List.of(GrowingCattle.Sex.values()).get(random.nextInt(3)),
                        List.of(GrowingCattle.Age.values()).get(random.nextInt(2)),
                        kilograms(finish))
                .effectiveFibre(percent(random.nextBoolean() ? 20 : 12));
        return STEERS
                .withFeeds(STEERS.feeds().stream()
                        .map(feed -> feed.withPrice(feed.pricePerKg().orElseThrow() * (0.5 + random.nextDouble())))
                        .toList())
                .toBuilder()
                .animal(Animal.of(
                        cattle, kilograms(200 + 250 * random.nextDouble()), kilograms(0.5 + 0.7 * random.nextDouble())))
                .costGoal(Paper.SCENARIO_1)
                .build();
    }

    @Property(seed = "41", tries = 60)
    void byTheNonLinearEquationsTheRationAllowsTheGainAndStaysWithinItsIntervals(@ForAll long seed) {
        RationProblem problem = problem(new Random(seed));
        Animal animal = problem.animal().orElseThrow();
        GrowingCattle cattle = (GrowingCattle) animal.model();
        TwoStepResult result = TWO_STEP.formulate(problem);
        Performance cheapest =
                cattle.predict(animal.weight(), result.leastCost().orElseThrow().ration());
        assertThat(cheapest.gain().value()).isGreaterThan(animal.dailyGain().value() * (1 - 1e-6));
        assertThat(cheapest.dryMatter().value())
                .isCloseTo(cheapest.predictedIntake().value(), withinPercentage(1e-4));

        Ration balanced = result.balanced().orElseThrow().ration();
        assertThat(Evaluation.of(problem, balanced).meets(Stage.GOALS)).isTrue();
        // Energy may fall 5 % short, and it goes with the gain to the power of 1.097.
        assertThat(cattle.predict(animal.weight(), balanced).gainByEnergy().value())
                .isGreaterThan(animal.dailyGain().value() * Math.pow(0.95, 1 / 1.097) - 1e-6);
    }

    @Property(seed = "42", tries = 30)
    void theSearchIsNeverBeatenByAFineScanEvenInANarrowWindow(@ForAll long seed) {
        Random random = new Random(seed);
        RationProblem problem = problem(random);
        double from = 0.9;
        double to = 2.2;
        if (random.nextBoolean()) {
            // A window a hundredth as wide as a step of the search's own scan, a little above an energy that works.
            from = TWO_STEP.leastCost()
                            .formulate(problem)
                            .orElseThrow()
                            .dietEnergy()
                            .orElseThrow()
                            .value()
                    + 0.002;
            to = from + 0.0008;
            Unit unit = Unit.parse("Mcal/kg");
            problem = problem.toBuilder()
                    .limit(Limit.on(total(NEM).per(dryMatter()))
                            .between(Quantity.of(from, unit), Quantity.of(to, unit)))
                    .build();
        }
        Optional<Formulation> found = TWO_STEP.leastCost().formulate(problem).toOptional();
        Statistics.label("the search found a ration").collect(found.isPresent());
        double cost = found.map(result -> result.ration().cost().orElseThrow()).orElse(Double.POSITIVE_INFINITY);
        for (int step = 0; step <= 400; step++) {
            TWO_STEP.leastCost()
                    .formulate(problem.withRequirementsAt(from + (to - from) * step / 400))
                    .toOptional()
                    .ifPresent(scanned -> assertThat(cost)
                            .isLessThanOrEqualTo(scanned.ration().cost().orElseThrow() * (1 + 1e-6)));
        }
    }
}
