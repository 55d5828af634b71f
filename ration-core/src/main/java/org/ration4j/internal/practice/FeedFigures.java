package org.ration4j.internal.practice;

import java.util.function.Function;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Memo;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.quantity.Unit;

/** The figures that a feed is recognised by: in per cent of its dry matter or as fed, and NaN where they are not known. */
final class FeedFigures {
    private static final Nutrient FA = mass("FA");
    private static final Nutrient CL = mass("Cl");
    private static final Nutrient S = mass("S");

    /** The share of fatty acids in crude fat. */
    private static final double ACIDS_IN_FAT = 0.85;

    private static final Memo<String, Boolean> IS_AMINO_ACID = new Memo<>(name -> UsualNutrient.resembling(name)
            .filter(usual -> usual.family() == UsualNutrient.Family.AMINO)
            .isPresent());

    private FeedFigures() {}

    private static Nutrient mass(String name) {
        return Nutrient.of(name, Unit.GRAM);
    }

    /** A nutrient's name, DM, AA for the amino acid that it has most of, or DCAD in mEq/kg. Beef tables seldom give starch and fat, so there a blank counts as none. */
    static Function<Feed, Double> of(String name, Basis basis) {
        Nutrient nutrient = mass(name);
        return switch (name) {
            case "DM" -> feed -> 100 * dryShare(feed);
            case "AA" -> feed -> mostOfAnAminoAcid(feed, basis);
            case "Starch" -> feed -> orZero(feed, nutrient, basis);
            case "FA" ->
                feed -> feed.content(FA).isPresent()
                        ? percent(feed, FA, basis)
                        : ACIDS_IN_FAT * orZero(feed, Nutrient.FAT, basis);
            case "DCAD" ->
                feed -> 1e4
                        * (orZero(feed, Nutrient.K, basis) / 39
                                + orZero(feed, Nutrient.NA, basis) / 23
                                - orZero(feed, CL, basis) / 35.5
                                - orZero(feed, S, basis) / 16);
            default -> feed -> percent(feed, nutrient, basis);
        };
    }

    private static double mostOfAnAminoAcid(Feed feed, Basis basis) {
        double most = 0;
        for (Nutrient nutrient : feed.nutrients()) {
            most = IS_AMINO_ACID.of(nutrient.name()) ? Math.max(most, orZero(feed, nutrient, basis)) : most;
        }
        return most;
    }

    private static double dryShare(Feed feed) {
        return feed.dryMatter().map(share -> share.base()).orElse(Double.NaN);
    }

    private static double percent(Feed feed, Nutrient nutrient, Basis basis) {
        return feed.content(nutrient)
                .map(content -> content.basis() == basis
                        ? 100 * content.mean().base()
                        : basis == Basis.AS_FED
                                ? 100 * content.mean().base() * dryShare(feed)
                                : 100 * content.mean().base() / dryShare(feed))
                .orElse(Double.NaN);
    }

    private static double orZero(Feed feed, Nutrient nutrient, Basis basis) {
        double share = percent(feed, nutrient, basis);
        return Double.isNaN(share) ? 0 : share;
    }
}
