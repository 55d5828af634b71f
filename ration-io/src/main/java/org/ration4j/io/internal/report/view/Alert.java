package org.ration4j.io.internal.report.view;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ration4j.explanation.Conflict;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.review.RationReview;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.problem.Period;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.warning.Warning;

/**
 * A warning, and whom it is about.
 *
 * @param warning the warning
 * @param periods the periods that it concerns, if there are others and its own sentence does not name them
 */
public record Alert(Warning warning, List<Label> periods) {

    /** Tracing the warnings on the input judges each period's feeds anew, so beyond so many periods they stay untraced. */
    private static final int MOST_TRACED = 30;

    /** Those on the input, and then those on the rations that are shown first. */
    static List<Alert> of(Subject subject) {
        List<Period> periods = subject.plan().periods();
        boolean hasItsPremix = subject.result().isEmpty() && periods.stream().allMatch(RationReview::isGivenAPremix);
        Map<Warning, Set<Label>> whose = new LinkedHashMap<>();
        subject.warnings().stream()
                .filter(warning -> !(hasItsPremix && WarningCode.NEEDS_PREMIX.is(warning)))
                .forEach(warning -> whose.put(warning, new LinkedHashSet<>()));
        if (!whose.isEmpty() && periods.size() > 1 && periods.size() <= MOST_TRACED) {
            periods.forEach(period -> period.problem()
                    .warnings()
                    .forEach(warning ->
                            whose.getOrDefault(warning, new HashSet<>()).add(Label.of(period))));
        }
        for (int p = 0; p < periods.size(); p++) {
            Period period = periods.get(p);
            for (Warning warning : ofRations(subject, p)) {
                Set<Label> own = whose.computeIfAbsent(warning, unused -> new LinkedHashSet<>());
                if (!warning.names().contains(period.name())) {
                    own.add(Label.of(period));
                }
            }
        }
        return whose.entrySet().stream()
                .map(each -> new Alert(
                        each.getKey(),
                        each.getValue().size() == periods.size() ? List.of() : List.copyOf(each.getValue())))
                .toList();
    }

    private static List<Warning> ofRations(Subject subject, int period) {
        return subject.result()
                .map(result -> result.periods().get(period))
                .map(stages -> Stream.concat(
                                warnings(stages.leastCost())
                                        .filter(warning ->
                                                stages.balanced().toOptional().isEmpty()
                                                        || WarningCode.OUT_OF_TIME.test(warning)),
                                warnings(stages.balanced()))
                        .toList())
                .orElseGet(() -> RationReview.ofGiven(subject.plan().periods().get(period)));
    }

    private static Stream<Warning> warnings(Outcome<Formulation> outcome) {
        return outcome.toOptional().stream().flatMap(ration -> ration.warnings().stream());
    }

    /** Whether it doubts one of the limits or goals that clash. */
    public boolean isOnABoundOf(Conflict conflict) {
        return conflict.bounds().stream().anyMatch(bound -> warning.subjects().contains(bound.name()));
    }

    /** Its sentence. */
    public Message message() {
        return periods.isEmpty()
                ? WarningCode.message(warning)
                : Message.of("labelled", Message.shortList(periods), WarningCode.message(warning));
    }
}
