package org.ration4j.io.internal.table.values;

import org.ration4j.feed.Basis;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.problem.Side;
import org.ration4j.quantity.Quantity;

/**
 * The least or the most of a feed that a ration may hold.
 *
 * @param feed its name
 * @param side which of the two
 * @param amount a mass, or a share of the ration
 * @param basis of the feed, and for a share also of the ration
 */
public record Inclusion(String feed, Side side, Quantity amount, Basis basis) {

    /** What it is on. */
    public Metric metric() {
        Measure mass = basis == Basis.AS_FED
                ? Measure.amountOf(feed)
                : Measure.dryMatter().fromFeed(feed);
        return amount.unit().isQuotient()
                ? mass.per(basis == Basis.AS_FED ? Measure.asFed() : Measure.dryMatter())
                : mass;
    }
}
