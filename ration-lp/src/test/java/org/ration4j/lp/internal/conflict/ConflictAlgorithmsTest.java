package org.ration4j.lp.internal.conflict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.quantity.Quantity.kilograms;

import org.junit.jupiter.api.Test;
import org.ration4j.lp.internal.Programs;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Range;

/** Two feeds of at most 2 and 3 kg cannot make 6 kg. The other two limits have no part in that. */
class ConflictAlgorithmsTest {
    private static final Model MODEL = new Layout(Plan.of(Programs.feeds(1, 1)
                    .limit(Limit.on(amountOf("0"))
                            .between(kilograms(1), kilograms(2))
                            .named("first"))
                    .limit(Limit.on(amountOf("1")).atMost(kilograms(3)).named("second"))
                    .limit(Limit.on(asFed())
                            .between(kilograms(6), kilograms(20))
                            .named("all"))
                    .build()))
            .limits(Stage.LEAST_COST);

    @Test
    void theDeletionFilterKeepsJustTheSidesThatClash() {
        DeletionFilter filter = new DeletionFilter(Programs.solver(), MODEL);
        assertThat(filter.candidates())
                .extracting(candidate ->
                        candidate.bound().name() + " " + candidate.bound().side())
                .containsExactlyInAnyOrder("first MAX", "second MAX", "all MIN");
        assertThat(filter.isProvenMinimal()).isTrue();
    }

    /** The missing kg is a half of the first bound, a third of the second, and a sixth of the total. */
    @Test
    void theFeasibilityRelaxationMovesTheBoundThatChangesLeastForItsSize() {
        assertThat(FeasibilityRelaxation.of(Programs.solver(), MODEL, ConflictCandidate.of(MODEL)))
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.bound().name()).isEqualTo("all");
                    assertThat(change.to().base()).isCloseTo(5, within(1e-9));
                });
    }

    @Test
    void theHighestProductionIsFoundToATickEvenIfLowLevelsHaveNoRation() {
        HighestProduction milk = new HighestProduction(new Range(5, 65), 0.1);
        assertThat(milk.upTo(50, kg -> kg > 20 && kg < 33.38)).hasValue(33.3);
        assertThat(milk.upTo(50, kg -> kg <= 5)).hasValue(5);
        assertThat(milk.upTo(50, kg -> false)).isEmpty();
        assertThat(new HighestProduction(new Range(0.1, 2.5), 0.001).upTo(2.5, kg -> true))
                .hasValue(2.5);
        assertThat(new HighestProduction(new Range(0, Programs.OPEN), 0.001).upTo(Programs.OPEN, kg -> kg < 0.7895))
                .hasValue(0.789);
    }
}
