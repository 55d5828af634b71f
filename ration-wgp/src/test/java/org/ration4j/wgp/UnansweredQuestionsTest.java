package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.GrowingCattle;
import org.ration4j.explanation.CostOfBalance;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Preference;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;

/** Where a question has no answer, the reason is given. */
class UnansweredQuestionsTest {
    private static final TwoStep TWO_STEP = TwoStep.create();
    private static final Feed HAY = Feed.builder("Hay")
            .pricePerKg(1)
            .asFed(CP, grams(100))
            .asFed(P, grams(0))
            .build();
    private static final Feed MEAL = Feed.builder("Meal")
            .pricePerKg(5)
            .asFed(CP, grams(400))
            .asFed(P, grams(6))
            .build();

    private static RationProblem.Builder tenKilograms() {
        return RationProblem.builder().feeds(HAY, MEAL).limit(Limit.on(asFed()).exactly(kilograms(10)));
    }

    private static Goal protein() {
        return Goal.on(total(CP), grams(1600)).under(Penalty.linear(1));
    }

    @Test
    void goalsAtTwoPrioritiesHaveNeitherShadowPricesNorACostOfBalance() {
        RationProblem problem = tenKilograms()
                .goal(protein())
                .goal(Goal.on(total(P), grams(20)).under(Penalty.linear(1)).priority(2))
                .build();
        Sensitivity prices = TWO_STEP.sensitivity(problem, Stage.GOALS).orElseThrow();
        assertThat(prices.limits()).isEmpty();
        assertThat(prices.notes()).singleElement().asString().contains("several priorities");
        assertThat(TWO_STEP.costOfBalance(problem).message()).startsWith("The cost of balance is not given");
    }

    /** Ten kg of hay cost 10, and lack 600 of 1,600 g of protein. */
    @Test
    void noPenaltyIsToBeHadForLessThanTheCheapestRation() {
        CostOfBalance curve = TWO_STEP.costOfBalance(
                        tenKilograms().goal(protein().weight(1)).build())
                .orElseThrow();
        assertThat(curve.penaltyAt(10)).hasValueCloseTo(600 / 1600.0, within(1e-9));
        assertThat(curve.penaltyAt(9.9)).isEmpty();
    }

    @Test
    void aPeriodWithoutARationHasANoteInPlaceOfItsPrices() {
        Plan plan = Plan.of(List.of(
                Period.of("spring", 1, tenKilograms().build()),
                Period.of(
                        "summer",
                        1,
                        tenKilograms()
                                .limit(Limit.on(total(CP)).atLeast(grams(5000)))
                                .build())));
        Sensitivity prices = TWO_STEP.sensitivity(plan, Stage.LEAST_COST).orElseThrow();
        assertThat(prices.limits()).extracting(price -> price.bound().period()).containsOnly("spring");
        assertThat(prices.notes()).anyMatch(note -> note.startsWith("summer") && note.contains("No ration"));
    }

    @Test
    void aPreferenceForWhatTheLimitsFixHasNoEffect() {
        assertThat(TWO_STEP.balance(tenKilograms()
                                .prefer(Preference.most(asFed()).named("bulk"))
                                .build())
                        .orElseThrow()
                        .notes())
                .anyMatch(note -> note.startsWith("'bulk' has no effect"));
    }

    @Test
    void aPreferenceThatIsZeroAtBestAndHasNoWorstCannotBeWeighed() {
        RationProblem problem = RationProblem.builder()
                .feeds(HAY, MEAL)
                .limit(Limit.on(total(CP)).atLeast(grams(1000)))
                .prefer(Preference.least(total(P)))
                .build();
        assertThat(TWO_STEP.balance(problem).message()).contains("is 0 at best and has no worst value");
    }

    @Test
    void aPlanWithoutPricesHasARationButNoCost() {
        Feeding feeding = TWO_STEP.formulate(Plan.of(RationProblem.builder()
                        .feeds(Feed.builder("Hay").asFed(CP, grams(100)).build())
                        .goal(protein().over(Penalty.linear(1)))
                        .build()))
                .balanced()
                .orElseThrow();
        assertThat(feeding.kilograms().get("Hay")).isCloseTo(16, within(1e-9));
        assertThat(feeding.cost()).isEmpty();
    }

    private static RationProblem of(Animal animal) {
        return RationProblem.builder()
                .feeds(Feed.builder("Hay")
                        .group("forage")
                        .dryMatter(percent(88))
                        .pricePerKg(1)
                        .build())
                .missingContentsAreZero()
                .animal(animal)
                .build();
    }

    @Test
    void aSteerCannotBeFattenedToLessThanHeWeighs() {
        GrowingCattle steer = GrowingCattle.of(GrowingCattle.Sex.STEER, GrowingCattle.Age.CALF, kilograms(550));
        RationProblem problem = of(Animal.of(steer, kilograms(300), kilograms(1)));
        assertThatThrownBy(() -> Fattening.plan(problem, kilograms(250), 2))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("goes nowhere");
    }

    @Test
    void theCheapestGainNeedsPricesEvenWhereSomethingElseIsMinimised() {
        GrowingCattle steer = GrowingCattle.of(GrowingCattle.Sex.STEER, GrowingCattle.Age.CALF, kilograms(550));
        Feed complete = Feed.builder("Complete feed")
                .dryMatter(percent(88))
                .inDryMatter(Nutrient.NEM, Quantity.megacalories(1.7))
                .inDryMatter(Nutrient.NEG, Quantity.megacalories(1.1))
                .inDryMatter(Nutrient.TDN, percent(72))
                .inDryMatter(CP, percent(16))
                .inDryMatter(Nutrient.RUP, percent(5))
                .inDryMatter(Nutrient.PE_NDF, percent(25))
                .inDryMatter(Nutrient.CA, percent(0.8))
                .inDryMatter(P, percent(0.4))
                .build();
        RationProblem problem = RationProblem.builder()
                .feeds(complete)
                .animal(Animal.of(steer, kilograms(300), kilograms(1)))
                .minimise(total(P))
                .build();
        assertThat(Fattening.using(TWO_STEP).cheapestGain(problem, 0).message())
                .isEqualTo("The cheapest gain needs the feeds' prices.");
    }

    @Test
    void aDairyCowIsNotFattened() {
        RationProblem problem = of(DairyCow.dry(kilograms(700), 250).animal());
        assertThatThrownBy(() -> Fattening.plan(problem, kilograms(750), 2))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("has no daily gain");
    }
}
