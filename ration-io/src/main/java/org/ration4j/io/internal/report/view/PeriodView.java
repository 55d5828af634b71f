package org.ration4j.io.internal.report.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.practice.Bands;
import org.ration4j.internal.review.RationReview;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Period;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;

/**
 * One period of a plan.
 *
 * @param plan the plan
 * @param index its place there
 * @param scale what its amounts are for
 * @param given today's ration
 * @param solved the rations that there are, of the stages worth showing
 */
public record PeriodView(PlanView plan, int index, Scale scale, Optional<RationView> given, List<RationView> solved) {

    static PeriodView of(PlanView plan, int index) {
        Period period = plan.plan().periods().get(index);
        List<RationView> solved = plan.result().stream()
                .flatMap(result -> plan.stages().stream()
                        .flatMap(stage -> result.periods().get(index).of(stage).toOptional().stream()))
                .map(result -> RationView.of(period, result))
                .toList();
        return new PeriodView(
                plan,
                index,
                Scale.of(period, !solved.isEmpty()),
                solved.isEmpty() || whyUnjudged(period).isEmpty() ? RationView.ofGiven(period) : Optional.empty(),
                solved);
    }

    /** A sold-out feed may lack what the problem has come to ask for. That is no reason to withhold the new ration. */
    static Optional<Message> whyUnjudged(Period period) {
        try {
            RationReview.judging(period);
            return Optional.empty();
        } catch (BadInput lack) {
            return Optional.of(Message.of("note.unjudged", Label.of(period), String.valueOf(lack.getMessage())));
        }
    }

    public Period period() {
        return plan.plan().periods().get(index);
    }

    public RationProblem problem() {
        return period().problem();
    }

    public Bands bands() {
        return Bands.of(problem());
    }

    /** Empty if nothing was solved. */
    public Optional<Outcome<Formulation>> outcome(Stage stage) {
        return plan.result().map(result -> result.periods().get(index).of(stage));
    }

    /** Today's ration, and then those of the stages. */
    public List<RationView> rations() {
        return Stream.concat(given.stream(), solved.stream()).toList();
    }

    /** The ration to feed: the balanced one if there is one. Today's if nothing was found. */
    public Optional<RationView> toFeed() {
        return rations().stream().reduce((first, second) -> second);
    }

    /** Today's ration, if there is a new one to hold against it. */
    public Optional<RationView> today() {
        return given.filter(unused -> !solved.isEmpty());
    }

    /** Whether its ration is a compound feed, of which each animal eats what it needs. */
    public boolean isFormula() {
        return problem().diet().filter(Diet::isFormula).isPresent();
    }

    /** How many of an animal's daily rations the amounts are. */
    public double dailyRations() {
        return problem().diet().map(Diet::dailyRations).orElse(1.0);
    }

    /** Whether shares and contents are best told of the dry matter. */
    public boolean isOnDryMatter() {
        if (scale == Scale.SHARES) {
            return problem().limits().stream()
                    .anyMatch(limit -> Label.of(limit).origin() == Label.Origin.SIZE
                            && limit.metric()
                                    .measures()
                                    .get(0)
                                    .terms()
                                    .equals(Measure.dryMatter().terms()));
        }
        return scale == Scale.DAY
                && !isFormula()
                && toFeed().filter(ration -> ration.dryMatter() > 0).isPresent();
    }

    public boolean minimisesCost() {
        Measure objective = problem().objective();
        return problem().objectivePer().isEmpty()
                && objective.terms().equals(Measure.cost().terms())
                && objective.constant() == 0;
    }

    /** Why a stage has no ration, or what is to be said of the one that it has. */
    public List<Message> notes(Stage stage) {
        Outcome<Formulation> outcome = outcome(stage).orElseThrow();
        return outcome.toOptional()
                .map(result -> Messages.behind(result.notes()).stream()
                        .filter(note -> !plan.assumptions().contains(note))
                        .toList())
                .orElseGet(() -> List.of(Explanations.why(outcome)));
    }

    /** Whether a stage has no ration, and no conflict says why. */
    public boolean lacksExplanation(Stage stage) {
        Outcome<Formulation> outcome = outcome(stage).orElseThrow();
        return outcome.toOptional().isEmpty()
                && !(outcome instanceof Outcome.Infeasible<?>
                        && !plan.conflicts().isEmpty());
    }
}
