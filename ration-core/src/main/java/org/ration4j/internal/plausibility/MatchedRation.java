package org.ration4j.internal.plausibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;

/** A ration that is fed or was stored, beside a problem whose feeds may have changed since. */
public final class MatchedRation {
    private MatchedRation() {}

    /** Of the problem's feeds where they have the same name or id, and then of its own where the problem no longer has them. */
    public static Ration of(Ration ration, List<Feed> offered) {
        if (ration.feeds().equals(offered)) {
            return ration;
        }
        Map<String, Integer> byName = new HashMap<>();
        Map<String, Integer> byId = new HashMap<>();
        for (Feed feed : offered) {
            feed.id().ifPresent(id -> byId.putIfAbsent(id, byName.size()));
            byName.put(feed.name(), byName.size());
        }
        List<Feed> feeds = new ArrayList<>(offered);
        double[] given = ration.kilograms();
        double[] amounts = new double[offered.size() + given.length];
        for (int j = 0; j < given.length; j++) {
            Feed feed = ration.feeds().get(j);
            int place = Optional.ofNullable(byName.get(feed.name()))
                    .or(() -> feed.id().map(byId::get))
                    .orElse(feeds.size());
            if (given[j] > 0) {
                amounts[place] += given[j];
                if (place == feeds.size()) {
                    feeds.add(feed);
                }
            }
        }
        return Ration.of(feeds, Arrays.copyOf(amounts, feeds.size()));
    }
}
