package org.ration4j.feed;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ration4j.quantity.Unit;

/**
 * One term of a {@link Measure}, for code that has to take a measure apart, as a file writer does.
 *
 * @param weight the plain number that it is multiplied by
 * @param kind what is summed
 * @param nutrient the nutrient, if that is what is summed
 * @param feed the name of the only feed that counts; empty for any
 * @param group the only group that counts; empty for any
 */
public record Term(
        double weight, Kind kind, Optional<Nutrient> nutrient, Optional<String> feed, Optional<String> group) {
    /** What a term sums over the feeds. */
    public enum Kind {
        /** A nutrient. */
        NUTRIENT,
        /** Dry matter. */
        DRY_MATTER,
        /** Mass as fed. */
        AS_FED,
        /** Cost. */
        COST
    }

    Unit unit() {
        return switch (kind) {
            case NUTRIENT -> nutrient.orElseThrow().unit();
            case DRY_MATTER, AS_FED -> Unit.KILOGRAM;
            case COST -> Unit.MONEY;
        };
    }

    /** Whether this feed counts in the term. */
    public boolean counts(Feed candidate) {
        return (feed.isEmpty() || feed.get().equals(candidate.name()))
                && (group.isEmpty() || candidate.groups().contains(group.get()));
    }

    /**
     * What one kg of a feed as fed adds to the term, in base units; empty if the content or price is unknown.
     *
     * @throws IllegalArgumentException if it takes the feed's dry matter, and that is unknown
     */
    public OptionalDouble perKg(Feed source) {
        if (!counts(source)) {
            return OptionalDouble.of(0);
        }
        double value =
                switch (kind) {
                    case NUTRIENT -> content(source);
                    case DRY_MATTER -> source.share(Basis.DRY_MATTER);
                    case AS_FED -> 1;
                    case COST -> source.pricePerKg().orElse(Double.NaN) * source.putOut();
                };
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(weight * value);
    }

    private double content(Feed source) {
        Contents contents = source.contents();
        int index = contents.find(nutrient.orElseThrow());
        return index < 0
                ? (source.isWater() ? 0 : Double.NaN)
                : contents.mean(index).base() * source.share(contents.basis(index));
    }
}
