package org.ration4j.result;

import static org.ration4j.feed.Measure.total;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.plausibility.MatchedRation;
import org.ration4j.internal.practice.Bands;
import org.ration4j.problem.Goal;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.solver.Coefficients;

/**
 * How a ration measures up to a problem, worked out without a solver. The ration may be any of the problem's feeds,
 * such as what a farmer feeds today. Immutable.
 */
public final class Evaluation {
    private final RationProblem problem;
    private final boolean isReal;
    private final RationMeter meter;
    private final List<LimitResult> limits;
    private final List<GoalResult> goals;
    private final Optional<GoalResult> costGoal;

    private Evaluation(RationProblem problem, Ration ration, Optional<Goal> costGoal, boolean isReal) {
        this.problem = problem;
        this.isReal = isReal;
        this.meter = new RationMeter(problem, ration);
        this.limits = (isReal ? RealRation.limits(problem) : problem.limits())
                .stream()
                        .filter(limit -> Label.of(limit).origin() != Label.Origin.SIZE)
                        .map(meter::evaluate)
                        .toList();
        this.goals = (isReal ? RealRation.goals(problem) : problem.goals())
                .stream().map(meter::evaluate).toList();
        this.costGoal = costGoal.map(meter::evaluate);
    }

    /**
     * Evaluates a ration. An animal's requirements are taken at the ration's own diet energy, or the nearest for which
     * its model holds. The cost goal and preferences take a solver to find their targets, and are left out.
     */
    public static Evaluation of(RationProblem problem, Ration ration) {
        return new Evaluation(resolved(problem, ration), ration, Optional.empty(), false);
    }

    /** With its animal replaced by the requirements that go with this ration. */
    private static RationProblem resolved(RationProblem problem, Ration ration) {
        return problem.diet()
                .map(diet -> {
                    double[] amounts = new RationMeter(problem, ration).ration().kilograms();
                    double[] values = diet.valuesOf(amounts);
                    return values.length == 1
                                    && problem.animal()
                                            .flatMap(animal -> animal.model().dietEnergy(animal))
                                            .isPresent()
                            ? problem.withRequirementsAt(values[0])
                            : problem.withRequirementsAt(diet.pieceOf(amounts), values, List.of());
                })
                .orElseGet(() -> problem.withRequirementsAt(0));
    }

    /**
     * Evaluates a ration that is really fed. Under an animal's practice, an intake within 5 % of the model's is no miss, and
     * what only keeps the solver from filler is left out.
     */
    public static Evaluation ofGiven(RationProblem problem, Ration ration) {
        Ration matched = MatchedRation.of(ration, problem.feeds());
        RationProblem whole =
                matched.feeds().size() == problem.feeds().size() ? problem : problem.withFeeds(matched.feeds());
        return new Evaluation(
                resolved(whole, matched),
                matched,
                Optional.empty(),
                Bands.of(problem).apply());
    }

    /** This evaluation with the problem's cost goal, if it has one, given the least cost in base units. */
    public Evaluation withLeastCost(double leastCost) {
        return new Evaluation(
                problem,
                ration(),
                problem.costGoalInForce().map(goal -> goal.at(problem.objective(), leastCost)),
                isReal);
    }

    /** The problem, with any animal replaced by its limits and goals. */
    public RationProblem problem() {
        return problem;
    }

    /** The ration, with an amount for every feed of the problem. */
    public Ration ration() {
        return meter.ration();
    }

    /**
     * The ration's supply of a measure, in the measure's unit.
     *
     * @throws IllegalArgumentException if a content or price in it is unknown
     */
    public Quantity supply(Measure measure) {
        return Quantity.ofBase(meter.base(measure), measure.unit());
    }

    /** The supply of each nutrient whose content is known in all the problem's feeds, sorted by name. */
    public Map<Nutrient, Quantity> supplies() {
        Map<Nutrient, Quantity> supplies = new LinkedHashMap<>();
        problem.feeds().stream()
                .flatMap(feed -> feed.nutrients().stream())
                .distinct()
                .filter(nutrient -> problem.feeds().stream().allMatch(feed -> isKnown(nutrient, feed)))
                .sorted(Comparator.comparing(Nutrient::name))
                .forEach(nutrient -> supplies.put(nutrient, supply(total(nutrient))));
        return Collections.unmodifiableMap(supplies);
    }

    private boolean isKnown(Nutrient nutrient, Feed feed) {
        return feed.content(nutrient)
                .map(content ->
                        content.basis() == Basis.AS_FED || feed.dryMatter().isPresent())
                .orElseGet(() -> (problem.countsAsZero(feed, nutrient)
                                || feed.dryMatter()
                                        .filter(share -> share.value() == 0)
                                        .isPresent())
                        && feed.nutrients().stream()
                                .noneMatch(other -> other.name().equals(nutrient.name())));
    }

    /** The ration's value of a ratio; empty if the denominator is zero. */
    public Optional<Quantity> ratio(Ratio ratio) {
        return meter.value(ratio, ratio.unit());
    }

    /** What each feed that is used adds to a measure, by name, in the measure's unit. */
    public Map<String, Quantity> contributions(Measure measure) {
        Coefficients perKg = problem.coefficients(measure);
        double[] amounts = ration().kilograms();
        Map<String, Quantity> parts = new LinkedHashMap<>();
        for (int j = 0; j < amounts.length; j++) {
            if (amounts[j] > 0) {
                parts.put(problem.feeds().get(j).name(), Quantity.ofBase(perKg.at(j) * amounts[j], measure.unit()));
            }
        }
        return Collections.unmodifiableMap(parts);
    }

    /** Every limit of the problem, whatever its stage. */
    public List<LimitResult> limits() {
        return limits;
    }

    /** The limits of a stage that are broken or undefined. In stage 1 that includes the goals' targets. */
    public List<LimitResult> brokenLimits(Stage stage) {
        Stream<LimitResult> targets = problem.goals().stream()
                .flatMap(goal -> goal.leastCostLimit().stream())
                .map(meter::evaluate);
        return Stream.concat(limits.stream(), targets)
                .filter(result -> result.limit().appliesIn(stage) && result.verdict() != Verdict.MET)
                .toList();
    }

    /** Every goal but the cost goal. */
    public List<GoalResult> goals() {
        return goals;
    }

    /** The cost goal, if the problem has one and the least cost is known. */
    public Optional<GoalResult> costGoal() {
        return costGoal;
    }

    /** Whether the ration keeps all that is hard in this stage: limits, the number of feeds, and targets or edges. */
    public boolean meets(Stage stage) {
        return brokenLimits(stage).isEmpty()
                && ration().used().size() <= problem.maxFeeds().orElse(Integer.MAX_VALUE)
                && (stage == Stage.LEAST_COST || allGoals().allMatch(goal -> goal.verdict() == Verdict.MET));
    }

    /** The sum of the goals' penalties, with the cost goal's: the paper's Z. */
    public double penalty() {
        return allGoals().mapToDouble(GoalResult::penalty).sum();
    }

    /** The sum of the penalties of the goals at one level of priority. */
    public double penalty(int priority) {
        return allGoals()
                .filter(result -> result.goal().priority() == priority)
                .mapToDouble(GoalResult::penalty)
                .sum();
    }

    /**
     * The sum of the sizes of the goals' deviations, without the cost goal's, as a fraction: 0.15 is 15 %. Under an animal's
     * practice the bands are left out, and its needs count only where they carry a penalty.
     */
    public double totalDeviation() {
        return goals.stream()
                .filter(result -> switch (Label.of(result.goal()).origin()) {
                    case BAND -> false;
                    case NEED -> result.penalty() > 0;
                    default -> true;
                })
                .mapToDouble(goal -> Math.abs(goal.deviation().orElse(0)))
                .sum();
    }

    private Stream<GoalResult> allGoals() {
        return Stream.concat(goals.stream(), costGoal.stream());
    }
}
