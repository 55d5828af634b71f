package org.ration4j.io.internal.report.view;

import java.util.Map;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Tolerances;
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

    /** The shares of its parts, if it is a premix of which they are the whole. One that holds another premix lists both, and is not opened. */
    public Map<String, Quantity> parts() {
        double sum = feed.madeOf().values().stream().mapToDouble(Quantity::base).sum();
        return Math.abs(sum - 1) <= Tolerances.INTEGRALITY ? feed.madeOf() : Map.of();
    }

    /** NaN if it is unknown. */
    public double cost() {
        return putOut() * feed.pricePerKg().orElse(Double.NaN);
    }
}
