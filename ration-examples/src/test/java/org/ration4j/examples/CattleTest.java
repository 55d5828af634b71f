package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.examples.Problems.leastCost;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.MP;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;
import static org.ration4j.quantity.Quantity.tonnes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.cattle.Need;
import org.ration4j.cattle.Performance;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.io.ProblemFile;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Practice;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.problem.Stock;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.warning.Warning;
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

    /** The figures of a fine scan with HiGHS. */
    @Test
    void theSteersCostWhatWasComputedApartAndGetNoCrumbOfAFeed() {
        RationProblem capped = RationProblem.builder()
                .feeds(STEERS.feeds())
                .animal(ANIMAL.practice(Practice.none()))
                .limit(Problems.share("Urea").atMost(percent(1)))
                .limit(Limit.on(Measure.total(Nutrient.FAT).per(dryMatter())).atMost(percent(6)))
                .limit(Limit.on(Measure.total(Nutrient.CA).per(Measure.total(Nutrient.P)))
                        .atLeast(1.5))
                .build();
        Formulation result = TWO_STEP.formulate(capped).leastCost().orElseThrow();
        assertThat(result.ration().cost().orElseThrow()).isCloseTo(125.63, withinPercentage(0.05));
        assertThat(result.dietEnergy().orElseThrow().value()).isCloseTo(1.653, within(5e-4));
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
                        (leastCost(gaining(best.dailyGain().value())) + overhead)
                                / best.dailyGain().value(),
                        within(1e-9));
        for (int tenths = 2; tenths <= 12; tenths++) {
            assertThat(best.costPerKg())
                    .isLessThanOrEqualTo((leastCost(gaining(tenths / 10.0)) + overhead) / (tenths / 10.0) + 1e-6);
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
                        * leastCost(STEERS.toBuilder()
                                .animal(Animal.of(CATTLE, kilograms(weight), kilograms(1.1)))
                                .build()))
                .sum();
        assertThat(feeding.costPerKgGain().orElseThrow()).isCloseTo(total / 220, within(1e-9));
        assertThat(feeding.costPerDay().orElseThrow()).isCloseTo(total / 200, within(1e-9));
    }

    @Test
    void excretionCanBeLimitedOrMinimised() {
        Measure phosphorus = CATTLE.excretedPhosphorus(ANIMAL);
        RationProblem sparing = STEERS.toBuilder().minimise(phosphorus).build();
        ToDoubleFunction<Formulation> excreted =
                result -> result.evaluation().supply(phosphorus).value();
        double least =
                excreted.applyAsDouble(TWO_STEP.leastCost().formulate(sparing).orElseThrow());
        double scanned = IntStream.range(1400, 2000)
                .mapToObj(energy -> TWO_STEP.leastCost().formulate(sparing.withRequirementsAt(energy / 1000.0)))
                .flatMap(outcome -> outcome.toOptional().stream())
                .mapToDouble(excreted)
                .min()
                .orElseThrow();
        assertThat(least).isBetween(scanned - 0.02, scanned + 1e-9);
        double between = (least
                        + excreted.applyAsDouble(
                                TWO_STEP.leastCost().formulate(STEERS).orElseThrow()))
                / 2;
        Ration limited = TWO_STEP.leastCost()
                .formulate(STEERS.toBuilder()
                        .limit(Limit.on(phosphorus).atMost(grams(between)))
                        .build())
                .orElseThrow()
                .ration();
        assertThat(CATTLE.predict(ANIMAL.weight(), limited).excretedPhosphorus().value())
                .isCloseTo(between, within(1e-4));
    }

    /** By hand: upkeep takes 0.077 × 300^0.75 = 5.5505 Mcal, so 7.12 kg of dry matter at 1.07 Mcal NEm leave 1.9326 kg for gain, which is 1.005 Mcal. */
    @Test
    void aFarmersOwnRationIsPredicted() {
        Performance hayAlone =
                CATTLE.predict(kilograms(312.5), Ration.of(STEERS.feeds().get(1), kilograms(8)));
        double equivalent = 300 * 478 / (0.96 * 555);
        assertThat(0.0635
                        * Math.pow(0.891 * equivalent, 0.75)
                        * Math.pow(0.956 * 0.96 * hayAlone.gainByEnergy().value(), 1.097))
                .isCloseTo(1.005, within(1e-3));
        assertThat(hayAlone.limitedBy()).isEqualTo(Need.ENERGY);
        assertThat(hayAlone.methane().orElseThrow().value())
                .isCloseTo(1000 * 18.45 * 7.12 * 0.07 / 55.65, within(1e-6));
    }

    @Test
    void steersShareStockChangeGraduallyAndGetWeighableAmounts() {
        RationProblem weighed = STEERS.toBuilder()
                .limit(Limit.on(amountOf("Corn silage")).step(kilograms(0.5)))
                .limit(Limit.on(amountOf("Corn grain")).step(kilograms(0.1)))
                .build();
        Plan plan = Fattening.plan(weighed, kilograms(520), 3)
                .withStock(Stock.of("Corn silage", tonnes(1.5)))
                .gradual(Closeness.within(kilograms(1)));
        for (Stage stage : Stage.values()) {
            Feeding feeding = TWO_STEP.formulate(plan).of(stage).orElseThrow();
            assertThat(feeding.kilograms().get("Corn silage")).isLessThanOrEqualTo(1500 + 1e-4);
            for (Feeding.PeriodRation period : feeding.periods()) {
                Performance performance = CATTLE.predict(
                        period.period().problem().animal().orElseThrow().weight(),
                        period.daily().ration());
                assertThat(performance.dryMatter().base())
                        .isCloseTo(performance.predictedIntake().base(), withinPercentage(2.001));
                assertThat(performance.gain().base()).isGreaterThan(stage == Stage.LEAST_COST ? 1.1 * 0.999 : 1);
                assertThat(period.daily().evaluation().meets(stage)).isTrue();
            }
        }
    }

    @Test
    void whatDoesNotGoWithAnAnimalIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STEERS.toBuilder()
                        .limit(Limit.on(total(MP)).atLeast(grams(500)))
                        .build())
                .withMessageContaining("another feeding system");
        assertThat(TWO_STEP.sensitivity(STEERS, Stage.LEAST_COST).orElseThrow().notes())
                .anyMatch(note -> note.startsWith("These figures hold at the chosen diet energy of 1.65"));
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

    @Test
    void excretionUnderAnotherNameIsStillForTheStartingWeight() throws IOException {
        String yaml = Files.readString(Path.of("problems/beef/steers.yaml"))
                        .replace("limits:", "limits:\n  - {of: {of: excreted N, name: manure}, max: 500 g}")
                + "\nfattening: {to: 500 kg, periods: 2}";
        assertThat(ProblemFile.reader()
                        .tablesWithin(Path.of("problems/beef"))
                        .read(new ByteArrayInputStream(yaml.getBytes(StandardCharsets.UTF_8)), "p")
                        .warnings())
                .extracting(Warning::code)
                .contains("excretion-at-start");
    }
}
