package org.ration4j.problem;

import java.util.List;
import java.util.Map;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;

/**
 * What an animal is asked to yield: gain, milk or eggs. Where a problem has no ration, the highest level that has one is a
 * remedy. For models to implement.
 */
public interface Production {
    /** A word for it. Reports translate "gain" and "milk", and show any other as it is. */
    String name();

    /** What the animal is asked for, a day. */
    Quantity level();

    /** The levels for which the model holds, in base units. */
    Range range();

    /** How finely the highest level is sought, in base units; by default to the gram. */
    default double resolution() {
        return 0.001;
    }

    /** The same animal at another level. Its {@link Practice} need not be set, as that of the problem's animal is put on it. */
    Animal at(Quantity level);

    /** The same production with one of the model's own limits dropped, by that limit's name. A conflict names the one that costs most. */
    default Map<String, Production> withoutEachGuard() {
        return Map.of();
    }

    /** Sentences to add to a conflict. */
    default List<String> advice() {
        return List.of();
    }
}
