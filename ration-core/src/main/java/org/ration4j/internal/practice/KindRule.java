package org.ration4j.internal.practice;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.Tolerances;

/**
 * One line of a table of kinds of feed.
 *
 * @param kind its name
 * @param test whether a feed is one by its composition
 * @param stops whether a feed that is one is tried for no further kind
 * @param crumb the share of a ration below which such a feed is not worth weighing
 */
public record KindRule(String kind, Predicate<Feed> test, boolean stops, double crumb) {
    static KindRule parse(List<String> cells, Basis basis) {
        if (!List.of("stop", "go on").contains(cells.get(2))) {
            throw new IllegalArgumentException("Neither stop nor go on");
        }
        Predicate<Feed> any = DataFile.items(cells.get(1), "; or").stream()
                .map(all -> DataFile.items(all, ",").stream()
                        .map(text -> condition(text, basis))
                        .reduce(Predicate::and)
                        .orElseThrow())
                .reduce(Predicate::or)
                .orElseThrow();
        return new KindRule(cells.get(0), any, cells.get(2).equals("stop"), Double.parseDouble(cells.get(3)) / 100);
    }

    /** "CP ≥ 30", "no NDF", "group straw", "not concentrate", "matrix values", or "its group", which leaves it to {@link #holdsFor}. */
    private static Predicate<Feed> condition(String text, Basis basis) {
        List<String> words = DataFile.items(text, " ");
        if (text.equals("its group")) {
            return feed -> false;
        } else if (text.equals("matrix values")) {
            return Feed::hasMatrixValues;
        } else if (words.get(0).equals("not")) {
            return feed -> !Kinds.isInGroup(feed, words.get(1));
        } else if (words.get(0).equals("group")) {
            return feed -> Kinds.isInGroup(feed, words.get(1));
        } else if (words.get(0).equals("no")) {
            return FeedFigures.of(words.get(1), basis).andThen(figure -> figure.isNaN())::apply;
        }
        double level = Double.parseDouble(words.get(2));
        DoublePredicate holds =
                switch (words.get(1)) {
                    case "<" -> figure -> figure < level;
                    case "=" -> figure -> figure == level;
                    case "≥", ">=" -> figure -> figure >= level - Tolerances.ZERO;
                    case ">" -> figure -> figure > level;
                    default -> throw new IllegalArgumentException("No comparison: " + text);
                };
        return FeedFigures.of(words.get(0), basis).andThen(holds::test)::apply;
    }

    /** A group of the kind's name puts a feed in, and one of "no" and that name takes it out. */
    boolean holdsFor(Feed feed) {
        return (Kinds.isInGroup(feed, kind) || test.test(feed)) && !Kinds.isInGroup(feed, "no " + kind);
    }
}
