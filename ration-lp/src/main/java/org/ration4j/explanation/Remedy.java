package org.ration4j.explanation;

import java.util.List;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Plan;
import org.ration4j.quantity.Quantity;

/**
 * Changes that together give a ration.
 *
 * @param changes the changes
 * @param plan the problem with the changes made, as a plan of its period or of the periods that are tied together
 * @param rations what the stage then gives for each of those periods
 */
public record Remedy(List<Change> changes, Plan plan, List<Ration> rations) {
    /** Copies the lists. */
    public Remedy {
        changes = List.copyOf(changes);
        rations = List.copyOf(rations);
    }

    /** The sum of the changes, each as a fraction of its bound. */
    public double size() {
        return changes.stream().mapToDouble(Change::size).sum();
    }

    /**
     * A bound moved just far enough.
     *
     * @param bound the bound as it is
     * @param to where it has to go, in the same unit
     */
    public record Change(Bound bound, Quantity to) {
        /** The move as a fraction of the bound; 1 for a bound of zero. */
        public double size() {
            return bound.value().value() == 0
                    ? 1
                    : Math.abs(to.base() / bound.value().base() - 1);
        }
    }
}
