package org.ration4j.monogastric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;
import org.ration4j.warning.Warning;

/** Signs that a feed table was made for another species, or cannot tell the kinds of feed apart. */
final class TableReview {
    /** Only ruminants' tables have these. */
    private static final List<Nutrient> OF_RUMINANTS =
            List.of(Nutrient.NEL, Nutrient.NEM, Nutrient.NEG, Nutrient.TDN, Nutrient.MP, Nutrient.RUP, Nutrient.PE_NDF);

    /** Soya meal has about 3,200 kcal/kg for a pig and 2,300 for a bird. This lies between. */
    private static final double SOYA_MEAL = 2700;

    /** A kg of maize's dry matter has about 3,800 kcal for a pig or a bird, and 3,250 for cattle. */
    private static final double DRY_MAIZE = 3450;

    /** No lean feed with so much crude fibre gives a pig, or a bird, the kcal/kg that follow. A cow gets more from it. */
    private static final double FIBROUS_FOR_PIGS = 0.25;

    private static final double FIBROUS_FOR_BIRDS = 0.085;
    private static final double MOST_IF_FIBROUS = 2350;

    private TableReview() {}

    static List<Warning> of(List<Feed> feeds, FeedValues values, Species species, boolean byPractice) {
        List<Warning> warnings = new ArrayList<>(values.gaps());
        List<String> ofRuminants = OF_RUMINANTS.stream()
                .filter(nutrient -> isInAny(feeds, nutrient))
                .map(Nutrient::name)
                .toList();
        if (values.isEnergyPlain() && !ofRuminants.isEmpty()) {
            warnings.add(WarningCode.RUMINANT_ENERGY.of(ofRuminants, List.of(), List.of()));
        }
        double[] energy = values.contents(Essential.ME);
        IntFunction<Quantity> density = j -> Quantity.ofBase(energy[j], Monogastric.KCAL_PER_KG);
        int[] odd = IntStream.range(0, values.isEnergyPlain() ? energy.length : 0)
                .filter(j -> isOdd(feeds.get(j), density.apply(j).value(), species))
                .toArray();
        if (odd.length > 0) {
            warnings.add(WarningCode.ENERGY_OF_ANOTHER_SPECIES.of(
                    List.of(),
                    IntStream.of(odd).mapToObj(j -> feeds.get(j).name()).toList(),
                    List.of(Quantity.of(Math.rint(density.apply(odd[0]).value()), Monogastric.KCAL_PER_KG))));
        }
        if (byPractice
                && !(isInAny(feeds, Nutrient.FAT) && (isInAny(feeds, Nutrient.CF) || isInAny(feeds, Nutrient.NDF)))) {
            warnings.add(WarningCode.KINDS_UNKNOWN.of());
        }
        return List.copyOf(warnings);
    }

    private static boolean isInAny(List<Feed> feeds, Nutrient nutrient) {
        return feeds.stream().anyMatch(feed -> feed.content(nutrient).isPresent());
    }

    private static boolean isOdd(Feed feed, double kilocalories, Species species) {
        double protein = Columns.asFed(feed, Nutrient.CP);
        double fibre = Columns.asFed(feed, Nutrient.CF);
        boolean isLean = Columns.asFed(feed, Nutrient.FAT) < 0.04;
        boolean isSoyaMeal = protein >= 0.42 && protein <= 0.5 && fibre >= 0.025 && fibre <= 0.075;
        boolean isMaize =
                protein >= 0.065 && protein <= 0.095 && fibre <= 0.03 && Columns.asFed(feed, Nutrient.FAT) >= 0.03;
        if (isMaize) {
            return kilocalories
                    < DRY_MAIZE * feed.dryMatter().map(Quantity::base).orElse(0.87);
        }
        if (isLean && isSoyaMeal) {
            return species.isPoultry() == (kilocalories > SOYA_MEAL);
        }
        return isLean
                && fibre >= (species.isPoultry() ? FIBROUS_FOR_BIRDS : FIBROUS_FOR_PIGS)
                && kilocalories > MOST_IF_FIBROUS;
    }
}
