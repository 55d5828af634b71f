package org.ration4j.lp.internal.call;

import java.time.Duration;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ration4j.internal.Require;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Solver;

/**
 * What a formulator is made of.
 *
 * @param solver the solver
 * @param isDefault whether that is the default one, whose tableau can be kept warm
 * @param timeLimit the time for one public call
 * @param gap the gap that is enough with weighable amounts, if the user has set one
 */
public record Settings(Solver solver, boolean isDefault, Duration timeLimit, OptionalDouble gap) {
    /** Checks them. */
    public Settings {
        Objects.requireNonNull(solver, "solver");
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw Require.bad("The time limit is %s; give a time above zero", timeLimit);
        }
        if (!(gap.orElse(0) >= 0 && gap.orElse(0) < 1)) {
            throw Require.bad(
                    "The gap is %s; give a fraction from 0 to below 1, such as 0.001 for 0.1 %%", gap.orElseThrow());
        }
    }

    /** With this time limit. */
    public Settings withTimeLimit(Duration limit) {
        return new Settings(solver, isDefault, limit, gap);
    }

    /** With this gap. */
    public Settings withGap(double fraction) {
        return new Settings(solver, isDefault, timeLimit, OptionalDouble.of(fraction));
    }

    /** Starts the clock. */
    public CheckedSolver start() {
        return new CheckedSolver(solver, isDefault, gap, TimeBudget.of(timeLimit));
    }

    /** Starts the clock and does the work. */
    public <T> Outcome<T> run(Function<CheckedSolver, Outcome<T>> work) {
        return Halt.catching(() -> work.apply(start()));
    }
}
