package org.ration4j.io.internal.source;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Require;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;

/** Within the limits on input, many tables or periods together can still outgrow the heap. This tells beforehand. */
public final class Heap {
    /** Measured at 380 for a feed with a name and a price; the rest is room to work in. */
    private static final long BYTES_FOR_A_FEED = 512;

    private static final long BYTES_FOR_A_PRICE_RANGE = 200;

    /** Measured at 68 once solved, with its coefficients and its amounts in both stages, and above 80 while solving. */
    private static final long BYTES_FOR_A_FEED_IN_A_PERIOD = 90;

    private Heap() {}

    /** Refuses more feeds than there is room for. */
    public static void checkFeeds(long feeds, String place) {
        if (feeds * BYTES_FOR_A_FEED > Runtime.getRuntime().maxMemory()) {
            throw Fault.at(
                    place,
                    "the tables so far hold " + feeds
                            + " feeds, which fill the heap; give Java more with -Xmx, or leave out what is not needed");
        }
    }

    /** Refuses a plan whose rations there is no room for. */
    public static void checkRations(Plan plan) {
        long bytes = BYTES_FOR_A_FEED_IN_A_PERIOD
                * plan.periods().stream()
                        .mapToLong(period -> period.problem().feeds().size())
                        .sum();
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw Require.bad(
                    "The rations of these %s periods need a heap of %s MB; give Java that with -Xmx, or solve fewer feeds or periods at once",
                    plan.periods().size(), (bytes >> 20) + 1);
        }
    }

    /** Whether there is room for a price range of each feed in each period. */
    public static boolean holdsPriceRanges(Plan plan) {
        Set<Feed> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        long bytes = 0;
        for (Period period : plan.periods()) {
            List<Feed> feeds = period.problem().feeds();
            // Periods that share their first feed share their table.
            bytes += feeds.size() * (BYTES_FOR_A_PRICE_RANGE + (counted.add(feeds.get(0)) ? BYTES_FOR_A_FEED : 0));
        }
        return bytes <= Runtime.getRuntime().maxMemory();
    }
}
