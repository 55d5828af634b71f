package org.ration4j.io.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ration4j.internal.review.RationReview;
import org.ration4j.internal.warning.WarningCode;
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

    /** The warnings on the input, and then those on the rations that are shown first. */
    public List<Warning> allWarnings() {
        Stream<Warning> ofRations = result.map(found -> found.periods().stream()
                        .flatMap(period -> Stream.concat(
                                period.leastCost().toOptional().stream()
                                        .flatMap(ration -> ration.warnings().stream())
                                        .filter(warning ->
                                                period.balanced().toOptional().isEmpty()
                                                        || WarningCode.OUT_OF_TIME.test(warning)),
                                period.balanced().toOptional().stream().flatMap(ration -> ration.warnings().stream()))))
                .orElseGet(() -> plan.periods().stream().flatMap(period -> RationReview.ofGiven(period).stream()));
        boolean hasItsPremix = result.isEmpty() && plan.periods().stream().allMatch(RationReview::isGivenAPremix);
        Stream<Warning> ofInput =
                warnings.stream().filter(warning -> !(hasItsPremix && WarningCode.NEEDS_PREMIX.is(warning)));
        return Stream.concat(ofInput, ofRations).distinct().toList();
    }
}
