package org.ration4j.lp.internal.check;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.ration4j.internal.Require;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solver;

/**
 * What a formulator is made of.
 *
 * @param solver the solver
 * @param timeLimit the time for one public call
 */
public record Settings(Solver solver, Duration timeLimit) {
    /** Checks both. */
    public Settings {
        Objects.requireNonNull(solver, "solver");
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw Require.bad("The time limit is %s; give a time above zero", timeLimit);
        }
    }

    /** Starts the clock. */
    public CheckedSolver start() {
        return new CheckedSolver(solver, timeLimit);
    }

    /** Starts the clock and does the work. */
    public <T> Outcome<T> run(Function<CheckedSolver, Outcome<T>> work) {
        return Halt.catching(() -> work.apply(start()));
    }
}
