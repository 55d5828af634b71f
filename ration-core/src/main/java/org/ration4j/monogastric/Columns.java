package org.ration4j.monogastric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.practice.Kinds;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** A table of feeds by what its columns mean to one species. Figures are in base units per kg as fed, and NaN where they are not known. */
final class Columns {
    /** A feed with this share of one amino acid is that amino acid, and all of it is digested. */
    static final double PURE = 0.2;

    /** A feed with this share of fat is a fat. */
    private static final double FAT = 0.6;

    private final List<Feed> feeds;
    private final Species species;
    private final Map<String, List<Nutrient>> byWord = new HashMap<>();
    private final BitSet pure = new BitSet();
    private final BitSet supplements = new BitSet();

    Columns(List<Feed> feeds, Species species) {
        this.feeds = feeds;
        this.species = species;
        Set<Nutrient> all = new LinkedHashSet<>();
        for (int j = 0; j < feeds.size(); j++) {
            all.addAll(feeds.get(j).nutrients());
            pure.set(j, isPureAminoAcid(feeds.get(j)));
            supplements.set(j, pure.get(j) || isOtherSupplement(feeds.get(j)));
        }
        all.forEach(nutrient -> byWord.computeIfAbsent(Names.of(nutrient).word(), unused -> new ArrayList<>())
                .add(nutrient));
    }

    /** A mineral, a premix, a fat or a pure amino acid, in which a blank is none. */
    static boolean isSupplement(Feed feed) {
        return isOtherSupplement(feed) || isPureAminoAcid(feed);
    }

    boolean isSupplement(int feed) {
        return supplements.get(feed);
    }

    private static boolean isOtherSupplement(Feed feed) {
        double protein = asFed(feed, Nutrient.CP);
        return protein == 0
                || Kinds.isInGroup(feed, "premix")
                || asFed(feed, Nutrient.FAT) >= FAT
                || (Double.isNaN(protein) && !hasEnergy(feed));
    }

    private static boolean hasEnergy(Feed feed) {
        return feed.nutrients().stream()
                .anyMatch(nutrient -> nutrient.unit().convertsTo(Unit.MEGAJOULE) && asFed(feed, nutrient) > 0);
    }

    private static boolean isPureAminoAcid(Feed feed) {
        return feed.nutrients().stream()
                .anyMatch(nutrient -> Names.isAminoAcid(Names.of(nutrient).word())
                        && nutrient.unit().convertsTo(Unit.GRAM)
                        && asFed(feed, nutrient) >= PURE);
    }

    boolean isPureAminoAcid(int feed) {
        return pure.get(feed);
    }

    static double asFed(Feed feed, Nutrient nutrient) {
        Content content = feed.content(nutrient).orElse(null);
        if (content == null) {
            return Double.NaN;
        }
        return content.mean().base()
                * (content.basis() == Basis.AS_FED
                        ? 1
                        : feed.dryMatter().map(Quantity::base).orElse(Double.NaN));
    }

    /** The columns for a word: those that suit the species best, so that no other's values fill their blanks. */
    List<Nutrient> named(String word, boolean isDigestible, Unit unit) {
        SortedMap<Integer, List<Nutrient>> byRank = new TreeMap<>();
        for (Nutrient nutrient : byWord.getOrDefault(word, List.of())) {
            Names.Meaning meaning = Names.of(nutrient);
            if (meaning.isDigestible() == isDigestible && nutrient.unit().convertsTo(unit)) {
                meaning.whose()
                        .rankFor(species)
                        .ifPresent(rank -> byRank.computeIfAbsent(rank, unused -> new ArrayList<>())
                                .add(nutrient));
            }
        }
        return byRank.isEmpty() ? List.of() : byRank.values().iterator().next();
    }

    /** Each feed's figure in the first of these columns that has one. */
    double[] figures(String word, boolean isDigestible, Unit unit) {
        double[] perKg = new double[feeds.size()];
        Arrays.fill(perKg, Double.NaN);
        for (Nutrient column : named(word, isDigestible, unit)) {
            Arrays.setAll(perKg, j -> Double.isNaN(perKg[j]) ? asFed(feeds.get(j), column) : perKg[j]);
        }
        return perKg;
    }
}
