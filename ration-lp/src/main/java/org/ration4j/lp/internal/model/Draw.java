package org.ration4j.lp.internal.model;

import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;

/** What feeding takes from a stock: the feed itself, its waste, and its share of each premix. */
public final class Draw {
    private Draw() {}

    /** The kg that a kg of this feed takes. */
    static double on(Stock stock, Feed feed) {
        Quantity share = feed.madeOf().get(stock.feed());
        return (feed.name().equals(stock.feed()) ? 1 : share == null ? 0 : share.base()) / eaten(feed);
    }

    /** The share of a feed that is eaten, of what is put out. */
    public static double eaten(Feed feed) {
        return 1 - feed.waste().base();
    }

    /** The kg that a ration takes. */
    public static double on(Stock stock, Ration ration) {
        double[] amounts = ration.kilograms();
        double drawn = 0;
        for (int j = 0; j < amounts.length; j++) {
            drawn += amounts[j] == 0 ? 0 : amounts[j] * on(stock, ration.feeds().get(j));
        }
        return drawn;
    }
}
