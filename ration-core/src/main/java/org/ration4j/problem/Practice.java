package org.ration4j.problem;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.quantity.Quantity;

/**
 * How an {@link Animal} is fed beyond its equations: within bands such as "most urea" and "least forage", which keep its
 * ration one that people would really feed. Each method that takes a value returns a changed copy.
 *
 * <pre>{@code
 * cow.animal().practice(Practice.usual().with("most straw", percent(2), percent(5)).without("most P"))
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class Practice {
    Practice() {}

    /**
     * The two levels of a band.
     *
     * @param aim where the ration should be
     * @param bound how far it may go without a warning
     */
    public record Levels(Quantity aim, Quantity bound) {}

    /** The bands of the animal's species, as the manual prints them. */
    public static Practice usual() {
        return ImmutablePractice.assemble().isNone(false).build();
    }

    /** The model's equations and guards alone. Cap each feed yourself, or the ration may be absurd. */
    public static Practice none() {
        return ImmutablePractice.assemble().isNone(true).build();
    }

    /** Whether this is {@link #none()}. */
    public abstract boolean isNone();

    /** The bands that were moved, by name. */
    public abstract Map<String, Levels> moved();

    /** The names of the bands that were dropped. */
    public abstract Set<String> dropped();

    @Value.Check
    void check() {
        if (isNone() && !(moved().isEmpty() && dropped().isEmpty())) {
            throw Require.bad("Without practice there is no band to move or drop; start from the usual practice");
        }
    }

    /** With the band of this name at other levels. */
    public final Practice with(String band, Quantity aim, Quantity bound) {
        Map<String, Levels> moved = new LinkedHashMap<>(moved());
        moved.put(band, new Levels(aim, bound));
        return ImmutablePractice.copyOf(this)
                .withMoved(moved)
                .withDropped(
                        dropped().stream().filter(other -> !other.equals(band)).toList());
    }

    /** Without the band of this name. */
    public final Practice without(String band) {
        Map<String, Levels> moved = new LinkedHashMap<>(moved());
        moved.remove(band);
        return ImmutablePractice.copyOf(this)
                .withMoved(moved)
                .withDropped(Stream.concat(dropped().stream(), Stream.of(band)).toList());
    }
}
