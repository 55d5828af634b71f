package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.NEM;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
import org.ration4j.result.Outcome;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

class CattleProperties {
    private static final TwoStep TWO_STEP = TwoStep.create().withTimeLimit(Duration.ofDays(1));
    private static final RationProblem STEERS = Problems.steers();

    /** In Mcal per kg: a hundredth of a step of the search's own scan. */
    private static final double WINDOW = 0.0008;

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

    @Property(seed = "42", tries = 15)
    void theSearchIsNeverBeatenByAFineScan(@ForAll long seed) {
        assertThatNoScannedRationIsCheaper(problem(new Random(seed)), 0.9, 2.2);
    }

    @Property(seed = "43", tries = 15)
    void theSearchFindsANarrowWindowThatHasARation(@ForAll long seed) {
        RationProblem problem = problem(new Random(seed));
        double best = TWO_STEP.leastCost()
                .formulate(problem)
                .orElseThrow()
                .dietEnergy()
                .orElseThrow()
                .value();
        // The best energy often lies at the edge of those that have a ration, so only one side of it may do.
        double from = DoubleStream.of(best + 0.002, best - 0.002)
                .filter(energy -> heldAt(problem, energy).toOptional().isPresent())
                .findFirst()
                .orElseThrow();
        assertThatNoScannedRationIsCheaper(inWindow(problem, from), from, from + WINDOW);
    }

    /**
     * At 0.9 Mcal of NEm a kg, a diet is little better than straw, with about 0.35 Mcal of NEg. An animal of 200 kg needs
     * 4.1 Mcal, or 4.5 kg of it, to keep its weight, and over 2 kg more to gain 0.5 kg: more than it eats.
     */
    @Property(seed = "44", tries = 5)
    void aWindowOfStrawLikeEnergyHasNoRationAndTheSearchSaysSo(@ForAll long seed) {
        assertThat(TWO_STEP.leastCost().formulate(inWindow(problem(new Random(seed)), 0.9)))
                .isInstanceOf(Outcome.Infeasible.class);
    }

    private static RationProblem inWindow(RationProblem problem, double from) {
        Unit unit = Unit.parse("Mcal/kg");
        return problem.toBuilder()
                .limit(Limit.on(total(NEM).per(dryMatter()))
                        .between(Quantity.of(from, unit), Quantity.of(from + WINDOW, unit)))
                .build();
    }

    private static Outcome<Formulation> heldAt(RationProblem problem, double energy) {
        return TWO_STEP.leastCost().formulate(problem.withRequirementsAt(energy));
    }

    /** At one held energy the bounds of practice may have to give way, which does not count. */
    private static void assertThatNoScannedRationIsCheaper(RationProblem problem, double from, double to) {
        double cost = TWO_STEP.leastCost()
                .formulate(problem)
                .orElseThrow()
                .ration()
                .cost()
                .orElseThrow();
        assertThat(IntStream.rangeClosed(0, 400)
                        .mapToObj(step -> heldAt(problem, from + (to - from) * step / 400))
                        .flatMap(scanned -> scanned.toOptional().stream())
                        .filter(scanned -> scanned.warnings().stream()
                                .noneMatch(warning -> warning.code().endsWith("beyond-practice")))
                        .map(scanned -> scanned.ration().cost().orElseThrow()))
                .isNotEmpty()
                .allSatisfy(scanned -> assertThat(cost).isLessThanOrEqualTo(scanned * (1 + 1e-6)));
    }
}
