package org.ration4j.io.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Stage;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.result.GoalResult;

/**
 * A ration in a report: today's, or that of a stage.
 *
 * @param key "given", "least-cost" or "balanced"
 * @param evaluation how it measures up
 * @param formulation the stage's result; empty for today's ration
 */
record Shown(String key, Evaluation evaluation, Optional<Formulation> formulation) {
    static Shown of(Formulation result) {
        return new Shown(Findings.key(result.stage()), result.evaluation(), Optional.of(result));
    }

    /** The kg of each feed that is used, without what is only rounding. */
    static Map<String, Double> amounts(Ration ration) {
        Map<String, Double> used = new LinkedHashMap<>(ration.used());
        double crumb =
                Tolerances.ZERO * used.values().stream().mapToDouble(kg -> kg).sum();
        used.values().removeIf(kg -> kg < crumb);
        return used;
    }

    Ration ration() {
        return formulation.map(Formulation::ration).orElseGet(evaluation::ration);
    }

    /** The stage whose limits it answers to. */
    Stage stage() {
        return formulation.map(Formulation::stage).orElse(Stage.GOALS);
    }

    /** Its goals but for the bands of practice, which have a table of their own. */
    List<GoalResult> goalsButBands() {
        return goals().stream().filter(result -> !isBand(result.goal())).toList();
    }

    static boolean isBand(Goal goal) {
        return Label.of(goal).origin() == Label.Origin.BAND;
    }

    /** Its goals, the cost goal last. */
    List<GoalResult> goals() {
        return Stream.concat(evaluation.goals().stream(), evaluation.costGoal().stream())
                .toList();
    }
}
