package org.ration4j.lp.internal.check;

import java.util.Objects;
import org.ration4j.solver.Solver;

/**
 * A solver, and what the engine can do with it beyond {@link Solver}. This is settled once, when a formulator is made.
 *
 * @param solver the user's solver, or the default one
 * @param offersWarmStarts whether a simplex stands behind it that goes on from its last basis. The engine then runs its own
 *     branch and bound and its parametric solves on that simplex, and carries a working set from solve to solve.
 */
public record Backend(Solver solver, boolean offersWarmStarts) {
    /** Marks the routes to such a simplex. */
    public interface WarmStarting extends Solver {}

    /** A solver shows the simplex by its fallback. So does a wrapper that passes {@link Solver#fallback()} on. */
    public static Backend of(Solver solver) {
        Objects.requireNonNull(solver, "solver");
        return new Backend(solver, solver.fallback().orElse(null) instanceof WarmStarting);
    }
}
