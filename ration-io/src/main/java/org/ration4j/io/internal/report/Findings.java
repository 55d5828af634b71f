package org.ration4j.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Conflict;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.message.Wording;
import org.ration4j.internal.practice.Bands;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Stage;
import org.ration4j.warning.Warning;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;

/** A report's subject, as one writing sees it: in its language, and with its explanations worked out as a format asks. */
public final class Findings {
    private final Subject subject;
    private final Explanations explanations;
    private final Figures figures;
    private final List<Stage> stages;
    private @Nullable List<Message> assumptions;

    /** The wording's currency is replaced by the plan's. */
    public Findings(Subject subject, Optional<TwoStep> twoStep, Wording style) {
        this.subject = subject;
        this.explanations = new Explanations(subject, twoStep);
        this.figures = new Figures(style.withCurrency(plan().currency()));
        this.stages = subject.result().isEmpty()
                ? List.of()
                : asksNothingOfItsOwn(plan()) ? List.of(Stage.LEAST_COST) : List.of(Stage.values());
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

    Plan plan() {
        return subject.plan();
    }

    Optional<PlanResult> result() {
        return subject.result();
    }

    Explanations explanations() {
        return explanations;
    }

    Figures figures() {
        return figures;
    }

    Wording words() {
        return figures.words();
    }

    /** The stages worth showing: just the first if the second asks nothing of its own. */
    List<Stage> stages() {
        return stages;
    }

    String title() {
        return plan().name().isBlank() ? words().word("report.title") : plan().name();
    }

    Iterable<PeriodFindings> periods() {
        return () -> eachPeriod().iterator();
    }

    Stream<PeriodFindings> eachPeriod() {
        return IntStream.range(0, plan().periods().size()).mapToObj(p -> new PeriodFindings(this, p));
    }

    static String key(Stage stage) {
        return stage == Stage.LEAST_COST ? "least-cost" : "balanced";
    }

    String label(Stage stage) {
        return words().word("stage." + key(stage));
    }

    List<String> say(List<String> sentences) {
        return Messages.behind(sentences).stream().map(words()::say).toList();
    }

    List<Warning> warnings() {
        return subject.allWarnings();
    }

    /** Its sentence, in this language. */
    public String say(Warning warning) {
        return words().say(WarningCode.message(warning));
    }

    /** The warnings, and why there is no ration: what is read first. */
    List<Section> alerts() {
        return Stream.concat(
                        Stream.of(Section.ofNotes(
                                words().word("report.warnings"),
                                warnings().stream().map(this::say).toList())),
                        conflicts().stream().map(this::section))
                .filter(section -> !section.isEmpty())
                .toList();
    }

    List<Conflict> conflicts() {
        return explanations.conflicts().toOptional().orElse(List.of()).stream()
                .filter(conflict -> stages.contains(conflict.stage()))
                .toList();
    }

    /** Under a heading that says whose it is. */
    private Section section(Conflict conflict) {
        List<String> periods = conflict.bounds().stream()
                .map(Bound::period)
                .filter(period -> !period.isEmpty())
                .distinct()
                .toList();
        List<String> sentences = new ArrayList<>(say(conflict.sentences()));
        conflict.remedies().stream()
                .findFirst()
                .filter(remedy -> remedy.rations().size() == 1)
                .map(remedy -> Shown.amounts(remedy.rations().get(0)))
                .filter(amounts -> !amounts.isEmpty())
                .ifPresent(amounts -> sentences.add(words().say(
                                "conflict.gives",
                                amounts.entrySet().stream()
                                        .map(feed -> feed.getKey() + " " + figures.mass(feed.getValue()))
                                        .toList())));
        String key = "report.no-" + key(conflict.stage());
        return Section.ofNotes(
                words().say(
                                plan().periods().size() > 1 && periods.size() == 1
                                        ? Message.of(key, periods.get(0))
                                        : Message.of(key)),
                sentences);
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

    /** Notes on the plan as a whole. They come last, as they say what there was no time for. */
    List<String> notes(boolean withSensitivity) {
        List<String> notes = new ArrayList<>(say(subject.notes()));
        assumptions().forEach(note -> notes.add(words().say(note)));
        if (result().filter(PlanResult::solvedTogether).isPresent()) {
            notes.add(words().word("note.together"));
        }
        result().ifPresent(found -> notes.addAll(say(found.notes())));
        if (explanations.conflicts().toOptional().isEmpty()) {
            notes.add(words().say("conflict.unknown", Explanations.why(explanations.conflicts())));
        }
        for (Stage stage : withSensitivity ? stages : List.<Stage>of()) {
            say(explanations.sensitivity(stage).notes())
                    .forEach(note -> notes.add(words().say("labelled", label(stage), note)));
        }
        explanations.missed().map(words()::say).ifPresent(notes::add);
        return notes;
    }
}
