package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Range;

/** A user's own model with two values, written against the public interface alone. */
class OwnDietTest {
    /** The animal eats 10 kg, and needs 1 kg of meal, plus 10 kg times the square of the share of straw. */
    private static final class StrawNeedsMeal implements RequirementModel, Diet {
        @Override
        public Requirements requirements(Animal animal, double dietEnergy) {
            return requirements(start(dietEnergy));
        }

        @Override
        public Optional<Diet> diet(Animal animal, RationProblem problem) {
            return Optional.of(this);
        }

        @Override
        public DietEnergy searched() {
            return new DietEnergy(amountOf("straw").per(asFed()), new Range(0, 1));
        }

        @Override
        public double[] start(double first) {
            return new double[] {first, 0};
        }

        @Override
        public double[] valuesOf(double[] kilograms) {
            double share = kilograms[0] / (kilograms[0] + kilograms[1]);
            return new double[] {share, share * share};
        }

        @Override
        public Requirements requirements(double[] values) {
            return new Requirements(
                    List.of(
                            Limit.on(asFed()).exactly(kilograms(10)),
                            Limit.on(amountOf("meal")).atLeast(kilograms(1 + 10 * values[1]))),
                    List.of());
        }
    }

    @Test
    void itsValuesAreCorrectedUntilTheyAreThoseOfTheRation() {
        RationProblem problem = RationProblem.builder()
                .feeds(
                        Feed.builder("straw").pricePerKg(1).build(),
                        Feed.builder("meal").pricePerKg(3).build())
                .animal(Animal.of(new StrawNeedsMeal(), kilograms(500), kilograms(0)))
                .build();
        // 10 − 10 s = 1 + 10 s², for the share s of straw.
        assertThat(LeastCost.create().formulate(problem).orElseThrow().ration().kilogramsOf("straw"))
                .isCloseTo(5 * (Math.sqrt(4.6) - 1), within(1e-5));
    }
}
