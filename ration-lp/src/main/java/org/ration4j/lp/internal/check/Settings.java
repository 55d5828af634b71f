package org.ration4j.lp.internal.check;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ration4j.internal.Require;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solver;

/**
 * What a formulator is made of.
 *
 * @param backend the solver
 * @param timeLimit the time for one public call
 * @param gap the gap that is enough with weighable amounts, if the user has set one
 */
public record Settings(Backend backend, Duration timeLimit, OptionalDouble gap) {
    /** Checks them. */
    public Settings {

        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw Require.bad("The time limit is %s; give a time above zero", timeLimit);
        }
        if (!(gap.orElse(0) >= 0 && gap.orElse(0) < 1)) {
            throw Require.bad(
                    "The gap is %s; give a fraction from 0 to below 1, such as 0.001 for 0.1 %%", gap.orElseThrow());
        }
    }

    /** With this solver and time limit, and the usual gaps. */
    public static Settings of(Solver solver, Duration timeLimit) {
        return new Settings(Backend.of(solver), timeLimit, OptionalDouble.empty());
    }

    /** With this time limit. */
    public Settings withTimeLimit(Duration limit) {
        return new Settings(backend, limit, gap);
    }

    /** With this gap. */
    public Settings withGap(double fraction) {
        return new Settings(backend, timeLimit, OptionalDouble.of(fraction));
    }

    /** Starts the clock. */
    public CheckedSolver start() {
        return new CheckedSolver(backend, gap, TimeBudget.of(timeLimit));
    }

    /** Starts the clock and does the work. */
    public <T> Outcome<T> run(Function<CheckedSolver, Outcome<T>> work) {
        return Halt.catching(() -> work.apply(start()));
    }
}
