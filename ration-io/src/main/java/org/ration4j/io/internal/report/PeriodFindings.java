package org.ration4j.io.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.explanation.Bound;
import org.ration4j.feed.Measure;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.practice.Bands;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Period;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.result.GoalResult;
import org.ration4j.result.Outcome;

/** What was found for one period. */
final class PeriodFindings {
    /** A problem that fixes so many kg as fed, and has no animal, is a batch. */
    private static final double A_BATCH = 100;

    private final Findings all;
    private final int index;
    private final Optional<Shown> given;
    private final List<Shown> solved;

    PeriodFindings(Findings all, int index) {
        this.all = all;
        this.index = index;
        this.given = period().given()
                .map(ration -> new Shown("given", Evaluation.ofGiven(period().problem(), ration), Optional.empty()));
        this.solved = all.stages().stream()
                .flatMap(stage -> outcome(stage).stream())
                .flatMap(outcome -> outcome.toOptional().stream())
                .map(Shown::of)
                .toList();
    }

    Findings all() {
        return all;
    }

    Period period() {
        return all.plan().periods().get(index);
    }

    /** Empty if nothing was solved. */
    Optional<Outcome<Formulation>> outcome(Stage stage) {
        return all.result().map(result -> result.periods().get(index).of(stage));
    }

    Optional<Shown> given() {
        return given;
    }

    /** The rations that there are, of the stages worth showing. */
    List<Shown> solved() {
        return solved;
    }

    /** The ration to feed: the balanced one if there is one. Today's if nothing was found. */
    Optional<Shown> last() {
        return rations().stream().reduce((first, second) -> second);
    }

    String label(Shown ration) {
        return all.words().word("stage." + ration.key());
    }

    boolean isBatch() {
        RationProblem problem = period().problem();
        return period().countsBatches()
                || dailyRations() != 1
                || (problem.animal().isEmpty()
                        && problem.limits().stream()
                                .anyMatch(limit -> limit.isExact()
                                        && limit.metric() instanceof Measure measure
                                        && isSame(measure, Measure.asFed())
                                        && limit.min().orElseThrow().base() >= A_BATCH));
    }

    boolean isFormula() {
        return period().problem().diet().filter(Diet::isFormula).isPresent();
    }

    /** How many of an animal's daily rations the amounts are. */
    double dailyRations() {
        return period().problem().diet().map(Diet::dailyRations).orElse(1.0);
    }

    boolean minimisesCost() {
        RationProblem problem = period().problem();
        return problem.objectivePer().isEmpty() && isSame(problem.objective(), Measure.cost());
    }

    private static boolean isSame(Measure measure, Measure other) {
        return other.equals(Label.of(other).on(measure));
    }

    /** That of the limit or goal which a bound of this stage belongs to. */
    Label label(Stage stage, Bound bound) {
        return solved.stream()
                .filter(ration -> ration.stage() == stage)
                .flatMap(ration -> bound.kind() == Bound.Kind.LIMIT
                        ? ration.evaluation().limits().stream().map(result -> Label.of(result.limit()))
                        : ration.goals().stream().map(result -> Label.of(result.goal())))
                .filter(Label.text(bound.name())::equals)
                .findFirst()
                .orElse(Label.text(bound.name()));
    }

    /** Empty for a problem without periods. */
    String heading() {
        Period period = period();
        if (all.plan().periods().size() == 1
                && period.headDays() == 1
                && !Label.of(period).isText()) {
            return "";
        }
        return period.countsBatches()
                ? all.words().say(period.head() == 1 ? "period.batch" : "period.batches", period.name(), period.head())
                : period.days() == 1
                        ? all.words().say("period.day", period.name(), period.head())
                        : all.words()
                                .say(
                                        "period.days",
                                        period.name(),
                                        Message.rounded(Quantity.of(period.days(), Unit.ONE), 4),
                                        period.head());
    }

    /** What a ration makes of the period's animal; empty if there is none, or the ration is. */
    Optional<AnimalView> animal(Shown ration) {
        RationProblem problem = period().problem();
        return problem.animal()
                .filter(unused -> !ration.ration().used().isEmpty())
                .map(animal -> AnimalView.of(animal.model().prediction(problem, ration.ration()), ration.evaluation()));
    }

    Bands bands() {
        return Bands.of(period().problem());
    }

    /** Today's ration, and then those of the stages. */
    List<Shown> rations() {
        return Stream.concat(given.stream(), solved.stream()).toList();
    }

    /** How another ration stands against a goal of the last one. */
    Optional<GoalResult> same(GoalResult goal, Shown other) {
        boolean isCost = last().flatMap(result -> result.evaluation().costGoal())
                .filter(goal::equals)
                .isPresent();
        return isCost
                ? other.evaluation().withLeastCost(goal.goal().target().base()).costGoal()
                : other.evaluation().goals().stream()
                        .filter(each -> each.goal().name().equals(goal.goal().name()))
                        .findFirst();
    }

    /** Why a stage has no ration, and what is to be said of one that it has. */
    List<String> notes() {
        return all.stages().stream()
                .flatMap(stage ->
                        notes(stage).stream().map(note -> all.words().say("labelled", all.label(stage), note)))
                .toList();
    }

    List<Message> notes(Stage stage) {
        Outcome<Formulation> outcome = outcome(stage).orElseThrow();
        return outcome.toOptional()
                .map(result -> Messages.behind(result.notes()).stream()
                        .filter(note -> !all.assumptions().contains(note))
                        .toList())
                .orElseGet(() -> List.of(Explanations.why(outcome)));
    }
}
