package org.ration4j.io.internal.report.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Label.Origin;
import org.ration4j.internal.review.RationReview;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Period;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.result.GoalResult;

/**
 * A ration in a report: today's, or that of a stage.
 *
 * @param problem what it is held against, with its animal
 * @param evaluation how it measures up
 * @param formulation the stage's result; empty for today's ration
 * @param portions the feeds that it uses, without what is only round-off
 */
public record RationView(
        RationProblem problem, Evaluation evaluation, Optional<Formulation> formulation, List<Portion> portions) {

    /** That of a stage. */
    public static RationView of(Period period, Formulation result) {
        return new RationView(period.problem(), result.evaluation(), Optional.of(result), portions(result.ration()));
    }

    static Optional<RationView> ofGiven(Period period) {
        RationProblem problem = RationReview.judging(period);
        return period.given()
                .map(ration -> new RationView(
                        problem, Evaluation.ofGiven(problem, ration), Optional.empty(), portions(ration)));
    }

    /** Of any ration. */
    public static List<Portion> portions(Ration ration) {
        double[] kilograms = ration.kilograms();
        double roundOff = Tolerances.ZERO * Arrays.stream(kilograms).sum();
        return IntStream.range(0, kilograms.length)
                .filter(j -> kilograms[j] > roundOff)
                .mapToObj(j -> new Portion(ration.feeds().get(j), kilograms[j]))
                .toList();
    }

    /** "given", "least-cost" or "balanced". */
    public String key() {
        return formulation.map(result -> PlanView.key(result.stage())).orElse("given");
    }

    public Ration ration() {
        return formulation.map(Formulation::ration).orElseGet(evaluation::ration);
    }

    /** The stage whose limits it answers to. */
    public Stage stage() {
        return formulation.map(Formulation::stage).orElse(Stage.GOALS);
    }

    /** In kg as fed. */
    public double mass() {
        return portions.stream().mapToDouble(Portion::eaten).sum();
    }

    /** In kg; NaN if it is unknown. */
    public double dryMatter() {
        return portions.stream().mapToDouble(Portion::dryMatter).sum();
    }

    /** NaN if it is unknown. */
    public double cost() {
        return ration().cost().orElse(Double.NaN);
    }

    /** The kg as fed of a feed; 0 if it is not in it. */
    public double eaten(String feed) {
        return portions.stream()
                .filter(portion -> portion.feed().name().equals(feed))
                .mapToDouble(Portion::eaten)
                .sum();
    }

    public List<Analysis> analysis() {
        return Analysis.of(problem, ration());
    }

    /** Against the limits of both stages. Only today's ration can break the greatest number of feeds. */
    public List<Check> checks() {
        return Stream.concat(
                        evaluation.limits().stream().map(Check::of),
                        problem.maxFeeds().stream()
                                .filter(unused -> formulation.isEmpty())
                                .mapToObj(most ->
                                        Check.ofFeedCount(ration().used().size(), most)))
                .toList();
    }

    /** Whether it has to meet a limit. */
    public boolean answersTo(Check check) {
        return formulation.isEmpty() || check.limit().appliesIn(stage());
    }

    /** Its goals, the cost goal last. */
    public List<GoalResult> goals() {
        return Stream.concat(evaluation.goals().stream(), evaluation.costGoal().stream())
                .toList();
    }

    /** Its goals but for the bands of practice, which have a table of their own. */
    public List<GoalResult> goalsButBands() {
        return goals().stream().filter(result -> !isBand(result.goal())).toList();
    }

    public static boolean isBand(Goal goal) {
        return Label.of(goal).origin() == Origin.BAND;
    }

    /** How it stands against a goal of another ration. */
    public Optional<GoalResult> against(GoalResult goal) {
        return Label.of(goal.goal()).origin() == Origin.COST_GOAL
                ? evaluation.withLeastCost(goal.goal().target().base()).costGoal()
                : evaluation.goals().stream()
                        .filter(each -> each.goal().name().equals(goal.goal().name()))
                        .findFirst();
    }

    /** What it makes of the animal; empty if there is none, or the ration is. */
    public Optional<AnimalView> animal() {
        return problem.animal()
                .filter(unused -> !portions.isEmpty())
                .map(animal -> AnimalView.of(animal.model().prediction(problem, ration()), evaluation));
    }
}
