package org.ration4j.internal.practice;

import java.util.function.Function;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Unit;

/** The figures that a feed is recognised by: in per cent of its dry matter, and NaN where they are not known. */
final class FeedFigures {
    private static final Nutrient FA = mass("FA");
    private static final Nutrient CL = mass("Cl");
    private static final Nutrient S = mass("S");

    /** The share of fatty acids in crude fat. */
    private static final double ACIDS_IN_FAT = 0.85;

    private FeedFigures() {}

    private static Nutrient mass(String name) {
        return Nutrient.of(name, Unit.GRAM);
    }

    /** A nutrient's name, DM, or DCAD in mEq/kg. Beef tables seldom give starch and fat, so there a blank counts as none. */
    static Function<Feed, Double> of(String name) {
        Nutrient nutrient = mass(name);
        return switch (name) {
            case "DM" -> feed -> 100 * dryShare(feed);
            case "Starch" -> feed -> orZero(feed, nutrient);
            case "FA" ->
                feed -> feed.content(FA).isPresent() ? percent(feed, FA) : ACIDS_IN_FAT * orZero(feed, Nutrient.FAT);
            case "DCAD" ->
                feed -> 1e4
                        * (orZero(feed, Nutrient.K) / 39
                                + orZero(feed, Nutrient.NA) / 23
                                - orZero(feed, CL) / 35.5
                                - orZero(feed, S) / 16);
            default -> feed -> percent(feed, nutrient);
        };
    }

    private static double dryShare(Feed feed) {
        return feed.dryMatter().map(share -> share.base()).orElse(Double.NaN);
    }

    private static double percent(Feed feed, Nutrient nutrient) {
        return feed.content(nutrient)
                .map(content -> 100 * content.mean().base() / (content.basis() == Basis.AS_FED ? dryShare(feed) : 1))
                .orElse(Double.NaN);
    }

    private static double orZero(Feed feed, Nutrient nutrient) {
        double share = percent(feed, nutrient);
        return Double.isNaN(share) ? 0 : share;
    }
}
