package org.ration4j.lp;

import java.time.Duration;
import java.util.List;
import org.ration4j.explanation.Conflict;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.explanation.Sweep;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Require;
import org.ration4j.lp.internal.check.Settings;
import org.ration4j.lp.internal.conflict.Diagnosis;
import org.ration4j.lp.internal.search.LeastCostStage;
import org.ration4j.lp.internal.sensitivity.Pricing;
import org.ration4j.lp.internal.sensitivity.Sweeper;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solver;

/**
 * Stage 1: finds the cheapest ration that meets the limits, with each goal as a limit at its target, and explains it.
 * Immutable, and safe to share between threads.
 */
public final class LeastCost {
    /** The time that one call may take unless {@link #withTimeLimit} says otherwise: 30 seconds. */
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    private final Settings settings;

    private LeastCost(Settings settings) {
        this.settings = settings;
    }

    /** With the default solver. */
    public static LeastCost create() {
        return using(new OjAlgoSolver());
    }

    /** With this solver. */
    public static LeastCost using(Solver solver) {
        return new LeastCost(Settings.of(solver, DEFAULT_TIME_LIMIT));
    }

    /** With this much time for each call, all its solves together. Then the best ration so far is returned, or else "stopped". */
    public LeastCost withTimeLimit(Duration timeLimit) {
        return new LeastCost(settings.withTimeLimit(timeLimit));
    }

    /**
     * With this relative optimality gap, such as 0.001: a mixed-integer search for weighable amounts ends once its ration is proven to
     * lie that near the best. By default
     * a small problem is solved exactly, a large one to 0.0001, and an animal's to 0.002.
     */
    public LeastCost withGap(double fraction) {
        return new LeastCost(settings.withGap(fraction));
    }

    /** The cheapest ration. It is refused if the feeds have no prices. */
    public Outcome<Formulation> formulate(RationProblem problem) {
        return settings.run(
                solver -> LeastCostStage.run(solver, Plan.of(problem)).leastCostRation(0));
    }

    /** Solves the problem, and keeps what makes solving it at other prices quick. */
    public PreparedProblem prepare(RationProblem problem) {
        return PreparedProblem.solve(settings, problem);
    }

    /** The shadow price of each limit and the range of each feed's price, at the cheapest ration. */
    public Outcome<Sensitivity> sensitivity(RationProblem problem) {
        return settings.run(solver -> {
            StageSolution solution = LeastCostStage.run(solver, Plan.of(problem));
            return solution.outcome(() -> Pricing.report(solver, Stage.LEAST_COST, solution));
        });
    }

    /**
     * The price per kg as fed below which a feed that is not in the problem would enter the cheapest ration; negative
     * infinity if the limits keep it out at any price. For an animal it holds at the chosen diet energy.
     *
     * @throws IllegalArgumentException if the feed's name is taken, or it lacks a content that the problem needs
     */
    public Outcome<Double> worth(RationProblem problem, Feed offered) {
        return settings.run(solver -> {
            StageSolution solution = LeastCostStage.run(solver, Plan.of(problem));
            return solution.outcome(() -> Pricing.worth(solver, solution, offered));
        });
    }

    /** Why there is no ration, and what would give one: a list of one conflict, or of none if there is a ration. */
    public Outcome<List<Conflict>> conflicts(RationProblem problem) {
        return settings.run(solver -> new Outcome.Solved<>(
                Diagnosis.ofLeastCost(solver, Plan.of(problem)).stream().toList()));
    }

    /** The cheapest rations as a feed's price per kg as fed runs from one value up to another, with the exact breakpoints. */
    public Outcome<Sweep> sweepPrice(RationProblem problem, String feed, double from, double to) {
        Range prices = new Range(from, to);
        return settings.run(solver -> Sweeper.price(solver, problem, feed, prices));
    }

    /**
     * The cheapest rations as one side of a limit runs from one value up to another, with the exact breakpoints. A side
     * goes no further than the limit's other side.
     */
    public Outcome<Sweep> sweepLimit(RationProblem problem, String limit, Side side, Quantity from, Quantity to) {
        Limit swept = problem.limit(limit);
        if (!swept.appliesIn(Stage.LEAST_COST)) {
            throw Require.bad(
                    "'%s' does not hold in the least-cost stage; sweep it in steps through both stages", limit);
        }
        return settings.run(solver -> Sweeper.limit(solver, problem, swept, side, from, to));
    }
}
