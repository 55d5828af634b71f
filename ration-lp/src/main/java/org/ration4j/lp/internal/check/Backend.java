package org.ration4j.lp.internal.check;

import java.util.Objects;
import java.util.Optional;
import org.ration4j.solver.Solver;

/**
 * A solver, and what the engine can do with it beyond {@link Solver}. This is settled once, when a formulator is made.
 *
 * @param solver the user's solver, or the default one
 * @param warm the simplex behind it, if that can be started warm
 */
public record Backend(Solver solver, Optional<WarmStarting> warm) {
    /** A route to a simplex that can go on from its last basis, and gains by a working set of columns. */
    public interface WarmStarting extends Solver {
        /** A solver of continuous programs for one thread, which carries its working set from one solve to the next. */
        Solver forOneCall(Solver solver);
    }

    /** A solver shows such a simplex by its fallback. So does a wrapper that passes {@link Solver#fallback()} on. */
    public static Backend of(Solver solver) {
        Objects.requireNonNull(solver, "solver");
        return new Backend(
                solver, solver.fallback().filter(WarmStarting.class::isInstance).map(WarmStarting.class::cast));
    }

    /** Whether the engine's own branch and bound, and its parametric solves, can run on it. */
    public boolean offersWarmStarts() {
        return warm.isPresent();
    }

    Solver forOneCall() {
        return warm.isPresent() ? warm.get().forOneCall(solver) : solver;
    }
}
