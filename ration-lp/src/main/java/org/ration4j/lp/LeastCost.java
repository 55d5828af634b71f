package org.ration4j.lp;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.ration4j.lp.internal.check.Settings;
import org.ration4j.lp.internal.program.Attempt;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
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
        return new LeastCost(new Settings(solver, DEFAULT_TIME_LIMIT));
    }

    /** With this much time for each call, all its solves together. After that the outcome is "stopped". */
    public LeastCost withTimeLimit(Duration timeLimit) {
        return new LeastCost(new Settings(settings.solver(), timeLimit));
    }

    /** The cheapest ration. It is refused if the feeds have no prices. */
    public Outcome<Formulation> formulate(RationProblem problem) {
        return settings.run(solver -> {
            Attempt attempt = Attempt.leastCost(solver, Plan.of(problem));
            return attempt.outcome(() -> attempt.formulation(0, Stage.LEAST_COST, OptionalDouble.empty(), List.of()));
        });
    }
}
