package org.ration4j.cattle;

import static org.ration4j.quantity.Quantity.percent;

import java.util.EnumMap;
import java.util.Map;
import org.ration4j.internal.Tolerances;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Penalty;
import org.ration4j.quantity.Quantity;

/** A requirement of {@link GrowingCattle} or a {@link DairyCow} that can be a goal, whose target comes from the animal. */
public enum Need {
    /** Net energy for gain, or for lactation. */
    ENERGY,
    /** Metabolisable protein. */
    PROTEIN,
    /** Calcium. */
    CALCIUM,
    /** Phosphorus. */
    PHOSPHORUS,
    /** Degradable protein as a share of microbial protein. A shortfall stays forbidden: the protein supply rests on it. */
    DEGRADABLE_PROTEIN,
    /** Effective NDF as a share of dry matter. A shortfall stays forbidden: the protein supply rests on it. */
    EFFECTIVE_FIBRE;

    /**
     * A goal without its target.
     *
     * @param weight the number by which its penalty is multiplied
     * @param under the penalty for a shortfall
     * @param over the penalty for an excess
     * @param priority its level of priority; 1 comes first
     */
    public record Aim(double weight, Penalty under, Penalty over, int priority) {
        /** The goal with this weight and these intervals, and as a minimum in stage 1. */
        Goal applyTo(Goal goal) {
            return goal.leastCostRole(Goal.Role.MIN)
                    .weight(weight)
                    .under(under)
                    .over(over)
                    .priority(priority);
        }
    }

    /**
     * The paper's weights, and its intervals for a shortfall. An excess has no wall, so stage 2 has a ration whenever stage 1
     * has. Heavy cattle cannot avoid a surplus of protein, so that counts little: it should not be cured by giving up gain.
     */
    static Map<Need, Aim> defaults() {
        Penalty shortfall = Penalty.upTo(percent(1), 1).thenUpTo(percent(5), 5);
        Aim mineral = new Aim(5, Penalty.upTo(percent(2), 1).thenUpTo(percent(20), 5), Penalty.linear(1), 1);
        return new EnumMap<>(Map.of(
                ENERGY,
                new Aim(70, shortfall, Penalty.upTo(percent(1), 1).thenBeyond(5), 1),
                PROTEIN,
                new Aim(100, shortfall, Penalty.linear(0.1), 1),
                CALCIUM,
                mineral,
                PHOSPHORUS,
                mineral));
    }

    /** Which of energy and protein allows less; energy if they allow the same. */
    static Need thatLimits(Quantity byEnergy, Quantity byProtein) {
        return byProtein.base() < byEnergy.base() * (1 - Tolerances.EVALUATION) ? PROTEIN : ENERGY;
    }
}
