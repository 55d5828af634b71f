package org.ration4j.feed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** A feed's contents in parallel arrays: a table of 20,000 feeds and 100 nutrients has to fit a small heap. */
final class Contents {
    private static final Comparator<Nutrient> ORDER = Contents::compare;

    private final Nutrient[] nutrients;
    private final boolean hasAliases;
    private final boolean hasTwins;
    private final double[] means;
    private final Unit[] units;
    private final BitSet inDryMatter = new BitSet();
    private final Map<Nutrient, Quantity> deviations;

    Contents(Map<Nutrient, Content> contents) {
        nutrients = contents.keySet().toArray(new Nutrient[0]);
        Arrays.sort(nutrients, ORDER);
        hasAliases =
                Arrays.stream(nutrients).anyMatch(nutrient -> nutrient.alias().isPresent());
        hasTwins = hasAliases && Arrays.stream(nutrients).anyMatch(Nutrient::isTwin);
        means = new double[nutrients.length];
        units = new Unit[nutrients.length];
        Map<Nutrient, Quantity> spreads = new HashMap<>();
        for (int i = 0; i < nutrients.length; i++) {
            Content content = Objects.requireNonNull(contents.get(nutrients[i]));
            means[i] = content.mean().value();
            units[i] = content.mean().unit();
            inDryMatter.set(i, content.basis() == Basis.DRY_MATTER);
            if (content.standardDeviation().value() != 0) {
                spreads.put(nutrients[i], content.standardDeviation());
            }
        }
        deviations = Map.copyOf(spreads);
    }

    /** Written out, as every look at a content goes through it. */
    private static int compare(Nutrient one, Nutrient other) {
        if (one.identity().hashCode() != other.identity().hashCode()) {
            return Integer.compare(one.identity().hashCode(), other.identity().hashCode());
        }
        return one.identity().equals(other.identity())
                ? one.dimension().compareTo(other.dimension())
                : one.identity().compareTo(other.identity());
    }

    List<Nutrient> nutrients() {
        return Arrays.stream(nutrients)
                .sorted(Comparator.comparing(Nutrient::name))
                .toList();
    }

    /** The position of a nutrient; negative if its content is unknown. */
    int find(Nutrient nutrient) {
        int index = Arrays.binarySearch(nutrients, nutrient, ORDER);
        for (int i = 0; (index < 0 ? hasAliases : hasTwins) && i < nutrients.length; i++) {
            if ((index < 0 || nutrients[i].isTwin())
                    && nutrients[i].alias().filter(nutrient.name()::equals).isPresent()
                    && nutrients[i].dimension().equals(nutrient.dimension())) {
                return i;
            }
        }
        return index;
    }

    Quantity mean(int index) {
        return Quantity.of(means[index], units[index]);
    }

    Basis basis(int index) {
        return inDryMatter.get(index) ? Basis.DRY_MATTER : Basis.AS_FED;
    }

    Content content(int index) {
        return new Content(
                mean(index), basis(index), deviations.getOrDefault(nutrients[index], Quantity.of(0, units[index])));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contents that
                && Arrays.equals(nutrients, that.nutrients)
                && Arrays.equals(means, that.means)
                && Arrays.equals(units, that.units)
                && inDryMatter.equals(that.inDryMatter)
                && deviations.equals(that.deviations);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(nutrients) + Arrays.hashCode(means);
    }
}
