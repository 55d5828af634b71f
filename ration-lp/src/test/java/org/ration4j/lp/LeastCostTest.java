package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CF;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.FAT;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.feed.Nutrient.SE;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.milligrams;
import static org.ration4j.quantity.Quantity.percent;
import static org.ration4j.quantity.Quantity.tonnes;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.result.Verdict;
import org.ration4j.solver.Solver;

class LeastCostTest {
    private final LeastCost leastCost = LeastCost.create();

    private static Outcome.Reason reason(Outcome<?> outcome) {
        return ((Outcome.Stopped<?>) outcome).reason();
    }

    @Test
    void aLimitOfTheOtherStageIsIgnored() {
        RationProblem problem = Witte.PROBLEM.toBuilder()
                .limit(Limit.on(amountOf("first")).atMost(grams(0)).onlyIn(Stage.GOALS))
                .build();
        assertThat(leastCost.formulate(problem).orElseThrow().ration().kilograms())
                .containsExactly(Witte.OPTIMUM, within(1e-9));
    }

    @Test
    void twoLimitsOnOneFeedThatCrossLeaveNoRation() {
        RationProblem problem = Witte.PROBLEM.toBuilder()
                .limit(Limit.on(amountOf("first")).atLeast(kilograms(3)))
                .limit(Limit.on(amountOf("first")).atMost(kilograms(2)))
                .build();
        assertThat(leastCost.formulate(problem)).isInstanceOf(Outcome.Infeasible.class);
    }

    @Test
    void stepsThatFitNowhereLeaveNoRationHoweverMuchAnotherFeedPays() {
        RationProblem problem = RationProblem.builder()
                .feeds(
                        Feed.builder("waste").pricePerKg(-1).build(),
                        Feed.builder("barley").pricePerKg(1).build())
                .limit(Limit.on(amountOf("barley"))
                        .between(kilograms(30), kilograms(40))
                        .step(kilograms(25)))
                .build();
        assertThat(leastCost.formulate(problem)).isInstanceOf(Outcome.Infeasible.class);
    }

    @Test
    void aFeedThatOneIsPaidToTakeRunsAwayAndIsNamed() {
        Feed waste = Feed.builder("waste")
                .pricePerKg(-1)
                .asFed(CP, grams(1))
                .asFed(FAT, grams(0))
                .asFed(CF, grams(0))
                .build();
        assertThat(leastCost.formulate(Witte.PROBLEM.toBuilder().feeds(waste).build()))
                .isEqualTo(new Outcome.Unbounded<>(List.of("waste")));
    }

    @Test
    void aTraceOfSeleniumInAThousandTonnesIsNotRoundedAway() {
        Feed maize =
                Feed.builder("maize").pricePerKg(0.2).asFed(SE, milligrams(0)).build();
        Feed selenite =
                Feed.builder("selenite").pricePerKg(40).asFed(SE, percent(45)).build();
        RationProblem problem = RationProblem.builder()
                .feeds(maize, selenite)
                .limit(Limit.on(asFed()).exactly(tonnes(1000)))
                .limit(Limit.on(total(SE)).atLeast(milligrams(0.09)))
                .build();
        assertThat(leastCost.formulate(problem).orElseThrow().ration().kilogramsOf("selenite"))
                .isCloseTo(2e-7, withinPercentage(1e-4));
    }

    @Test
    void aRatioWithNothingToDivideByIsUndefinedAndNotMet() {
        Feed lime = Feed.builder("lime")
                .pricePerKg(1)
                .asFed(CA, grams(400))
                .asFed(P, grams(0))
                .build();
        RationProblem problem = RationProblem.builder()
                .feeds(lime)
                .limit(Limit.on(total(CA)).atLeast(grams(40)))
                .limit(Limit.on(total(CA).per(total(P))).atLeast(1.5))
                .build();
        Formulation result = leastCost.formulate(problem).orElseThrow();
        assertThat(result.evaluation().limits().get(1).verdict()).isEqualTo(Verdict.UNDEFINED);
        assertThat(result.evaluation().meets(Stage.LEAST_COST)).isFalse();
        assertThat(result.notes()).containsExactly("'Ca per P' is undefined, not met: its denominator is zero.");
    }

    @Test
    void anotherMeasureCanStandInForCost() {
        // Fibre allows 6 kg, and protein then takes 1.6 (6 - b) + 2.4 b = 10.
        RationProblem problem =
                Witte.PROBLEM.toBuilder().minimise(amountOf("second")).build();
        assertThat(leastCost.formulate(problem).orElseThrow().ration().kilograms())
                .containsExactly(new double[] {5.5, 0.5}, within(1e-9));
    }

    @Test
    void aRepricedProblemLetsGoOfTheOneBefore() {
        WeakReference<PreparedProblem> before = new WeakReference<>(null);
        PreparedProblem prepared = leastCost.prepare(Witte.PROBLEM);
        for (double price : new double[] {2.6, 2.7}) {
            before = new WeakReference<>(prepared);
            prepared = prepared.withPrices(price, 2);
        }
        for (int round = 0; round < 10 && before.get() != null; round++) {
            System.gc();
        }
        assertThat(before.get()).isNull();
        assertThat(prepared.outcome().orElseThrow().ration().kilograms()).containsExactly(Witte.OPTIMUM, within(1e-9));
    }

    @Test
    void withoutPricesItIsRefused() {
        RationProblem problem = RationProblem.builder()
                .feeds(Feed.builder("hay").build())
                .limit(Limit.on(asFed()).atLeast(kilograms(1)))
                .build();
        assertThat(reason(leastCost.formulate(problem))).isEqualTo(Outcome.Reason.REFUSED);
    }

    @Test
    void itStopsAtTheTimeLimit() {
        assertThat(reason(leastCost.withTimeLimit(Duration.ofNanos(1)).formulate(Witte.PROBLEM)))
                .isEqualTo(Outcome.Reason.TIME_LIMIT);
    }

    @Test
    void anInterruptDuringTheSolveStopsItAndStaysSet() {
        Solver interrupted = (program, time) -> {
            Thread.currentThread().interrupt();
            return new OjAlgoSolver().solve(program, time);
        };
        Outcome<Formulation> outcome = LeastCost.using(interrupted).formulate(Witte.PROBLEM);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(reason(outcome)).isEqualTo(Outcome.Reason.INTERRUPTED);
    }
}
