package org.ration4j.wgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.ration4j.explanation.Conflict;
import org.ration4j.explanation.Remedy;
import org.ration4j.problem.Plan;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.warning.Warning;

/** What is left of a result without its names and units. A stage without a ration has the cost or penalty zero. */
record Gist(
        List<String> outcomes,
        double leastCost,
        double penalty,
        List<String> warnings,
        List<Integer> ruleCounts,
        List<Double> remedies) {
    private static final TwoStep EXACT = TwoStep.create().withGap(0);

    static Gist of(Plan plan) {
        PlanResult result = EXACT.formulate(plan);
        List<Outcome<Feeding>> stages = List.of(result.leastCost(), result.balanced());
        List<Formulation> rations = stages.stream()
                .flatMap(stage -> stage.toOptional().stream())
                .flatMap(feeding -> feeding.periods().stream())
                .map(Feeding.PeriodRation::daily)
                .toList();
        List<Conflict> conflicts = stages.stream().anyMatch(Outcome.Infeasible.class::isInstance)
                ? EXACT.conflicts(plan).orElseThrow()
                : List.of();
        return new Gist(
                stages.stream().map(stage -> stage.getClass().getSimpleName()).toList(),
                result.leastCost()
                        .toOptional()
                        .map(feeding -> feeding.cost().orElseThrow())
                        .orElse(0.0),
                result.balanced().toOptional().map(Feeding::penalty).orElse(0.0),
                Stream.concat(plan.warnings().stream(), rations.stream().flatMap(ration -> ration.warnings().stream()))
                        .map(Warning::code)
                        .sorted()
                        .toList(),
                rations.stream()
                        .map(ration -> ration.evaluation().limits().size()
                                + ration.evaluation().goals().size())
                        .toList(),
                conflicts.stream()
                        .flatMap(conflict -> conflict.remedies().stream().limit(1))
                        .map(Remedy::size)
                        .toList());
    }

    boolean isSolved() {
        return outcomes.equals(List.of("Solved", "Solved"));
    }

    void assertSameOptimum(Gist plain, Telling telling) {
        assertThat(outcomes)
                .as("outcomes after %s", telling)
                .isEqualTo(plain.outcomes)
                .doesNotContain("Stopped");
        assertThat(leastCost)
                .as("least cost after %s", telling)
                .isCloseTo(plain.leastCost, within(1e-6 * plain.leastCost));
        // The penalty may give way by this much to the cheapest of equal rations.
        assertThat(penalty)
                .as("penalty after %s", telling)
                .isCloseTo(plain.penalty, within(1e-5 * (1 + plain.penalty)));
        assertThat(remedies).as("conflicts with a remedy after %s", telling).hasSameSizeAs(plain.remedies);
    }

    void assertSameRemedies(Gist plain, Telling telling) {
        for (int c = 0; c < remedies.size(); c++) {
            assertThat(remedies.get(c))
                    .as("smallest remedy after %s", telling)
                    .isCloseTo(plain.remedies.get(c), within(1e-5));
        }
    }

    void assertSameWarningsAndRules(Gist plain, Telling telling) {
        assertThat(warnings).as("warnings after %s", telling).isEqualTo(plain.warnings);
        assertThat(ruleCounts)
                .as("number of limits and goals after %s", telling)
                .isEqualTo(plain.ruleCounts);
    }
}
