package org.ration4j.lp.internal.stop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.kilograms;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.ration4j.lp.internal.Programs;
import org.ration4j.lp.internal.search.LeastCostStage;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;

class TimeBudgetTest {
    private static final long SECOND = 1_000_000_000;

    /** It starts just before the overflow, as the system's clock may. */
    private final AtomicLong clock = new AtomicLong(Long.MAX_VALUE - SECOND);

    private final TimeBudget budget = TimeBudget.of(Duration.ofSeconds(100), clock::get);

    private void pass(int seconds) {
        clock.addAndGet(seconds * SECOND);
    }

    @Test
    void aSearchMakesDoBeforeTheCallHalts() {
        pass(96);
        assertThat(budget.leftToImprove()).isZero();
        assertThat(budget.leftOrHalt()).hasSeconds(4);
        pass(4);
        assertThatThrownBy(budget::leftOrHalt).isInstanceOf(Halt.class).hasMessageContaining("time limit of 100 s");
    }

    @Test
    void aStepGetsItsShareOfWhatIsLeftAndNestedSharesMultiply() {
        pass(45);
        TimeBudget stage = budget.forStep(Share.LEAST_COST_STAGE);
        assertThat(stage.leftToImprove()).hasSeconds(20);
        assertThat(stage.left()).hasSeconds(55);
        assertThat(stage.forStep(Share.OBJECTIVE).leftToImprove()).hasSeconds(16);
    }

    @Test
    void aStepThatHaltsEarlyAlsoMakesDoBeforeThat() {
        TimeBudget period = budget.forStep(Share.PERIOD);
        assertThat(period.left()).hasSeconds(75);
        assertThat(period.leftToImprove()).hasMillis(71_250);
        assertThat(budget.forOneOf(5).forStep(Share.PERIOD).leftToImprove()).hasSeconds(19);
    }

    @Test
    void aRationAtTheLastMomentHasASecondForItsCheck() {
        pass(200);
        assertThat(budget.withGrace().leftOrHalt()).hasSeconds(1);
    }

    /** Each look at the clock takes a millisecond. Steps of 7 and 11 kg make 100 kg only as 8 × 7 + 4 × 11. */
    @Test
    void wheneverTheTimeRunsOutTheRationIsTheBestOrSaysThatItMayNotBe() {
        Plan plan = Plan.of(Programs.feeds(1, 1.01, 3)
                .limit(Limit.on(asFed()).exactly(kilograms(100)))
                .limit(Limit.on(amountOf("0")).step(kilograms(7)))
                .limit(Limit.on(amountOf("1")).step(kilograms(11)))
                .build());
        Set<String> seen = new HashSet<>();
        for (int millis = 1; millis < 400; millis++) {
            TimeBudget ticking = TimeBudget.of(Duration.ofMillis(millis), () -> clock.addAndGet(SECOND / 1000));
            Outcome<Formulation> outcome = Halt.catching(() ->
                    LeastCostStage.run(Programs.solver().with(ticking), plan).leastCostRation(0));
            if (outcome instanceof Outcome.Stopped<?> stopped) {
                seen.add(stopped.reason().name());
            } else if (outcome.orElseThrow().warnings().isEmpty()) {
                assertThat(outcome.orElseThrow().ration().kilograms()).containsExactly(56, 44, 0);
                seen.add("the best");
            } else {
                Formulation early = outcome.orElseThrow();
                assertThat(early.ration().cost().orElseThrow()
                                * (1 - early.gap().orElseThrow()))
                        .isLessThanOrEqualTo(100.44 + 1e-9);
                seen.add(early.warnings().get(0).code());
            }
        }
        assertThat(seen).containsExactlyInAnyOrder("TIME_LIMIT", "time-limit-cost", "the best");
    }
}
