package org.ration4j.internal.practice;

import java.util.List;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Quantity;

/** A requirement model that comes with a table of practice. */
public interface Practised {
    /**
     * For an animal of this weight.
     *
     * @param limited what the user's own limits and goals are on
     */
    Husbandry husbandry(Quantity weight, List<Feed> feeds, List<Metric> limited);

    /** Whether the model counts this content as zero where the feed does not give it. */
    default boolean takesForZero(Feed feed, Nutrient nutrient) {
        return false;
    }
}
