package org.ration4j.explanation;

import java.util.List;
import java.util.OptionalDouble;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Tolerances;

/**
 * The least nutritional penalty that each cost can buy: a convex, falling line through the corners.
 *
 * @param corners from the cheapest ration within the goals' intervals to the best balanced one
 */
public record CostOfBalance(List<Corner> corners) {
    /** Copies the list. */
    public CostOfBalance {
        corners = List.copyOf(corners);
    }

    /** The least penalty within this cost; empty if no ration within the intervals is so cheap. */
    public OptionalDouble penaltyAt(double cost) {
        Corner left = corners.get(0);
        if (cost < left.cost() - Tolerances.EVALUATION * Math.abs(left.cost())) {
            return OptionalDouble.empty();
        }
        for (Corner right : corners) {
            if (cost < right.cost() && cost > left.cost()) {
                double share = (cost - left.cost()) / (right.cost() - left.cost());
                return OptionalDouble.of(left.penalty() + share * (right.penalty() - left.penalty()));
            }
            left = cost >= right.cost() ? right : left;
        }
        return OptionalDouble.of(left.penalty());
    }

    /**
     * A point at which the line bends. A mix of two neighbouring corners' rations lies on the line between them.
     *
     * @param cost the ration's cost, or the value of what stands in for cost, in base units
     * @param penalty its penalty without the cost goal's
     * @param ration the ration
     */
    public record Corner(double cost, double penalty, Ration ration) {}
}
