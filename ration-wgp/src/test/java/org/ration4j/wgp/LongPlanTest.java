package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.kilograms;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Conflict;
import org.ration4j.feed.Feed;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Outcome;

/** Plans of many days, in which hay and silage make up 100 kg and may each change by 1 kg a day. */
class LongPlanTest {
    private static final TwoStep TWO_STEP = TwoStep.create().withTimeLimit(Duration.ofDays(1));

    private static Period day(int number, double silagePrice, Limit... limits) {
        return Period.of(
                "day " + number,
                1,
                RationProblem.builder()
                        .feeds(
                                Feed.builder("Hay").pricePerKg(2).build(),
                                Feed.builder("Silage").pricePerKg(silagePrice).build())
                        .limit(Limit.on(asFed()).exactly(kilograms(100)))
                        .limits(List.of(limits))
                        .build());
    }

    private static Plan gradual(Stream<Period> days) {
        return Plan.of(days.toList()).gradual(Closeness.within(kilograms(1)));
    }

    private static Limit noSilage() {
        return Limit.on(amountOf("Silage")).atMost(kilograms(0)).named("clamp shut");
    }

    @Test
    void cheapSilageComesInByAKilogramADayUntilItIsTheWholeRation() {
        Plan plan = gradual(IntStream.range(0, 220).mapToObj(n -> n == 0 ? day(n, 1, noSilage()) : day(n, 1)));
        assertThat(TWO_STEP.formulate(plan).leastCost().orElseThrow().periods().stream()
                        .mapToDouble(period -> period.daily().ration().kilogramsOf("Silage"))
                        .toArray())
                .containsExactly(
                        IntStream.range(0, 220)
                                .mapToDouble(n -> Math.min(n, 100))
                                .toArray(),
                        within(1e-7));
    }

    @Test
    void fortyFiveKilogramsInFortyFourStepsClashWithEveryOneOfThem() {
        Limit plenty = Limit.on(amountOf("Silage")).atLeast(kilograms(45)).named("plenty");
        Plan plan = gradual(IntStream.range(0, 45)
                .mapToObj(n -> n == 0 ? day(n, 1, noSilage()) : n == 44 ? day(n, 1, plenty) : day(n, 1)));
        Conflict conflict = TWO_STEP.conflicts(plan).orElseThrow().get(0);
        assertThat(conflict.bounds()).extracting(Bound::name).contains("clamp shut", "plenty");
        assertThat(conflict.bounds())
                .filteredOn(bound -> bound.kind() == Bound.Kind.CHANGE)
                .hasSize(44);
    }

    @Test
    void oneDayWithoutARationLeavesThePlanWithoutOne() {
        Limit tooMuch = Limit.on(amountOf("Silage")).atLeast(kilograms(101));
        Plan plan = gradual(IntStream.range(0, 220).mapToObj(n -> n == 110 ? day(n, 1, tooMuch) : day(n, 1)));
        assertThat(TWO_STEP.formulate(plan).leastCost()).isInstanceOf(Outcome.Infeasible.class);
    }
}
