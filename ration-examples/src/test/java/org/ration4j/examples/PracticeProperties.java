package org.ration4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.examples.Problems.dairy;
import static org.ration4j.examples.Problems.percentOf;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Animal;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

/** Any animal on some of the examples' feeds, at any prices, and with no caps. */
class PracticeProperties {
    private static final TwoStep TWO_STEP = TwoStep.create();
    private static final List<Feed> DAIRY =
            dairy("", "").periods().get(0).problem().feeds();
    private static final List<Feed> BEEF = Problems.steers().feeds();

    private static RationProblem problem(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int kind = random.nextInt(4);
        Animal animal =
                switch (kind) {
                    case 0 ->
                        Animal.of(
                                GrowingCattle.of(GrowingCattle.Sex.STEER, GrowingCattle.Age.CALF, kilograms(600)),
                                kilograms(random.nextInt(200, 500)),
                                kilograms(random.nextDouble(0.5, 1.3)));
                    case 1 ->
                        DairyCow.dry(kilograms(random.nextInt(600, 780)), random.nextInt(215, 278))
                                .animal();
                    default ->
                        DairyCow.lactating(
                                        kilograms(random.nextInt(550, 750)),
                                        kilograms(random.nextInt(15, 45)),
                                        percent(3.9),
                                        percent(3.2),
                                        random.nextInt(40, 300))
                                .animal();
                };
        return RationProblem.builder()
                .feeds((kind == 0 ? BEEF : DAIRY)
                        .stream()
                                .filter(feed -> feed.groups().contains("mineral") || random.nextInt(5) > 0)
                                .map(feed ->
                                        feed.withPrice(feed.pricePerKg().orElseThrow() * random.nextDouble(0.6, 1.5)))
                                .toList())
                .animal(animal)
                .build();
    }

    private static boolean isInMilk(RationProblem problem) {
        return problem.animal().orElseThrow().model() instanceof DairyCow cow && !cow.isDry();
    }

    /** Salt may still follow her need of sodium, where the balanced ration's other feeds bring less. */
    @Property(seed = "191", tries = 80)
    void balanceNeverPaysToAddSaltUreaOrInMilkStraw(@ForAll long seed) {
        RationProblem problem = problem(seed);
        TwoStepResult result = TWO_STEP.formulate(problem);
        Assume.that(result.leastCost().toOptional().isPresent());
        Ration cheapest = result.leastCost().orElseThrow().ration();
        Formulation balanced = result.balanced().orElseThrow();
        for (String filler : isInMilk(problem) ? List.of("Urea", "Wheat straw") : List.of("Urea")) {
            assertThat(kilogramsOf(balanced.ration(), filler))
                    .as(filler)
                    .isLessThan(kilogramsOf(cheapest, filler) + 1e-4);
        }
        if (kilogramsOf(balanced.ration(), "Salt") > kilogramsOf(cheapest, "Salt") + 1e-4) {
            assertThat(percentOf(balanced.ration(), "Salt") < 0.2001
                            || isAtItsNeed(balanced, "absorbed Na")
                            || isAtItsNeed(balanced, "absorbed Cl"))
                    .isTrue();
        }
    }

    private static double kilogramsOf(Ration ration, String feed) {
        return ration.used().getOrDefault(feed, 0.0);
    }

    private static boolean isAtItsNeed(Formulation result, String need) {
        return result.evaluation().limits().stream()
                .filter(limit -> limit.limit().name().equals(need))
                .anyMatch(limit -> limit.value().orElseThrow().base()
                        < 1.001 * limit.limit().min().orElseThrow().base());
    }

    @Property(seed = "192", tries = 60)
    void practiceTakesNoRationAwayAndLeavesNoCrumbOfAFeed(@ForAll long seed) {
        RationProblem problem = problem(seed);
        TwoStepResult bare = TWO_STEP.formulate(Problems.withoutPractice(problem));
        TwoStepResult result = TWO_STEP.formulate(problem);
        for (Stage stage : Stage.values()) {
            assertThat(result.of(stage).toOptional().isPresent()
                            || bare.of(stage).toOptional().isEmpty())
                    .as("%s", stage)
                    .isTrue();
        }
        result.balanced()
                .toOptional()
                .ifPresent(
                        found -> assertThat(found.ration().used().values()).allMatch(kilograms -> kilograms > 0.001));
        result.balanced()
                .toOptional()
                .map(Formulation::ration)
                .ifPresent(ration -> assertThat(ration.feeds())
                        .filteredOn(feed -> feed.groups().contains("forage") && ration.kilogramsOf(feed.name()) > 0)
                        .allMatch(feed -> percentOf(ration, feed.name()) > 0.499));
    }

    @Property(seed = "193", tries = 60)
    void aRationIsWithinTheBoundsOnUreaSaltAndForageOrSaysSo(@ForAll long seed) {
        RationProblem problem = problem(seed);
        boolean isCow = problem.animal().orElseThrow().model() instanceof DairyCow;
        TwoStepResult result = TWO_STEP.formulate(problem);
        for (Stage stage : Stage.values()) {
            result.of(stage).toOptional().ifPresent(found -> {
                Ration ration = found.ration();
                String[] forages = ration.feeds().stream()
                        .filter(feed -> feed.groups().contains("forage"))
                        .map(Feed::name)
                        .toArray(String[]::new);
                List<String> warned = found.warnings().stream()
                        .flatMap(warning -> warning.names().stream())
                        .toList();
                assertThat(percentOf(ration, "Urea") < (isCow ? 0.51 : 1.01) || warned.contains("most urea"))
                        .isTrue();
                assertThat(percentOf(ration, "Salt") < (isCow ? 0.71 : 0.31) || warned.contains("most salt"))
                        .isTrue();
                assertThat(percentOf(ration, forages) > (isCow ? 39.8 : 7.9) || warned.contains("least forage"))
                        .isTrue();
            });
        }
    }
}
