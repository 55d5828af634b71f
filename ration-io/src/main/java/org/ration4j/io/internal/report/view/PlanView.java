package org.ration4j.io.internal.report.view;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Conflict;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.practice.Bands;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;

/** A plan and its result, as one writing of a report sees them. Periods and explanations are worked out as a format asks for them. */
public final class PlanView {
    private final Subject subject;
    private final Explanations explanations;
    private final List<Stage> stages;
    private @Nullable List<Message> assumptions;

    /** The formulator, if there is one, explains the result. */
    public PlanView(Subject subject, Optional<TwoStep> twoStep) {
        this.subject = subject;
        this.explanations = new Explanations(subject, twoStep);
        this.stages = subject.result().isEmpty()
                ? List.of()
                : asksNothingOfItsOwn(subject.plan()) ? List.of(Stage.LEAST_COST) : List.of(Stage.values());
    }

    private static boolean asksNothingOfItsOwn(Plan plan) {
        return plan.gradual().isEmpty()
                && plan.periods().stream()
                        .map(Period::problem)
                        .allMatch(problem -> problem.hasObjective()
                                && problem.goals().isEmpty()
                                && problem.preferences().isEmpty()
                                && problem.animal().isEmpty()
                                && problem.limits().stream()
                                        .allMatch(limit -> limit.stage().isEmpty()));
    }

    /** A stage's name in keys, of JSON and of the catalogue. */
    public static String key(Stage stage) {
        return stage == Stage.LEAST_COST ? "least-cost" : "balanced";
    }

    public Plan plan() {
        return subject.plan();
    }

    /** Empty if only given rations are judged. */
    public Optional<PlanResult> result() {
        return subject.result();
    }

    public Explanations explanations() {
        return explanations;
    }

    /** The stages worth showing: just the first if the second asks nothing of its own. */
    public List<Stage> stages() {
        return stages;
    }

    /** Each is made anew, so that only one is held at a time. */
    public Stream<PeriodView> periods() {
        return IntStream.range(0, plan().periods().size()).mapToObj(p -> PeriodView.of(this, p));
    }

    /** The totals of each stage that is worth showing and has a ration in every period. */
    public Map<Stage, Totals> totals() {
        Map<Stage, Totals> totals = new EnumMap<>(Stage.class);
        stages.forEach(stage -> totals(stage).ifPresent(own -> totals.put(stage, own)));
        return totals;
    }

    public Optional<Totals> totals(Stage stage) {
        return result().flatMap(result -> result.of(stage).toOptional()).map(Totals::new);
    }

    public List<Alert> alerts() {
        return Alert.of(subject);
    }

    public List<Conflict> conflicts() {
        return explanations.conflicts().toOptional().orElse(List.of()).stream()
                .filter(conflict -> stages.contains(conflict.stage()))
                .toList();
    }

    /** Why there is nothing to feed. Those of the last stage say it; the others only why a ration has no least cost beside it. */
    public List<Conflict> causes() {
        List<Conflict> all = conflicts();
        Set<String> explained = all.stream()
                .filter(conflict -> conflict.stage() == Stage.GOALS)
                .flatMap(conflict -> conflict.bounds().stream())
                .map(Bound::period)
                .collect(Collectors.toSet());
        return all.stream()
                .filter(conflict -> conflict.stage() == Stage.GOALS
                        || conflict.bounds().stream().map(Bound::period).noneMatch(explained::contains))
                .toList();
    }

    /** What the animals' models assumed of the feeds. A report says it once, and not with each ration. */
    List<Message> assumptions() {
        if (assumptions == null) {
            assumptions = plan().periods().stream()
                    .map(Period::problem)
                    .flatMap(problem -> Stream.concat(
                            problem.diet().stream()
                                    .flatMap(diet -> diet.assumptions().stream())
                                    .map(WarningCode::message),
                            Bands.of(problem).note().stream()))
                    .distinct()
                    .toList();
        }
        return assumptions;
    }

    /** Notes on the plan as a whole. Ask for them last, as they say what there was no time for. */
    public List<Message> notes(boolean withSensitivity) {
        List<Message> notes = new ArrayList<>(Messages.behind(subject.notes()));
        notes.addAll(assumptions());
        plan().periods().forEach(period -> PeriodView.whyUnjudged(period).ifPresent(notes::add));
        if (result().filter(PlanResult::solvedTogether).isPresent()) {
            notes.add(Message.of("note.together"));
        }
        result().ifPresent(found -> notes.addAll(Messages.behind(found.notes())));
        if (explanations.conflicts().toOptional().isEmpty()) {
            notes.add(Message.of("conflict.unknown", Explanations.why(explanations.conflicts())));
        }
        for (Stage stage : withSensitivity ? stages : List.<Stage>of()) {
            Messages.behind(explanations.sensitivity(stage).notes()).forEach(note -> notes.add(of(stage, note)));
        }
        explanations.missed().ifPresent(notes::add);
        return notes;
    }

    /** A note that says which stage it is about. */
    public static Message of(Stage stage, Message note) {
        return Message.of("labelled", Message.of("stage." + key(stage)), note);
    }
}
