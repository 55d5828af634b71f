package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;

class TiedOptimaTest {
    /** Whole prices and contents leave many rations that are equally cheap. */
    private static RationProblem manyFeeds(Random random) {
        return RationProblem.builder()
                .feeds(IntStream.range(0, 90)
                        .mapToObj(j -> Feed.builder("feed " + j)
                                .pricePerKg(1 + random.nextInt(3))
                                .asFed(Nutrient.CP, grams(100 * (1 + random.nextInt(4))))
                                .asFed(Nutrient.ME, megajoules(8 + random.nextInt(4)))
                                .build())
                        .toList())
                .limit(Limit.on(asFed()).exactly(kilograms(10)))
                .limit(Limit.on(total(Nutrient.CP)).atLeast(grams(2000)))
                .limit(Limit.on(total(Nutrient.ME)).atLeast(megajoules(95)))
                .build();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aPeriodsRationDoesNotDependOnWhatWasSolvedBeforeIt(int seed) {
        Random random = new Random(seed);
        RationProblem same = manyFeeds(random);
        List<TwoStepResult> periods = TwoStep.create()
                .formulate(Plan.of(List.of(
                        Period.of("a", 1, same), Period.of("b", 1, manyFeeds(random)), Period.of("c", 1, same))))
                .periods();
        assertThat(periods.get(2).leastCost().orElseThrow().ration())
                .isEqualTo(periods.get(0).leastCost().orElseThrow().ration());
    }
}
