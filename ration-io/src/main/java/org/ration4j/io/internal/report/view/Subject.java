package org.ration4j.io.internal.report.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ration4j.problem.Plan;
import org.ration4j.result.Outcome;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.PlanResult;

/**
 * What a report is of. It outlives each writing, and keeps the explanations that were worked out in full.
 *
 * @param plan the plan
 * @param result its result; empty if only its given rations are judged
 * @param notes what was said while its file was read
 * @param warnings what looks wrong with its input
 * @param explained explanations, by what was asked
 */
public record Subject(
        Plan plan,
        Optional<PlanResult> result,
        List<String> notes,
        List<Warning> warnings,
        Map<String, Outcome<?>> explained) {
    /** With nothing explained yet. */
    public static Subject of(Plan plan, Optional<PlanResult> result, List<String> notes, List<Warning> warnings) {
        return new Subject(plan, result, notes, warnings, new ConcurrentHashMap<>());
    }
}
