package org.ration4j.explanation;

import org.ration4j.problem.Side;
import org.ration4j.quantity.Quantity;

/**
 * One side of something hard in a problem or plan.
 *
 * @param kind what it belongs to
 * @param period the name of its period; empty if it spans periods
 * @param name the name of the limit, goal or stocked feed
 * @param subject the name of the measure or ratio that is bounded
 * @param side the side
 * @param value where it stands, in the unit that the user wrote
 */
public record Bound(Kind kind, String period, String name, String subject, Side side, Quantity value) {
    /** What a bound belongs to. */
    public enum Kind {
        /** A limit. */
        LIMIT,
        /** A goal's target, which is a limit in the least-cost stage. */
        TARGET,
        /** A goal's outer edge. */
        EDGE,
        /** The cost goal's outer edge. */
        COST_EDGE,
        /** A stock. */
        STOCK,
        /** The step of a feed's amount. */
        STEP,
        /** The least amount of a feed, if it is used. */
        MIN_IF_USED,
        /** The greatest number of feeds. */
        FEED_COUNT,
        /** The band within which a feed may change from the period before. */
        CHANGE,
        /** An animal's production: its daily gain, its milk, or what else its model names. */
        GAIN
    }
}
