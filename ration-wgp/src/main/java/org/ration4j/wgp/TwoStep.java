package org.ration4j.wgp;

import java.time.Duration;
import org.ration4j.lp.LeastCost;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.lp.internal.check.Settings;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solver;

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
        return new TwoStep(new Settings(solver, LeastCost.DEFAULT_TIME_LIMIT));
    }

    /** With this much time for each call, all its solves together; 30 seconds by default. Then the outcome is "stopped". */
    public TwoStep withTimeLimit(Duration timeLimit) {
        return new TwoStep(new Settings(settings.solver(), timeLimit));
    }

    /** Stage 1 with the same solver and time limit, for its own explanations and for re-pricing. */
    public LeastCost leastCost() {
        return LeastCost.using(settings.solver()).withTimeLimit(settings.timeLimit());
    }

    /** Both stages. If stage 1 gives no cost to aim at, stage 2 leaves the cost goal out and says so in its notes. */
    public TwoStepResult formulate(RationProblem problem) {
        return Run.of(settings.start(), Plan.of(problem)).result(0);
    }

    /**
     * Both stages for each period. If that overdraws a stock or changes the ration too suddenly, all periods are solved
     * together, with one cost goal on the total.
     */
    public PlanResult formulate(Plan plan) {
        return new PlanResult(Runs.of(settings.start(), plan));
    }

    /** Stage 2 alone, and so without the cost goal. */
    public Outcome<Formulation> balance(RationProblem problem) {
        return settings.run(solver -> Run.balanced(GoalStage.run(solver, Plan.of(problem), null), 0, false));
    }
}
