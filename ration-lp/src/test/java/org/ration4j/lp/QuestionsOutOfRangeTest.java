package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.cost;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.explanation.ShadowPrice;
import org.ration4j.explanation.Sweep;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.result.Outcome;

/** Questions on Witte's ration that have no answer, or only one for part of what was asked. */
class QuestionsOutOfRangeTest {
    private static final LeastCost LEAST_COST = LeastCost.create();

    private static RationProblem with(Limit limit) {
        return Witte.PROBLEM.toBuilder().limit(limit.named("extra")).build();
    }

    @Test
    void aTimeLimitMustBeAboveZeroAndAGapBelowOne() {
        assertThatThrownBy(() -> LEAST_COST.withTimeLimit(Duration.ZERO))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("above zero");
        assertThatThrownBy(() -> LEAST_COST.withGap(1))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("from 0 to below 1");
    }

    @Test
    void everyFeedNeedsItsNewPrice() {
        assertThatThrownBy(() -> LEAST_COST.prepare(Witte.PROBLEM).withPrices(1, 2, 3))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("3 prices are given for 2 feeds");
    }

    @Test
    void aSweepNeedsAFinitePriceToStartFrom() {
        assertThatThrownBy(() -> LEAST_COST.sweepPrice(Witte.PROBLEM, "first", Double.NEGATIVE_INFINITY, 3))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("finite price");
    }

    @Test
    void aPriceHasNoExactBreakpointsWhereCostIsLimited() {
        assertThat(LEAST_COST.sweepPrice(with(Limit.on(cost()).atMost(Quantity.of(100, cost().unit()))), "first", 1, 3))
                .isInstanceOfSatisfying(
                        Outcome.Stopped.class,
                        stopped -> assertThat(stopped.reason()).isEqualTo(Outcome.Reason.REFUSED));
    }

    @Test
    void aLimitOfTheGoalStageCannotBeSweptForLeastCost() {
        RationProblem problem = with(Limit.on(asFed()).atMost(kilograms(9)).onlyIn(Stage.GOALS));
        assertThatThrownBy(() -> LEAST_COST.sweepLimit(problem, "extra", Side.MAX, kilograms(5), kilograms(9)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("does not hold in the least-cost stage");
    }

    @Test
    void aMinimumIsSweptNoFurtherThanItsMaximum() {
        RationProblem problem = with(Limit.on(amountOf("first")).between(kilograms(1), kilograms(3)));
        List<Sweep.Piece> pieces = LEAST_COST
                .sweepLimit(problem, "extra", Side.MIN, kilograms(2), kilograms(5))
                .orElseThrow()
                .pieces();
        assertThat(pieces).extracting(Sweep.Piece::range).containsExactly(new Range(2, 3));
        assertThat(LEAST_COST.sweepLimit(problem, "extra", Side.MIN, kilograms(4), kilograms(5)))
                .isInstanceOf(Outcome.Infeasible.class);
    }

    @Test
    void aSweepOfOnePriceIsOneRation() {
        assertThat(LEAST_COST
                        .sweepPrice(Witte.PROBLEM, "first", 2.5, 2.5)
                        .orElseThrow()
                        .pieces())
                .singleElement()
                .satisfies(piece -> assertThat(piece.first().kilograms()).containsExactly(Witte.OPTIMUM, within(1e-9)));
    }

    @Test
    void aShadowPriceSaysNothingBeyondItsRange() {
        ShadowPrice protein =
                LEAST_COST.sensitivity(Witte.PROBLEM).orElseThrow().limit("CP").get(0);
        assertThatThrownBy(() -> protein.changeAt(1000))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("formulate again");
    }

    @Test
    void aFeedThatIsUsedHasNoEntryPrice() {
        assertThat(LEAST_COST
                        .sensitivity(Witte.PROBLEM)
                        .orElseThrow()
                        .feed("first")
                        .entryPrice())
                .isEmpty();
    }

    @Test
    void aLimitWithAConfidenceHasNoShadowPriceAndTheNoteSaysWhy() {
        Feed varying = Feed.builder("hay")
                .pricePerKg(1)
                .content(CP, Content.of(grams(100), Basis.AS_FED).withStandardDeviation(grams(5)))
                .build();
        Sensitivity prices = LEAST_COST
                .sensitivity(RationProblem.builder()
                        .feeds(varying)
                        .limit(Limit.on(total(CP)).atLeast(grams(900)).confidence(percent(90)))
                        .build())
                .orElseThrow();
        assertThat(prices.limits()).isEmpty();
        assertThat(prices.notes()).singleElement().asString().contains("has a confidence");
    }

    @Test
    void aRatioWhoseDenominatorCanBeZeroIsRefused() {
        RationProblem problem = RationProblem.builder()
                .feeds(Witte.PROBLEM.feeds())
                .limit(Limit.on(asFed()).atMost(kilograms(10)))
                .minimise(cost().per(total(CP)))
                .build();
        assertThat(LEAST_COST.formulate(problem).message()).contains("its denominator can be zero");
    }

    @Test
    void whereNothingAsksForFeedTheNoteSaysSo() {
        RationProblem problem = RationProblem.builder()
                .feeds(Witte.PROBLEM.feeds())
                .limit(Limit.on(asFed()).atMost(kilograms(10)))
                .build();
        assertThat(LEAST_COST.formulate(problem).orElseThrow().notes())
                .anyMatch(note -> note.startsWith("The ration is empty"));
    }
}
