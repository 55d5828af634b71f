package org.ration4j.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.immutables.value.Value;
import org.ration4j.internal.ValueStyle;
import org.ration4j.problem.Goal;
import org.ration4j.quantity.Quantity;

/** How a ration stands against a goal. */
@Value.Immutable
@ValueStyle
public abstract class GoalResult {
    GoalResult() {}

    /** The goal. */
    public abstract Goal goal();

    /** The ration's value, in the target's unit; empty if it is an undefined ratio. */
    public abstract Optional<Quantity> value();

    /**
     * The deviation as a fraction of the target or scale: -0.02 is 2 % short. Empty for an undefined ratio, and for a
     * zero target without a scale.
     */
    public abstract OptionalDouble deviation();

    /** The interval in which the deviation ends: 0 on target, 1 for the innermost, one past the last beyond the wall. */
    public abstract int interval();

    /** The penalty, weight included; 0 where there is no deviation to count. */
    public abstract double penalty();

    /** Whether the value lies within the outer edges. */
    public abstract Verdict verdict();
}
