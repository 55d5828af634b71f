package org.ration4j.lp.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Range;

/** A model of one value, from 9 to 12 MJ a kg, that refuses any other. Hay has 8 MJ. */
class DietScanTest {
    private static double leastCost(double hayPrice, double grainEnergy, DoubleUnaryOperator need) {
        RequirementModel table = new RequirementModel() {
            @Override
            public Requirements requirements(Animal animal, double energy) {
                assertThat(energy).isBetween(9.0, 12.0);
                return new Requirements(
                        List.of(Limit.on(total(Nutrient.ME)).atLeast(megajoules(need.applyAsDouble(energy)))),
                        List.of());
            }

            @Override
            public Optional<DietEnergy> dietEnergy(Animal animal) {
                return Optional.of(new DietEnergy(total(Nutrient.ME).per(asFed()), new Range(9, 12)));
            }
        };
        RationProblem problem = RationProblem.builder()
                .feeds(
                        Feed.builder("Hay")
                                .pricePerKg(hayPrice)
                                .asFed(Nutrient.ME, megajoules(8))
                                .build(),
                        Feed.builder("Grain")
                                .pricePerKg(1)
                                .asFed(Nutrient.ME, megajoules(grainEnergy))
                                .build())
                .animal(Animal.of(table, kilograms(300), kilograms(1)))
                .build();
        return LeastCost.create()
                .formulate(problem)
                .orElseThrow()
                .ration()
                .cost()
                .orElseThrow();
    }

    /** At 12 MJ a fifth is hay, so 100 MJ are 100 / 12 kg at 1.2 a kg. */
    @Test
    void atTheTopOfItsRangeTheModelIsNotAskedForMore() {
        assertThat(leastCost(2, 13, energy -> 100)).isCloseTo(10, within(1e-9));
    }

    /** Just below the jump, 0.06 / 2.7 of the ration is hay. */
    @Test
    void aJumpInTheRequirementsIsFoundThoughNoSlopeShowsIt() {
        assertThat(leastCost(20, 10.7, energy -> energy > 10.64 ? 300 : 100))
                .isCloseTo(100 / 10.64 * (1 + 19 * 0.06 / 2.7), withinPercentage(0.002));
    }
}
