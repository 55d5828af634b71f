package org.ration4j.result;

import java.util.Optional;
import org.immutables.value.Value;
import org.ration4j.internal.ValueStyle;
import org.ration4j.problem.Limit;
import org.ration4j.quantity.Quantity;

/** How a ration stands against a limit. */
@Value.Immutable
@ValueStyle
public abstract class LimitResult {
    LimitResult() {}

    /** The limit. */
    public abstract Limit limit();

    /** The ration's value, in the limit's unit; empty if it is an undefined ratio. */
    public abstract Optional<Quantity> value();

    /** Whether the limit is kept, with its confidence, step and minimum if used. */
    public abstract Verdict verdict();

    /** The probability, from 0 to 1, that the value lies within the limit. It is 0 or 1 if no content varies. */
    public abstract double chance();
}
