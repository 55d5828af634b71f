package org.ration4j.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.statistics.Statistics;
import org.ration4j.result.Outcome;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;

/** What is left of a file's result without its names and units. A stage without a ration has the cost or penalty zero. */
record FileGist(List<String> outcomes, double leastCost, double penalty, List<String> warnings, boolean hasRemedy) {
    private static final TwoStep EXACT = TwoStep.create().withGap(0);

    static FileGist of(ProblemFile file) {
        PlanResult result = EXACT.formulate(file.plan());
        List<Outcome<Feeding>> stages = List.of(result.leastCost(), result.balanced());
        return new FileGist(
                stages.stream().map(stage -> stage.getClass().getSimpleName()).toList(),
                result.leastCost()
                        .toOptional()
                        .map(feeding -> feeding.cost().orElseThrow())
                        .orElse(0.0),
                result.balanced().toOptional().map(Feeding::penalty).orElse(0.0),
                Stream.concat(file.warnings().stream(), file.plan().warnings().stream())
                        .map(Warning::code)
                        .sorted()
                        .toList(),
                stages.stream().anyMatch(Outcome.Infeasible.class::isInstance)
                        && EXACT.conflicts(file.plan()).orElseThrow().stream()
                                .anyMatch(conflict -> !conflict.remedies().isEmpty()));
    }

    /** Demands of the running property that most of its tries have a ration. */
    FileGist mostlySolved() {
        Statistics.label("solved")
                .collect(outcomes.equals(List.of("Solved", "Solved")))
                .coverage(seen -> seen.check(true).percentage(share -> share > 60));
        return this;
    }

    void assertSameOptimum(FileGist plain, Object files) {
        assertThat(outcomes)
                .as("outcomes of %s", files)
                .isEqualTo(plain.outcomes)
                .doesNotContain("Stopped");
        assertThat(leastCost).as("least cost of %s", files).isCloseTo(plain.leastCost, within(1e-6 * plain.leastCost));
        // The penalty may give way by this much to the cheapest of equal rations.
        assertThat(penalty).as("penalty of %s", files).isCloseTo(plain.penalty, within(1e-5 * (1 + plain.penalty)));
        assertThat(hasRemedy).as("a remedy for %s", files).isEqualTo(plain.hasRemedy);
    }
}
