package org.ration4j.internal.plausibility;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** Finds a price per tonne among prices per kg, and the other way round. */
final class PricePlausibility {
    /** "About a thousand times", given that a cheap feed costs a fifth of the middle one. */
    private static final double FAR = 150;

    /** An ordinary feed is out of line sooner, and so is any that is too cheap: plasma and yeast cost 25 times what grain does. */
    private static final double FAR_IF_ORDINARY = 50;

    private final Analyses analyses;

    /** Per kg of dry matter. */
    private final double[] prices;

    PricePlausibility(Analyses analyses) {
        this.analyses = analyses;
        this.prices = analyses.feeds().stream()
                .mapToDouble(feed -> feed.pricePerKg().orElse(0) / Analyses.dryShare(feed))
                .toArray();
    }

    List<Warning> warnings() {
        int[] priced = analyses.each(j -> prices[j] > 0 && !mayCostAnything(j)).toArray();
        int[] ordinary = Arrays.stream(priced).filter(analyses::isOrdinary).toArray();
        List<Integer> sorted = Arrays.stream(ordinary.length >= 3 ? ordinary : priced)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> prices[j]))
                .toList();
        if (sorted.size() < 2) {
            return List.of();
        }
        int middle = sorted.get((sorted.size() - 1) / 2);
        return Arrays.stream(priced)
                .filter(j -> prices[j] / prices[middle] > (analyses.isOrdinary(j) ? FAR_IF_ORDINARY : FAR)
                        || prices[middle] / prices[j] > FAR_IF_ORDINARY)
                .mapToObj(j ->
                        WarningCode.PRICE_OFF_SCALE.of(List.of(), analyses.names(j), List.of(asFed(j), asFed(middle))))
                .toList();
    }

    private Quantity asFed(int feed) {
        return Quantity.of(analyses.feeds().get(feed).pricePerKg().orElseThrow(), Unit.ONE);
    }

    /** Enzymes, vitamins, trace elements and premixes are rightly dear, and water is rightly cheap. */
    private boolean mayCostAnything(int position) {
        Feed feed = analyses.feeds().get(position);
        List<Nutrient> held = feed.nutrients().stream()
                .filter(nutrient -> analyses.written(nutrient, position).value() > 0)
                .toList();
        boolean fortified = held.stream()
                .anyMatch(nutrient -> Analyses.usual(nutrient)
                        .filter(usual -> usual.family() == Family.TRACE || usual.family() == Family.VITAMIN)
                        .filter(usual -> analyses.written(nutrient, position).base()
                                > usual.diet().to())
                        .isPresent());
        boolean water = feed.dryMatter().filter(share -> share.value() == 0).isPresent();
        return water
                || (!analyses.isOrdinary(position)
                        && (fortified
                                || feed.hasMatrixValues()
                                || (held.isEmpty() && !analyses.nutrients().isEmpty())));
    }
}
