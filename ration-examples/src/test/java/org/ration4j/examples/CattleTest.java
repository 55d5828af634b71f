package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.MP;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;
import static org.ration4j.quantity.Quantity.tonnes;

import java.io.IOException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.cattle.Need;
import org.ration4j.cattle.Performance;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ration;
import org.ration4j.io.ProblemFile;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.problem.Stock;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.Fattening;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

class CattleTest {
    private static final TwoStep TWO_STEP = TwoStep.create();
    private static final RationProblem STEERS = Problems.steers();
    private static final Animal ANIMAL = STEERS.animal().orElseThrow();
    private static final GrowingCattle CATTLE = (GrowingCattle) ANIMAL.model();

    private static RationProblem gaining(double kilograms) {
        return STEERS.toBuilder().animal(ANIMAL.gaining(kilograms(kilograms))).build();
    }

    private static double cost(RationProblem problem) {
        return TWO_STEP.leastCost()
                .formulate(problem)
                .orElseThrow()
                .ration()
                .cost()
                .orElseThrow();
    }

    /** The figures of a fine scan with HiGHS. */
    @Test
    void theSteersCostWhatWasComputedApartAndGetNoCrumbOfAFeed() {
        Formulation result = TWO_STEP.formulate(STEERS).leastCost().orElseThrow();
        assertThat(result.ration().cost().orElseThrow()).isCloseTo(129.81, withinPercentage(0.05));
        assertThat(result.dietEnergy().orElseThrow().value()).isCloseTo(1.655, within(5e-4));
        assertThat(result.evaluation().supply(dryMatter()).value()).isCloseTo(6.87, within(5e-3));
        assertThat(result.ration().used().values()).allMatch(kilograms -> kilograms > 0.01);
    }

    @Test
    void aGainThatCannotBeReachedIsToldWithTheHighestThatCan() {
        double highest =
                Fattening.using(TWO_STEP).highestGain(STEERS).orElseThrow().value();
        assertThat(TWO_STEP.leastCost().formulate(gaining(highest)).toOptional())
                .isPresent();
        assertThat(TWO_STEP.leastCost().formulate(gaining(highest + 0.001))).isInstanceOf(Outcome.Infeasible.class);
        assertThat(TWO_STEP.leastCost()
                        .conflicts(gaining(2.4))
                        .orElseThrow()
                        .get(0)
                        .toString())
                .contains(
                        "ask for a daily gain of " + highest + " kg, the highest that can be reached",
                        "That holds at a diet energy of");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 200})
    void noOtherGainIsCheaperPerKg(double overhead) {
        Fattening.CheapestGain best =
                Fattening.using(TWO_STEP).cheapestGain(STEERS, overhead).orElseThrow();
        assertThat(best.costPerKg())
                .isCloseTo(
                        (cost(gaining(best.dailyGain().value())) + overhead)
                                / best.dailyGain().value(),
                        within(1e-9));
        for (int tenths = 2; tenths <= 12; tenths++) {
            assertThat(best.costPerKg())
                    .isLessThanOrEqualTo((cost(gaining(tenths / 10.0)) + overhead) / (tenths / 10.0) + 1e-6);
        }
    }

    @Test
    void aFatteningPlanAddsUp() {
        Feeding feeding = TWO_STEP.formulate(Fattening.plan(STEERS, kilograms(520), 2))
                .leastCost()
                .orElseThrow();
        assertThat(feeding.periods())
                .extracting(period -> period.period().name() + " "
                        + Math.round(period.period().days()))
                .containsExactly("300-410 kg 100", "410-520 kg 100");
        double total = DoubleStream.of(355, 465)
                .map(weight -> 100
                        * cost(STEERS.toBuilder()
                                .animal(Animal.of(CATTLE, kilograms(weight), kilograms(1.1)))
                                .build()))
                .sum();
        assertThat(feeding.costPerKgGain().orElseThrow()).isCloseTo(total / 220, within(1e-9));
        assertThat(feeding.costPerDay().orElseThrow()).isCloseTo(total / 200, within(1e-9));
    }

    @Test
    void excretionCanBeLimitedOrMinimised() {
        Measure phosphorus = CATTLE.excretedPhosphorus(ANIMAL);
        Ration limited = TWO_STEP.leastCost()
                .formulate(STEERS.toBuilder()
                        .limit(Limit.on(phosphorus).atMost(grams(10.93)))
                        .build())
                .orElseThrow()
                .ration();
        assertThat(CATTLE.predict(ANIMAL.weight(), limited).excretedPhosphorus().value())
                .isCloseTo(10.93, within(1e-4));
        // HiGHS gives 10.903 g on a scan in steps of 0.001 Mcal/kg, which is only an upper bound.
        Formulation least = TWO_STEP.leastCost()
                .formulate(STEERS.toBuilder().minimise(phosphorus).build())
                .orElseThrow();
        assertThat(least.evaluation().supply(phosphorus).value()).isBetween(10.89, 10.9032);
    }

    /** By hand: 7.064 kg of dry matter at 1.04 Mcal NEm leave 1.727 kg for gain, so 0.846 Mcal; only 416 g of CP are degradable. */
    @Test
    void aFarmersOwnRationIsPredicted() {
        Performance hayAlone =
                CATTLE.predict(kilograms(312.5), Ration.of(STEERS.feeds().get(1), kilograms(8)));
        double equivalent = 300 * 478 / (0.96 * 555);
        assertThat(0.0635
                        * Math.pow(0.891 * equivalent, 0.75)
                        * Math.pow(0.956 * 0.96 * hayAlone.gainByEnergy().value(), 1.097))
                .isCloseTo(0.846, within(1e-3));
        assertThat(hayAlone.limitedBy()).isEqualTo(Need.ENERGY);
        assertThat(hayAlone.methane().orElseThrow().value())
                .isCloseTo(1000 * 18.45 * 7.064 * 0.07 / 55.65, within(1e-6));
    }

    @Test
    void whatDoesNotGoWithAnAnimalIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plan.of(STEERS).withStock(Stock.of("Urea", tonnes(1))))
                .withMessageStartingWith("Shared stock cannot be combined");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STEERS.toBuilder().maxFeeds(4).build())
                .withMessageStartingWith("Weighable amounts cannot be combined");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STEERS.toBuilder()
                        .limit(Limit.on(total(MP)).atLeast(grams(500)))
                        .build())
                .withMessageContaining("another feeding system");
        assertThat(TWO_STEP.sensitivity(STEERS, Stage.LEAST_COST).orElseThrow().notes())
                .anyMatch(note -> note.startsWith("These figures hold at the chosen diet energy of 1.655"));
    }

    @Test
    void aFilesGoalsTakeTheirTargetsFromTheAnimalAndAllOfItIsWrittenBack() throws IOException {
        Plan plan = Problems.reread("""
                format: 1
                feeds: feeds.csv
                animal: {model: NRC 2000, sex: bull, age: yearling, weight: 300, finish-weight: 600 kg, gain: 1100 g/day, breed: dairy, celsius: 5, effective-fibre: 15 %}
                limits: [{of: excreted N, max: 150 g}]
                goals: [{of: MP, weight: 7, under: [2 %]}, {of: peNDF, over: [50 %]}]
                """);
        GrowingCattle cattle = (GrowingCattle)
                plan.periods().get(0).problem().animal().orElseThrow().model();
        assertThat(cattle.aims().get(Need.PROTEIN))
                .isEqualTo(new Need.Aim(7, Penalty.upTo(percent(2), 1), Penalty.free(), 1));
        assertThat(Problems.reread(ProblemFile.toYaml(plan))).isEqualTo(plan);
        assertThat(TWO_STEP.formulate(plan).balanced().toOptional()).isPresent();
    }
}
