package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.monogastric.Broiler;
import org.ration4j.monogastric.Hen;
import org.ration4j.monogastric.Monogastric;
import org.ration4j.monogastric.Pig;
import org.ration4j.monogastric.Programme;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

/** Any pig, broiler or hen on the example's feeds, on a maize or a wheat basis, at any prices. */
class MonogastricProperties {
    private static final double SLACK = 1e-6;
    private static final RationProblem EXAMPLE =
            Problems.read("pigs-poultry/pig.yaml").periods().get(0).problem();

    private static Animal animal(SplittableRandom random) {
        return switch (random.nextInt(3)) {
            case 0 ->
                Pig.of(List.of(Pig.Sex.BARROW, Pig.Sex.GILT, Pig.Sex.IMMUNOCASTRATE, Pig.Sex.MIXED)
                                .get(random.nextInt(4)))
                        .aged(random.nextInt(60, 170));
            case 1 ->
                Broiler.of(List.of(Broiler.Sex.values()).get(random.nextInt(3))).aged(random.nextInt(2, 50));
            default ->
                Hen.of(
                                random.nextBoolean() ? Hen.Strain.WHITE : Hen.Strain.BROWN,
                                random.nextInt(25, 80),
                                grams(random.nextInt(45, 63)))
                        .weighing(kilograms(random.nextDouble(1.5, 2.1)));
        };
    }

    private static RationProblem problem(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String without = random.nextBoolean() ? "Maize" : "Wheat";
        return RationProblem.builder()
                .feeds(EXAMPLE.feeds().stream()
                        .filter(feed -> !feed.name().equals(without))
                        .map(feed -> feed.withPrice(feed.pricePerKg().orElseThrow() * random.nextDouble(0.5, 1.6)))
                        .toList())
                .animal(animal(random))
                .build();
    }

    /** Supply over the book's need, summed here from the table's figures. */
    private static double ofNeed(RationProblem problem, Ration ration, String column, String need) {
        Animal animal = problem.animal().orElseThrow();
        Map.Entry<Nutrient, Quantity> asked = ((Monogastric<?>) animal.model())
                .needs(animal).entrySet().stream()
                        .filter(entry -> entry.getKey().name().equals(need))
                        .findFirst()
                        .orElseThrow();
        Nutrient nutrient = Nutrient.of(column, asked.getKey().unit());
        return ration.feeds().stream()
                        .mapToDouble(feed -> ration.kilogramsOf(feed.name())
                                * feed.content(nutrient).orElseThrow().mean().base())
                        .sum()
                / asked.getValue().base();
    }

    private static void check(RationProblem problem, Ration ration, double least) {
        RequirementModel model = problem.animal().orElseThrow().model();
        assertThat(ofNeed(problem, ration, model instanceof Pig ? "ME pig" : "ME poultry", "ME"))
                .isCloseTo(1, within(SLACK));
        for (String acid :
                List.of("SID Lys", "SID Met", "SID Met+Cys", "SID Thr", "SID Trp", "SID Val", "SID Ile", "SID Arg")) {
            assertThat(ofNeed(problem, ration, acid, acid)).as(acid).isGreaterThan(least - SLACK);
        }
        assertThat(ofNeed(problem, ration, "avP", "available P"))
                .isGreaterThan((model instanceof Hen ? 1.5 : 1) * least - SLACK);
        Map.of("Ca", 1.1, "Na", 1.25, "Cl", 2.0)
                .forEach((mineral, most) -> assertThat(ofNeed(problem, ration, mineral, mineral))
                        .as(mineral)
                        .isBetween(least - SLACK, most + SLACK));
        double mass = Arrays.stream(ration.kilograms()).sum();
        assertThat(ration.kilogramsOf("Limestone") / mass).isLessThan(model instanceof Hen ? 0.125 : 0.025);
        assertThat(ration.kilogramsOf("Salt") / mass).isLessThan(0.007);
    }

    @Property(tries = 500, seed = "21")
    void stageOneMeetsEveryNeedAndStageTwoStaysInItsIntervalsWithNoFiller(@ForAll long seed) {
        RationProblem problem = problem(seed);
        TwoStepResult result = TwoStep.create().formulate(problem);
        check(problem, result.leastCost().orElseThrow().ration(), 1);
        check(problem, result.balanced().orElseThrow().ration(), 0.95);
        assertThat(result.balanced().orElseThrow().warnings())
                .extracting(Warning::code)
                .doesNotContain("beyond-practice", "forced-beyond-practice", "above-need");
    }

    @Property(tries = 40, seed = "21")
    void everyPhaseOfAProgrammeInBatchesThatShareAStockHasItsFormula(@ForAll long seed) {
        RationProblem batch = problem(seed).toBuilder()
                .animal(
                        seed % 2 == 0
                                ? Pig.of(Pig.Sex.MIXED).aged(100)
                                : Broiler.of(Broiler.Sex.MIXED).aged(20))
                .limit(Limit.on(asFed()).exactly(kilograms(2000)))
                .build();
        Plan plan = seed % 2 == 0 ? Programme.of(batch, 100, 70, 140) : Programme.of(batch, 5000, 0, 30);
        Feeding feeding = TwoStep.create()
                .formulate(plan.withStock(Stock.of("Barley", kilograms(1000))))
                .balanced()
                .orElseThrow();
        assertThat(feeding.kilograms().getOrDefault("Barley", 0.0)).isLessThan(1000 * (1 + SLACK));
        assertThat(feeding.periods())
                .allSatisfy(
                        phase -> assertThat(Arrays.stream(phase.daily().ration().kilograms())
                                        .sum())
                                .isCloseTo(2000, within(2000 * SLACK)));
    }
}
