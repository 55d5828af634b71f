package org.ration4j.wgp;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.ration4j.explanation.Conflict;
import org.ration4j.explanation.CostOfBalance;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.internal.Require;
import org.ration4j.lp.LeastCost;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.lp.internal.check.Settings;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solver;
import org.ration4j.wgp.internal.GoalStage;
import org.ration4j.wgp.internal.PlanExplanations;
import org.ration4j.wgp.internal.SolvedPlan;
import org.ration4j.wgp.internal.SolvedStages;
import org.ration4j.wgp.internal.TradeOff;

/**
 * The method of Žgajnar, Erjavec and Kavčič (2010): a linear program finds the least cost, and weighted goal programming
 * with penalty intervals then finds a better balanced ration for a little more. Immutable, and safe to share between
 * threads.
 *
 * <pre>{@code
 * Ration ration = TwoStep.create().formulate(problem).balanced().orElseThrow().ration();
 * }</pre>
 */
public final class TwoStep {
    private final Settings settings;

    private TwoStep(Settings settings) {
        this.settings = settings;
    }

    /** With the default solver. */
    public static TwoStep create() {
        return using(new OjAlgoSolver());
    }

    /** With this solver. */
    public static TwoStep using(Solver solver) {
        return new TwoStep(Settings.of(solver, LeastCost.DEFAULT_TIME_LIMIT));
    }

    /** With this much time for each call, all its solves together; 30 seconds by default. Then the best ration so far is returned, or else "stopped". */
    public TwoStep withTimeLimit(Duration timeLimit) {
        return new TwoStep(settings.withTimeLimit(timeLimit));
    }

    /**
     * With this relative optimality gap, such as 0.001: a mixed-integer search for weighable amounts ends once its ration is proven to
     * lie that near the best. By default
     * a small problem is solved exactly, a large one to 0.0001, and an animal's to 0.002.
     */
    public TwoStep withGap(double fraction) {
        return new TwoStep(settings.withGap(fraction));
    }

    /** The time that each call may take. */
    public Duration timeLimit() {
        return settings.timeLimit();
    }

    /** Stage 1 with the same settings, for its own explanations and for re-pricing. */
    public LeastCost leastCost() {
        LeastCost stage = LeastCost.using(settings.backend().solver()).withTimeLimit(settings.timeLimit());
        return settings.gap().isPresent() ? stage.withGap(settings.gap().getAsDouble()) : stage;
    }

    /** Both stages. If stage 1 gives no cost to aim at, stage 2 leaves the cost goal out and says so in its notes. */
    public TwoStepResult formulate(RationProblem problem) {
        SolvedStages stages = SolvedStages.of(settings.start(), Plan.of(problem));
        return new TwoStepResult(stages.formulation(Stage.LEAST_COST, 0), stages.formulation(Stage.GOALS, 0));
    }

    /**
     * Both stages for each period. If that overdraws a stock or changes the ration too suddenly, all periods are solved
     * together, with one cost goal on the total.
     */
    public PlanResult formulate(Plan plan) {
        return new PlanResult(SolvedPlan.of(settings.start(), plan));
    }

    /** Stage 2 alone, and so without the cost goal. */
    public Outcome<Formulation> balance(RationProblem problem) {
        return settings.run(solver -> SolvedStages.balanced(GoalStage.run(solver, Plan.of(problem), null), 0, false));
    }

    /** The shadow prices of one stage: in cost with the feeds' price ranges, or in penalty with the goals and their edges. */
    public Outcome<Sensitivity> sensitivity(RationProblem problem, Stage stage) {
        return sensitivity(Plan.of(problem), stage);
    }

    /** The shadow prices of one stage, for every period that has a ration. Stocks have prices if they tie the periods together. */
    public Outcome<Sensitivity> sensitivity(Plan plan, Stage stage) {
        return settings.run(solver -> PlanExplanations.sensitivity(solver, plan, stage));
    }

    /** A conflict for each stage that has no ration; none if both have one. */
    public Outcome<List<Conflict>> conflicts(RationProblem problem) {
        return conflicts(Plan.of(problem));
    }

    /** A conflict for each stage and period that has no ration, or for each stage if the periods are tied together. */
    public Outcome<List<Conflict>> conflicts(Plan plan) {
        return settings.run(solver -> PlanExplanations.conflicts(solver, plan));
    }

    /** The exact trade-off between cost and the penalty of the other goals. The cost goal only picks a point on it. */
    public Outcome<CostOfBalance> costOfBalance(RationProblem problem) {
        return settings.run(solver -> TradeOff.of(solver, GoalStage.afterLeastCost(solver, Plan.of(problem))));
    }

    /**
     * Both stages at evenly spaced values of anything: a price, a limit, a target or a weight. Each has its own time limit.
     *
     * <pre>{@code
     * twoStep.sweep(10, 100, 9, weight -> problem.withGoal(problem.goal("ME").weight(weight)));
     * }</pre>
     *
     * @param steps the number of steps from the first value to the last, so that there is one more result
     */
    public SortedMap<Double, TwoStepResult> sweep(
            double from, double to, int steps, DoubleFunction<RationProblem> problemAt) {
        Require.positive(steps, "number of steps", "the sweep");
        Require.positive(to - from, "width", "the sweep");
        SortedMap<Double, TwoStepResult> results = new TreeMap<>();
        for (int step = 0; step <= steps; step++) {
            double value = step == steps ? to : from + (to - from) * step / steps;
            results.put(value, formulate(problemAt.apply(value)));
        }
        return Collections.unmodifiableSortedMap(results);
    }

    Settings settings() {
        return settings;
    }
}
