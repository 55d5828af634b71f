package org.ration4j.internal.plausibility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Traces;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Some feeds, seen nutrient by nutrient. Contents are in base units per kg of dry matter, or as fed if that is unknown. */
public final class Analyses {
    /** Above this share, an amino acid is there as the pure substance. */
    static final double PURE_AMINO_ACID = 0.2;

    private static final Unit ENERGY = Unit.MEGAJOULE;

    private final List<Feed> feeds;
    private final List<Nutrient> nutrients;
    private final double middlePrice;
    private final BitSet ordinary = new BitSet();

    /** Of these feeds. */
    public Analyses(List<Feed> feeds) {
        this.feeds = feeds;
        Set<Nutrient> all = new LinkedHashSet<>();
        feeds.forEach(feed -> all.addAll(feed.nutrients()));
        this.nutrients = List.copyOf(all);
        this.middlePrice = median(feeds.stream().flatMapToDouble(feed -> feed.pricePerKg().stream()));
        markOrdinary();
    }

    private void markOrdinary() {
        double[] protein = of(Nutrient.CP);
        // A whole column of protein in the wrong unit must not hide the other columns that share its fault.
        double middle = median(Arrays.stream(protein).filter(share -> share > 0));
        double scale =
                middle < 0.01 ? 100 : middle > 1 && each(j -> protein[j] > 0).count() > 2 ? 0.1 : 1;
        each(j -> scale * protein[j] >= 0.02 && scale * protein[j] <= 0.95).forEach(ordinary::set);
        for (Nutrient nutrient : nutrients) {
            if (is(nutrient, Family.ENERGY)) {
                double[] energy = of(nutrient);
                each(j -> Double.isNaN(protein[j]) && energy[j] >= 3 && energy[j] <= 22)
                        .forEach(ordinary::set);
            }
        }
        for (Nutrient nutrient : nutrients) {
            if (is(nutrient, Family.AMINO) || is(nutrient, Family.MINERAL)) {
                double[] content = of(nutrient);
                each(j -> content[j] >= PURE_AMINO_ACID && !(protein[j] < 0.4 && is(nutrient, Family.AMINO)))
                        .forEach(ordinary::clear);
            }
        }
    }

    /** What is known of a nutrient, or of the one that it is a form of, if it is measured as that is. */
    public static Optional<UsualNutrient> usual(Nutrient nutrient) {
        boolean energy = nutrient.unit().convertsTo(ENERGY);
        return UsualNutrient.resembling(nutrient.name())
                .or(() -> energy ? UsualNutrient.named("Energy") : Optional.empty())
                .filter(usual -> nutrient.unit()
                        .convertsTo(
                                switch (usual.family()) {
                                    case ENERGY -> ENERGY;
                                    case VITAMIN -> Unit.INTERNATIONAL_UNIT;
                                    default -> Unit.GRAM;
                                }));
    }

    /** Whether a nutrient is of this family. */
    public static boolean is(Nutrient nutrient, Family family) {
        return usual(nutrient).filter(usual -> usual.family() == family).isPresent();
    }

    /** The feeds. */
    public List<Feed> feeds() {
        return feeds;
    }

    /** The nutrients of any feed. */
    public List<Nutrient> nutrients() {
        return nutrients;
    }

    /** Each feed's content; NaN where it is unknown, and in feeds with matrix values. */
    public double[] of(Nutrient nutrient) {
        double[] contents = new double[feeds.size()];
        for (int j = 0; j < contents.length; j++) {
            Feed feed = feeds.get(j);
            Content content = feed.content(nutrient).orElse(null);
            contents[j] = content == null || feed.hasMatrixValues()
                    ? Double.NaN
                    : content.mean().base() / (content.basis() == Basis.AS_FED ? dryShare(feed) : 1);
        }
        return contents;
    }

    /** A dry matter of 1 % or less is a slip of its own, and is not held against the contents. */
    static double dryShare(Feed feed) {
        double share = feed.dryMatter().isPresent() ? feed.dryMatter().get().base() : 1;
        return share > 0.01 ? share : 1;
    }

    /** The middle price per kg as fed; NaN without prices. */
    double middlePrice() {
        return middlePrice;
    }

    /** Whether a feed costs no more than a few times the middle one, as those that are fed in bulk do. */
    public boolean isCheap(int feed) {
        return feeds.get(feed).pricePerKg().orElse(Double.NaN) <= 2.5 * middlePrice;
    }

    /** Whether all of a feed's contents are as small as those of water. */
    boolean holdsOnlyTraces(int feed) {
        return feeds.get(feed).nutrients().stream()
                .map(nutrient -> written(nutrient, feed))
                .allMatch(mean -> Traces.isTrace(mean.base(), mean.unit().dimension()));
    }

    /** A feed's content as it was written. */
    Quantity written(Nutrient nutrient, int feed) {
        return feeds.get(feed).content(nutrient).orElseThrow().mean();
    }

    /** Whether a feed is a forage, grain, meal or the like, and no oil, salt, premix or pure substance. */
    public boolean isOrdinary(int feed) {
        return ordinary.get(feed);
    }

    /** The positions of the feeds that pass a test. */
    public IntStream each(IntPredicate test) {
        return IntStream.range(0, feeds.size()).filter(test);
    }

    /** The names of the feeds at these positions. */
    public List<String> names(int... positions) {
        return Arrays.stream(positions).mapToObj(j -> feeds.get(j).name()).toList();
    }

    /** The middle value, or the higher of two; NaN if there is none. */
    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
