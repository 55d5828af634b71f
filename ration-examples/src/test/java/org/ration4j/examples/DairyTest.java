package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.examples.Problems.leastCost;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.amountOfGroup;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.DairyPerformance;
import org.ration4j.cattle.Guard;
import org.ration4j.explanation.Conflict;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.io.ProblemFile;
import org.ration4j.io.Report;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

class DairyTest {
    private static final TwoStep TWO_STEP = TwoStep.create();
    private static final RationProblem PROBLEM =
            Problems.read("dairy/cow.yaml").periods().get(0).problem();
    private static final DairyCow COW =
            (DairyCow) PROBLEM.animal().orElseThrow().model();

    private static RationProblem with(DairyCow cow) {
        return PROBLEM.toBuilder()
                .animal(cow.also(DairyCow.Also.TRACE_MINERALS, DairyCow.Also.VITAMINS)
                        .animal())
                .build();
    }

    /** Without practice, and with three caps in its place. */
    private static RationProblem capped(DairyCow cow) {
        RationProblem.Builder problem = Problems.withoutPractice(with(cow)).toBuilder();
        Map.of("Distillers grains", 15, "Whole cottonseed", 12, "Wheat straw", cow.isDry() ? 40 : 5).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(cap -> problem.limit(Problems.share(cap.getKey()).atMost(percent(cap.getValue()))));
        return problem.costGoal(Paper.SCENARIO_1).build();
    }

    /** By HiGHS, with the values held and corrected. */
    @Test
    void fourCowsCostWhatWasComputedApart() {
        assertThat(leastCost(capped(COW))).isCloseTo(587.9, withinPercentage(0.1));
        assertThat(leastCost(capped(DairyCow.lactating(kilograms(700), kilograms(55), percent(3.5), percent(2.8), 100)
                        .daysPregnant(10)
                        .reserveGain(kilograms(0.21))
                        .calfWeight(kilograms(44)))))
                .isCloseTo(721.2, withinPercentage(0.1));
        assertThat(leastCost(capped(DairyCow.lactating(kilograms(520), kilograms(22), percent(4.6), percent(3.6), 90)
                        .daysPregnant(0)
                        .bodyCondition(2.75)
                        .calfWeight(kilograms(36))
                        .walkKm(3)
                        .climbM(200)
                        .grazing())))
                .isCloseTo(289.1, withinPercentage(0.1));
        assertThat(leastCost(capped(DairyCow.dry(kilograms(740), 270)
                        .matureWeight(kilograms(700))
                        .bodyCondition(3.5)
                        .calfWeight(kilograms(44))
                        .withGuard(Guard.MOST_DCAD, Quantity.of(-100, Unit.parse("mEq/kg"))))))
                .isCloseTo(256.3, withinPercentage(0.1));
    }

    private static DairyCow any(Random random) {
        Quantity weight = kilograms(550 + 200 * random.nextDouble());
        DairyCow cow = random.nextInt(4) == 0
                ? DairyCow.dry(weight, 220 + random.nextInt(55))
                : DairyCow.lactating(
                        weight,
                        kilograms(15 + 30 * random.nextDouble()),
                        percent(3.5 + random.nextDouble()),
                        percent(3 + 0.5 * random.nextDouble()),
                        60 + random.nextInt(240));
        cow = random.nextInt(4) == 0 ? cow.grazing().walkKm(2) : cow;
        cow = random.nextInt(4) == 0
                ? cow.intake(
                        weight.times(cow.isDry() ? 0.019 : 0.024 + cow.milk().base() / 2500))
                : cow;
        return cow.parity(1 + random.nextInt(2));
    }

    private static List<Feed> repriced(Random random) {
        return PROBLEM.feeds().stream()
                .map(feed -> feed.withPrice(feed.pricePerKg().orElseThrow() * (0.7 + 0.6 * random.nextDouble())))
                .toList();
    }

    private static void assertFed(RationProblem problem, Formulation result, double leeway) {
        DairyCow cow = (DairyCow) problem.animal().orElseThrow().model();
        DairyPerformance judged = cow.predict(result.ration());
        boolean mayEatLess = problem.diet().orElseThrow().assumptions().stream()
                .anyMatch(note -> note.code().equals("low-intake"));
        assertThat(judged.dryMatter().base()
                        / cow.intake().orElse(judged.predictedIntake()).base())
                .isBetween((mayEatLess ? 0.8 : 1) - leeway - 1e-5, 1 + leeway + 1e-5);
        for (DairyPerformance.Balance need : judged.needs()) {
            double edge = result.stage() == Stage.LEAST_COST
                    ? 0
                    : need.name().matches("NEL|MP") ? 0.05 : need.name().matches("Ca|P") ? 0.2 : 0;
            assertThat(need.supplied().value())
                    .as("%s of %s", need.name(), cow)
                    .isGreaterThanOrEqualTo(need.required().value() * (1 - edge - 1e-5));
        }
        assertThat(Evaluation.of(problem, result.ration()).meets(result.stage()))
                .as("%s", cow)
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void judgedByTheFullEquationsEveryCowIsFed(boolean byPractice) {
        Random random = new Random(2021);
        int cows = Integer.getInteger("cows", 40);
        int fed = 0;
        for (int n = 0; n < cows; n++) {
            RationProblem problem = (byPractice ? with(any(random)) : capped(any(random))).withFeeds(repriced(random));
            TwoStepResult result = TWO_STEP.formulate(problem);
            for (Stage stage : Stage.values()) {
                assertThat(result.of(stage)).as("cow %s", n).isNotInstanceOf(Outcome.Stopped.class);
                result.of(stage).toOptional().ifPresent(ration -> assertFed(problem, ration, 0));
            }
            fed += result.balanced().toOptional().isPresent() ? 1 : 0;
        }
        assertThat(fed).isGreaterThan(cows * 9 / 10);
    }

    @Test
    void aHerdStaysWithinItsStock() {
        Random random = new Random(3);
        for (int herd = 0; herd < Integer.getInteger("herds", 4); herd++) {
            List<Feed> feeds = repriced(random);
            boolean weighed = herd % 2 == 1;
            Plan free = Plan.of(IntStream.range(0, 3)
                    .mapToObj(group -> {
                        RationProblem.Builder problem =
                                Stream.generate(() -> with(any(random)).withFeeds(feeds))
                                        .filter(cow -> TWO_STEP.leastCost()
                                                .formulate(cow)
                                                .toOptional()
                                                .isPresent())
                                        .findFirst()
                                        .orElseThrow()
                                        .toBuilder();
                        feeds.stream()
                                .filter(feed -> weighed && feed.groups().contains("forage"))
                                .forEach(feed ->
                                        problem.limit(Limit.on(amountOf(feed)).step(kilograms(0.5))));
                        return Period.of("group " + group, 100, problem.build()).head(20 + group);
                    })
                    .toList());

            Map.Entry<String, Double> favourite = Collections.max(
                    TWO_STEP.formulate(free)
                            .leastCost()
                            .orElseThrow()
                            .kilograms()
                            .entrySet(),
                    Map.Entry.comparingByValue());
            PlanResult result = TWO_STEP.formulate(
                    free.withStock(Stock.of(favourite.getKey(), kilograms(0.6 * favourite.getValue()))));
            for (Stage stage : Stage.values()) {
                assertThat(result.of(stage).message())
                        .as("herd %s, %s", herd, stage)
                        .isEqualTo("Solved.");
                Feeding feeding = result.of(stage).orElseThrow();
                assertThat(feeding.kilograms().getOrDefault(favourite.getKey(), 0.0))
                        .isLessThanOrEqualTo(0.6 * favourite.getValue() * (1 + 1e-7));
                feeding.periods()
                        .forEach(group -> assertFed(group.period().problem(), group.daily(), weighed ? 0.01 : 0));
                assertThat(feeding.periods().get(0).daily().notes())
                        .anyMatch(note -> note.contains("not proven the best"));
            }
        }
    }

    @Test
    void methaneCanBeLimitedOrMinimised() {
        Ration capped = TWO_STEP.leastCost()
                .formulate(PROBLEM.toBuilder()
                        .limit(Limit.on(DairyCow.methane()).atMost(grams(490)))
                        .build())
                .orElseThrow()
                .ration();
        assertThat(COW.predict(capped).methane().value()).isCloseTo(490, within(1e-3));
        TwoStepResult least = TWO_STEP.formulate(
                PROBLEM.toBuilder().minimise(DairyCow.methane()).build());
        double methane =
                COW.predict(least.leastCost().orElseThrow().ration()).methane().value();
        assertThat(methane).isLessThan(480);
        assertThat(least.balanced()
                        .orElseThrow()
                        .evaluation()
                        .costGoal()
                        .orElseThrow()
                        .goal()
                        .target()
                        .value())
                .isCloseTo(methane, within(1e-3));
    }

    @Test
    void aCowThatCannotBeFedIsToldTheMostMilkThatHerFeedsAllow() {
        RationProblem hay = PROBLEM.toBuilder()
                .limit(Limit.on(amountOfGroup("concentrate"))
                        .atMost(kilograms(1))
                        .firm())
                .build();
        Conflict conflict = TWO_STEP.leastCost().conflicts(hay).orElseThrow().get(0);
        Quantity most = conflict.remedies().stream()
                .map(remedy -> remedy.changes().get(0))
                .filter(change -> change.bound().name().equals("milk"))
                .findFirst()
                .orElseThrow()
                .to();
        assertThat(conflict.toString()).contains("ask for " + most + " of milk");
        assertThat(TWO_STEP.leastCost()
                        .formulate(
                                hay.toBuilder().animal(COW.milk(most).animal()).build())
                        .toOptional())
                .isPresent();
        assertThat(TWO_STEP.leastCost()
                        .formulate(hay.toBuilder()
                                .animal(COW.milk(kilograms(most.value() + 0.1)).animal())
                                .build())
                        .toOptional())
                .isEmpty();
    }

    @Test
    void aGuardCanBeMovedOrDroppedAndAllOfACowIsWrittenBack() throws IOException {
        RationProblem problem = with(COW.withGuard(Guard.MOST_STARCH, percent(18))
                        .without(Guard.MOST_FA)
                        .milkPrice(45)
                        .walkKm(1))
                .toBuilder()
                .limit(Limit.on(DairyCow.methane().per(dryMatter())).atMost(percent(3)))
                .build();
        Evaluation evaluation =
                TWO_STEP.formulate(problem).balanced().orElseThrow().evaluation();
        assertThat(evaluation
                        .ratio(total(Nutrient.STARCH).per(dryMatter()))
                        .orElseThrow()
                        .base())
                .isLessThan(0.18 + 1e-7);
        assertThat(evaluation.problem().limits())
                .extracting(Limit::name)
                .contains("most starch")
                .doesNotContain("most FA");
        assertThat(Problems.reread(ProblemFile.toYaml(Plan.of(problem)))).isEqualTo(Plan.of(problem));
    }

    /** Each cap lies 2 % above a ration that the full equations accept. */
    @Test
    void aNarrowWindowAroundAKnownRationIsFound() {
        for (int seed : new int[] {42, 195}) {
            Random random = new Random(seed * 7919L + 3);
            List<Feed> feeds = PROBLEM.feeds().stream()
                    .map(feed ->
                            feed.withPrice(feed.pricePerKg().orElseThrow() * Math.exp(0.6 * random.nextGaussian())))
                    .toList();
            Ration known = TWO_STEP.leastCost()
                    .formulate(PROBLEM.withFeeds(feeds))
                    .orElseThrow()
                    .ration();
            RationProblem.Builder capped = PROBLEM.toBuilder();
            feeds.forEach(feed ->
                    capped.limit(Limit.on(amountOf(feed)).atMost(kilograms(1.02 * known.kilogramsOf(feed.name())))));
            RationProblem problem = capped.build();
            assertThat(Evaluation.of(problem, Ration.of(problem.feeds(), known.kilograms()))
                            .meets(Stage.LEAST_COST))
                    .isTrue();
            Formulation found = TWO_STEP.leastCost().formulate(problem).orElseThrow();
            assertThat(found.evaluation().meets(Stage.LEAST_COST)).isTrue();
            assertThat(found.notes()).anyMatch(note -> note.contains("not proven"));
        }
    }

    @Test
    void todaysRationIsShownBesideItsOwnNeeds() {
        Ration today = Ration.of(PROBLEM.feeds().get(0), kilograms(60));
        var mp = COW.predict(PROBLEM, today).needs().get(1);
        long own = Math.round(100 * mp.supplied().value() / mp.required().value());
        Plan plan = Plan.of(List.of(Period.of("now", 1, PROBLEM).given(today)));
        assertThat(Report.of(TWO_STEP, plan).toText().replace(",", ""))
                .containsPattern("\\n +MP +[\\d.]+ g +[\\d.]+ g +\\d+ +\\S+ +[\\d.]+ g +[\\d.]+ g +" + own + "\\n")
                .contains("Those shown go with the balanced ration")
                .containsOnlyOnce("does not graze");
    }

    @Test
    void onlyALimitThatIsOnDcadLiftsTheGuardOnCalciumWhateverItsName() {
        Function<Limit, List<String>> limitsWith = limit -> Evaluation.of(
                        RationProblem.builder()
                                .feeds(PROBLEM.feeds())
                                .animal(DairyCow.dry(kilograms(740), 240).animal())
                                .limit(limit)
                                .build(),
                        Ration.of(PROBLEM.feeds().get(0), kilograms(30)))
                .limits()
                .stream()
                .map(result -> result.limit().name())
                .toList();
        Measure potassium = Measure.total(Nutrient.K);
        Measure balance = potassium.minus(Measure.total(Nutrient.of("Cl", Unit.GRAM)));
        assertThat(limitsWith.apply(Limit.on(potassium).named("K cap for DCAD").atMost(kilograms(1))))
                .contains("most Ca from minerals");
        assertThat(limitsWith.apply(Limit.on(balance).named("ions").atMost(kilograms(1))))
                .doesNotContain("most Ca from minerals");
    }

    @Test
    void theMineralsOfACowsWaterAreNotDroppedInSilence() {
        Feed water = Feed.builder("Well")
                .dryMatter(percent(0))
                .pricePerKg(0)
                .asFed(Nutrient.NA, Quantity.milligrams(400))
                .build();
        RationProblem problem = RationProblem.builder()
                .feeds(PROBLEM.feeds())
                .feeds(water)
                .animal(COW.animal())
                .limit(Limit.on(Measure.amountOf(water)).exactly(kilograms(100)))
                .build();
        assertThat(TWO_STEP.leastCost().formulate(problem).orElseThrow().warnings())
                .extracting(Warning::code)
                .contains("water-not-counted");
    }

    @Test
    void aCowCanBeChangedInHerProblem() {
        RationProblem less = PROBLEM.withAnimal(COW.milk(kilograms(30)).animal());
        assertThat(less)
                .isEqualTo(RationProblem.builder()
                        .feeds(PROBLEM.feeds())
                        .animal(COW.milk(kilograms(30)).animal())
                        .build())
                .isNotEqualTo(PROBLEM);
    }
}
