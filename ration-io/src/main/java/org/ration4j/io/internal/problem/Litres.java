package org.ration4j.io.internal.problem;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Term;

/** Volumes of water as masses. No other feed's density is known, so its litres stay as they are written, and are refused. */
final class Litres {
    private static final Pattern VOLUME =
            Pattern.compile("(?i)(?<![\\p{L}])((?-i:m)l|l|lit(?:re|er)s?|m[3³])(?![\\p{L}\\d])");

    private Litres() {}

    /** An amount, content or price of this feed. */
    static Node of(Feed feed, Node value) {
        return isWater(feed) ? asMass(value) : value;
    }

    /** A bound on this metric. */
    static Node of(Metric metric, List<Feed> feeds, Node value) {
        boolean ofWater = value.isText()
                && VOLUME.matcher(value.text()).find()
                && metric.measures().get(0).terms().stream()
                        .allMatch(term -> term.kind() == Term.Kind.AS_FED
                                && feeds.stream().filter(term::counts).allMatch(Litres::isWater));
        return ofWater ? asMass(value) : value;
    }

    static boolean isWater(Feed feed) {
        return feed.dryMatter().filter(share -> share.value() == 0).isPresent();
    }

    private static Node asMass(Node value) {
        return value.withTexts(text -> VOLUME.matcher(text)
                .replaceAll(unit -> switch (unit.group().toLowerCase(Locale.ROOT)) {
                    case "ml" -> "g";
                    case "m3", "m³" -> "t";
                    default -> "kg";
                }));
    }
}
