package org.ration4j.explanation;

import java.util.OptionalDouble;
import org.ration4j.quantity.Range;

/**
 * How the least-cost ration depends on the price of one feed. Prices are per kg as fed.
 *
 * @param period the name of the period
 * @param feed the name of the feed
 * @param kilograms how much of it the ration uses
 * @param price its price now
 * @param reducedCost its price less the worth of its contents at the shadow prices, its own one-feed limits left out
 * @param range the prices of this feed, the others unchanged, at which this very ration stays the cheapest
 */
public record FeedPrice(String period, String feed, double kilograms, double price, double reducedCost, Range range) {
    /** The price below which a feed that is left out enters; empty if it is used, or if the limits keep it out at any price. */
    public OptionalDouble entryPrice() {
        return kilograms == 0 && Double.isFinite(range.from())
                ? OptionalDouble.of(range.from())
                : OptionalDouble.empty();
    }
}
