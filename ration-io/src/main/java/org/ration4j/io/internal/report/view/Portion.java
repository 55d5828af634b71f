package org.ration4j.io.internal.report.view;

import org.ration4j.feed.Feed;
import org.ration4j.quantity.Quantity;

/**
 * One feed of a ration.
 *
 * @param feed the feed
 * @param eaten its kg as fed
 */
public record Portion(Feed feed, double eaten) {

    /** With its waste. */
    public double putOut() {
        return eaten / (1 - feed.waste().base());
    }

    /** In kg; NaN if it is unknown. */
    public double dryMatter() {
        return eaten * feed.dryMatter().map(Quantity::base).orElse(Double.NaN);
    }

    /** NaN if it is unknown. */
    public double cost() {
        return putOut() * feed.pricePerKg().orElse(Double.NaN);
    }
}
