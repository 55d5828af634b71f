package org.ration4j.solver;

import java.time.Duration;
import java.util.Optional;

/**
 * Minimises a linear program. For solvers to implement; no other user needs this package. Ration4j checks every answer, so a faulty solver gives "stopped" and no wrong ration.
 *
 * <p>One instance is called from many threads at once. It should give the same answer to the same program.
 */
public interface Solver {
    /** Solves the program, or answers {@link Solution#stopped()} once the time is up or the thread is interrupted. */
    Solution solve(LinearProgram program, Duration timeLimit);

    /**
     * Solves a program with integers until its answer is proven to lie within a gap of the optimum. By default the gap is
     * ignored. Once the time is up, it should hand over the best point that it has with {@link Solution#stopped(double[])}.
     *
     * @param gap a fraction of the objective, such as 1e-4; zero for the very optimum
     */
    default Solution solve(LinearProgram program, Duration timeLimit, double gap) {
        return solve(program, timeLimit);
    }

    /** Whether it honours integer columns. If not, it is never given one. */
    default boolean handlesIntegers() {
        return false;
    }

    /** Another way to solve, tried when an answer of this one fails the check. A wrapper should pass it on: by it the
     * default solver is recognised, and its own integer search is used. */
    default Optional<Solver> fallback() {
        return Optional.empty();
    }
}
