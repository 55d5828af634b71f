package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;

/** The goal stage's integer search against plain enumeration. */
@AddLifecycleHook(Tries.class)
class GoalEnumerationProperties {
    @Property(seed = "53", tries = 400)
    void thePenaltyIsThatOfTheBestOfAllRations(@ForAll long seed) {
        TinyGoals tiny = TinyGoals.draw(seed);
        GoalEnumeration all = new GoalEnumeration(tiny);
        double least = all.leastPenalty();
        Statistics.label("has a ration").collect(Double.isFinite(least)).coverage(seen -> {
            seen.check(true).percentage(share -> share > 70);
            seen.check(false).count(count -> count > 0);
        });

        Outcome<Formulation> outcome =
                TwoStep.create().formulate(tiny.problem()).balanced();
        assertThat(outcome)
                .as("%s", tiny)
                .isInstanceOf(Double.isFinite(least) ? Outcome.Solved.class : Outcome.Infeasible.class);
        outcome.toOptional().ifPresent(result -> {
            double penalty = all.penalty(result.ration().kilograms());
            double gap = result.gap().orElseThrow();
            // The penalty may give way by this much to the cheapest of equal rations.
            double slack = 1e-5 * (1 + least);
            assertThat(gap).as("the gap of %s", tiny).isBetween(0.0, 1e-4);
            assertThat(penalty).as("the penalty of %s", tiny).isBetween(least - slack, least * (1 + gap) + slack);
            assertThat(result.evaluation().penalty())
                    .as("the reported penalty of %s", tiny)
                    .isCloseTo(penalty, within(slack));
        });
    }
}
