package org.ration4j.wgp.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.model.Draw;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.problem.Stock;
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
            Optional<Ration> ration = outcome.toOptional().map(Formulation::ration);
            if (ration.isEmpty()) {
                previous.remove(stage);
            } else if (overdraws(stage, period, ration.get())
                    || jumps(stage, ration.get().used())) {
                return true;
            }
        }
        return false;
    }

    private boolean overdraws(Stage stage, Period period, Ration daily) {
        Map<String, Double> total = drawn.computeIfAbsent(stage, unused -> new HashMap<>());
        for (Stock stock : plan.stocks()) {
            double used = total.merge(stock.feed(), Draw.on(stock, daily) * period.headDays(), Double::sum);
            if (used > stock.amount().base() * (1 + Tolerances.ZERO)) {
                return true;
            }
        }
        return false;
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
