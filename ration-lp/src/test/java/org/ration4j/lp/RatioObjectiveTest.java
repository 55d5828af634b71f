package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.cost;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.feed.Feed;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;
import org.ration4j.warning.Warning;

/** A MJ costs 0.2 in straw and 0.154 in barley, although straw is the cheaper by the kg. */
class RatioObjectiveTest {
    private static final LeastCost LEAST_COST = LeastCost.create();
    private static final Limit TEN_KG = Limit.on(asFed()).exactly(kilograms(10));

    private static Feed feed(String name, double price, double energy) {
        return Feed.builder(name)
                .pricePerKg(price)
                .asFed(ME, megajoules(energy))
                .build();
    }

    private static RationProblem perEnergy(Limit... limits) {
        return RationProblem.builder()
                .feeds(feed("straw", 1, 5), feed("barley", 2, 13))
                .limits(List.of(limits))
                .minimise(cost().per(total(ME)))
                .build();
    }

    @Test
    void aRationWithoutALargestSizeStillHasALeastRatio() {
        assertThat(LEAST_COST
                        .formulate(perEnergy(Limit.on(asFed()).atLeast(kilograms(10))))
                        .orElseThrow()
                        .ration()
                        .used())
                .containsOnlyKeys("barley");
    }

    @Test
    void aWeighableRationOfLeastRatioIsNotCalledTheCheapest() {
        assertThat(LEAST_COST
                        .formulate(
                                perEnergy(TEN_KG, Limit.on(amountOf("barley")).step(kilograms(3))))
                        .orElseThrow()
                        .notes())
                .containsExactly("No ration with weighable amounts has a lower objective.");
    }

    @Test
    void aRatioThatIsOnlyApproachedIsUnbounded() {
        assertThat(LEAST_COST.formulate(perEnergy(Limit.on(amountOf("straw")).atLeast(kilograms(1)))))
                .isEqualTo(new Outcome.Unbounded<>(List.of("barley")));
    }

    @Test
    void repricingMinimisesTheRatioAndNotTheCost() {
        assertThat(LEAST_COST
                        .prepare(perEnergy(TEN_KG).withPrice("straw", 3))
                        .withPrices(1, 2)
                        .outcome()
                        .orElseThrow()
                        .ration()
                        .kilograms())
                .containsExactly(new double[] {0, 10}, within(1e-9));
    }

    @Test
    void whatRestsOnALinearObjectiveIsRefused() {
        RationProblem problem = perEnergy(TEN_KG);
        assertThat(List.<Outcome<?>>of(
                        LEAST_COST.worth(problem, feed("maize", 1, 26)),
                        LEAST_COST.sweepPrice(problem, "straw", 0.1, 3),
                        LEAST_COST.sweepLimit(problem, "as-fed", Side.EXACT, kilograms(5), kilograms(20))))
                .allMatch(outcome ->
                        outcome instanceof Outcome.Stopped<?> stopped && stopped.reason() == Outcome.Reason.REFUSED);
    }

    @Test
    void aSearchThatIsStoppedKeepsItsRationAndClaimsNoGap() {
        Solver firstRoundOnly = (program, time) ->
                program.columns().get(0).cost() == 1 ? new OjAlgoSolver().solve(program, time) : Solution.stopped();
        Formulation found =
                LeastCost.using(firstRoundOnly).formulate(perEnergy(TEN_KG)).orElseThrow();
        assertThat(found.ration().used()).containsOnlyKeys("straw");
        assertThat(found.gap()).isEmpty();
        assertThat(found.warnings()).extracting(Warning::code).containsExactly("time-limit");
    }
}
