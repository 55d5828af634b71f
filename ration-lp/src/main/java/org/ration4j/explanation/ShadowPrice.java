package org.ration4j.explanation;

import org.ration4j.internal.Require;
import org.ration4j.quantity.Range;

/**
 * What one side of a limit costs: the change in the stage's objective, cost or penalty, per unit that the bound rises.
 * A minimum that binds has a positive price and a maximum a negative one. The unit is that of the bound's value, so a
 * limit in % is priced per point.
 *
 * @param bound what is priced
 * @param price the change per unit as the bound rises; infinite if no rise leaves a ration
 * @param priceBelow the same slope just below the bound. It differs only at a degenerate optimum, and is negative
 *     infinity if no fall leaves a ration
 * @param range the values of the bound, in its unit, over which {@link #changeAt} is exact
 * @param curvature zero, so that the price holds over the whole range, unless the bound is on a ratio whose denominator
 *     moves with it
 */
public record ShadowPrice(Bound bound, double price, double priceBelow, Range range, double curvature) {
    /** Whether moving the bound either way changes the objective. */
    public boolean binds() {
        return price != 0 || priceBelow != 0;
    }

    /** The change in the objective if the bound moves by δ to this value in its range: price × δ / (1 − curvature × δ). */
    public double changeAt(double value) {
        if (!range.contains(value)) {
            throw Require.bad(
                    "The price of '%s' holds from %s to %s, not at %s; formulate again for that",
                    bound.name(), range.from(), range.to(), value);
        }
        double move = value - bound.value().value();
        return move == 0 ? 0 : price * move / (1 - curvature * move);
    }
}
