package org.ration4j.wgp.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.internal.Tolerances;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;

/** Watches periods that are solved apart, one after another, for an overdrawn stock or too sudden a change. */
final class SharedBounds {
    private final Plan plan;
    private final Map<Stage, Map<String, Double>> drawn = new EnumMap<>(Stage.class);
    private final Map<Stage, Map<String, Double>> previous = new EnumMap<>(Stage.class);

    SharedBounds(Plan plan) {
        this.plan = plan;
    }

    /** Takes in the next period, and says whether the plan has to be solved as one. */
    boolean areBrokenBy(Period period, SolvedStages stages) {
        if (plan.stocks().isEmpty() && plan.gradual().isEmpty()) {
            return false;
        }
        for (Stage stage : Stage.values()) {
            Outcome<Formulation> outcome = stages.formulation(stage, 0);
            // A stock may be just the bound that the period alone lacks.
            if (outcome instanceof Outcome.Unbounded<?>
                    || (period.problem().hasObjective()
                            && outcome instanceof Outcome.Stopped<?> stopped
                            && stopped.reason() == Outcome.Reason.REFUSED)) {
                return true;
            }
            Optional<Map<String, Double>> amounts =
                    outcome.toOptional().map(result -> result.ration().used());
            if (amounts.isEmpty()) {
                previous.remove(stage);
            } else if (overdraws(stage, period, amounts.get()) || jumps(stage, amounts.get())) {
                return true;
            }
        }
        return false;
    }

    private boolean overdraws(Stage stage, Period period, Map<String, Double> daily) {
        Map<String, Double> total = drawn.computeIfAbsent(stage, unused -> new HashMap<>());
        daily.forEach((feed, kilograms) -> total.merge(feed, kilograms * period.headDays(), Double::sum));
        return plan.stocks().stream()
                .anyMatch(stock ->
                        total.getOrDefault(stock.feed(), 0.0) > stock.amount().base() * (1 + Tolerances.ZERO));
    }

    private boolean jumps(Stage stage, Map<String, Double> now) {
        Map<String, Double> before = previous.put(stage, now);
        return before != null
                && plan.gradual().isPresent()
                && Stream.concat(before.keySet().stream(), now.keySet().stream())
                        .anyMatch(feed -> {
                            double earlier = before.getOrDefault(feed, 0.0);
                            return Math.abs(now.getOrDefault(feed, 0.0) - earlier)
                                    > plan.gradual().get().kilogramsAround(earlier);
                        });
    }
}
