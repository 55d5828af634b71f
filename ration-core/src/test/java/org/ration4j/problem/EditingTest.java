package org.ration4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;

/** What a host does to a problem from day to day. */
class EditingTest {
    private static final Feed HAY = feed("Hay", "h1", 10).group("forage").build();
    private static final Feed BARLEY = feed("Barley", "b7", 12).group("grain").build();
    private static final Feed SOYA = feed("Soya", "s9", 44).build();

    private static final RationProblem PROBLEM = RationProblem.builder()
            .feeds(HAY, BARLEY, SOYA)
            .limit(Limit.on(total(CP)).named("protein").atLeast(kilograms(1)))
            .limit(Limit.on(amountOf("b7")).atMost(kilograms(3)))
            .limit(Limit.on(asFed().fromGroup("grain").per(asFed()))
                    .named("grain")
                    .atMost(percent(40)))
            .limit(Limit.on(amountOf("Barley").plus(amountOf("Soya")))
                    .named("bought")
                    .atMost(kilograms(4)))
            .goal(Goal.on(amountOf("Barley"), kilograms(2)).named("some barley").under(percent(1), percent(5)))
            .build();

    private static Feed.Builder feed(String name, String id, double protein) {
        return Feed.builder(name)
                .id(id)
                .dryMatter(percent(100))
                .pricePerKg(protein / 100)
                .inDryMatter(CP, percent(protein));
    }

    @Test
    void anIdServesWhereANameDoes() {
        assertThat(PROBLEM.feed("b7")).isEqualTo(BARLEY).isEqualTo(PROBLEM.feed("Barley"));
        assertThat(PROBLEM.limit("b7").name()).isEqualTo("Barley");
        assertThat(PROBLEM.withPrice("s9", 0.5).feed("Soya").pricePerKg()).hasValue(0.5);
        assertThat(Ration.of(PROBLEM.feeds(), 5, 2, 1).kilogramsOf("s9")).isEqualTo(1);
        assertThat(Plan.of(PROBLEM).withStock(Stock.of("h1", kilograms(9))).stocks())
                .extracting(Stock::feed)
                .containsExactly("Hay");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PROBLEM.feed("Barly"))
                .withMessageContainingAll("Barly", "Barley");
    }

    @Test
    void aNameGoesBeforeAnotherFeedsId() {
        assertThat(PROBLEM.withFeed(feed("Peas", "Hay", 22).build()).feed("Hay"))
                .isEqualTo(HAY);
    }

    @Test
    void aFeedIsReplacedInItsPlaceOrAddedLast() {
        Feed better = feed("Hay", "h1", 14).build();
        Feed peas = feed("Peas", "p2", 22).build();
        assertThat(PROBLEM.withFeed(better).withFeed(peas).feeds()).containsExactly(better, BARLEY, SOYA, peas);
    }

    @Test
    void aSoldOutFeedTakesWithItWhatIsOnItAlone() {
        RationProblem without = PROBLEM.withoutFeed("b7");
        assertThat(without.feeds()).containsExactly(HAY, SOYA);
        assertThat(without.limits()).extracting(Limit::name).containsExactly("protein", "bought");
        assertThat(without.limit("bought").metric().measures().get(0).terms())
                .isEqualTo(amountOf("Soya").terms());
        assertThat(without.goals()).isEmpty();
    }

    @Test
    void aStoredRationOutlivesASoldOutFeed() {
        Plan plan = Plan.of(List.of(Period.of("Cows", 1, PROBLEM).given(Ration.of(PROBLEM.feeds(), 5, 2, 1))))
                .withStock(Stock.of("Barley", kilograms(9)))
                .withoutFeed("Barley");
        Ration stored = plan.periods().get(0).given().orElseThrow();
        assertThat(plan.stocks()).isEmpty();
        assertThat(stored.kilogramsOf("Barley")).isEqualTo(2);
        // 5 kg at 0.10, 2 kg at 0.12 and 1 kg at 0.44.
        assertThat(stored.cost().orElseThrow()).isCloseTo(1.18, within(1e-12));
        assertThat(Evaluation.ofGiven(plan.periods().get(0).problem(), stored)
                        .supply(total(CP))
                        .base())
                .isCloseTo(1.18, within(1e-12));
    }

    @Test
    void whatIsAddedCanBeDroppedAgain() {
        RationProblem more = PROBLEM.plusLimit(Limit.on(amountOf("h1")).atLeast(kilograms(2)))
                .plusGoal(Goal.on(total(CP), kilograms(2)).named("rich").under(percent(1), percent(5)));
        assertThat(more.limits()).hasSize(5);
        assertThat(more.goals()).hasSize(2);
        assertThat(more.withoutLimit("Hay").withoutGoal("rich")).isEqualTo(PROBLEM);
    }

    @Test
    void aMixOfSharesHasASizeUntilItIsGivenOne() {
        RationProblem shares = RationProblem.builder()
                .feeds(HAY, SOYA)
                .limit(Limit.on(total(CP).per(asFed())).atLeast(percent(20)))
                .build();
        assertThat(shares.limits().get(1).min()).contains(kilograms(100));
        assertThat(shares.plusLimit(Limit.on(asFed()).exactly(kilograms(50))).limits())
                .extracting(limit -> limit.min().orElseThrow())
                .containsExactly(percent(20), kilograms(50));
    }

    @Test
    void quantitiesAreReadAsFilesWriteThem() {
        assertThat(Quantity.parse("2 lb").base()).isCloseTo(0.90718474, within(1e-12));
        assertThat(Quantity.parse("90 g/1000 kcal").in(Unit.parse("g/Mcal"))).isCloseTo(90, within(1e-9));
        assertThat(Quantity.kilocalories(1000).in(Unit.MEGAJOULE)).isCloseTo(4.184, within(1e-12));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quantity.parse("much"))
                .withMessageContaining("much");
    }

    @Test
    void anIdServesInAResult() {
        Evaluation evaluation = Evaluation.of(
                PROBLEM, Ration.of(List.of(feed("Old barley", "b7", 9).build(), HAY), 2, 5));
        assertThat(evaluation.supply(amountOf("b7")).base()).isEqualTo(2);
        assertThat(evaluation.contributions(amountOf("h1")).get("Hay").base()).isEqualTo(5);
    }

    @Test
    void aNameThatWasMadeOfFeedsFollowsThem() {
        RationProblem summed =
                PROBLEM.plusLimit(Limit.on(amountOf("h1").plus(amountOf("s9"))).atMost(kilograms(9)));
        assertThat(summed.limits().get(4).name()).isEqualTo("Hay + Soya");
        assertThat(summed.withoutFeed("Hay").limits().get(4).name()).isEqualTo("Soya");
    }

    @Test
    void aLimitThatTiesOtherFeedsToASoldOutOneIsNotDroppedInSilence() {
        for (Limit tie : List.of(
                Limit.on(amountOf("Soya").per(amountOf("Barley"))).atMost(0.1),
                Limit.on(amountOf("Barley").per(amountOf("Soya"))).atLeast(0.5))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> PROBLEM.plusLimit(tie.named("tie")).withoutFeed("Barley"))
                    .withMessageContainingAll("'tie'", "Barley");
        }
    }

    @Test
    void theObjectiveAndTodaysRationDoNotHoldOnToASoldOutFeed() {
        RationProblem without =
                PROBLEM.toBuilder().minimise(amountOf("Barley")).build().withoutFeed("Barley");
        assertThat(without.objective()).isEqualTo(PROBLEM.objective());
        RationProblem near = without.toBuilder()
                .near(Ration.of(PROBLEM.feeds(), 5, 2, 1), Closeness.within(kilograms(1)))
                .build();
        assertThat(near.limit("Hay near today's").max()).contains(kilograms(6));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RationProblem.builder()
                        .feeds(HAY)
                        .near(Ration.of(PROBLEM.feeds(), 5, 2, 0), Closeness.within(kilograms(1)))
                        .feeds(BARLEY)
                        .build())
                .withMessageContaining("add Barley before near()");
    }

    @Test
    void headDaysAndStocksNeedARealSize() {
        RationProblem shares = RationProblem.builder()
                .feeds(HAY, SOYA)
                .limit(Limit.on(total(CP).per(asFed())).atLeast(percent(20)))
                .build();
        assertThat(List.of(
                        Plan.of(List.of(Period.of("Pen", 30, shares))),
                        Plan.of(shares).withStock(Stock.of("Hay", kilograms(40)))))
                .allSatisfy(plan ->
                        assertThat(plan.periods().get(0).problem().limits()).hasSize(1));
        Plan pen = Plan.of(List.of(Period.of("Pen", 1, shares).head(5)));
        assertThat(pen.periods(List.of(pen.periods().get(0).head(1)))
                        .periods()
                        .get(0)
                        .problem())
                .isEqualTo(shares);
        assertThat(RationProblem.builder()
                        .feeds(HAY, SOYA)
                        .limits(shares.limits())
                        .limit(Limit.on(asFed()).exactly(kilograms(50)))
                        .build()
                        .limits())
                .hasSize(2);
    }
}
