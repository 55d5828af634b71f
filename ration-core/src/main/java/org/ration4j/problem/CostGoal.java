package org.ration4j.problem;

import org.immutables.value.Value;
import org.ration4j.feed.Measure;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.quantity.Quantity;

/**
 * Cost as one more goal, whose target is the least cost that stage 1 finds. Being cheaper is free. If the problem
 * minimises another measure, that stands in for cost here too. Each method returns a changed copy.
 */
@Value.Immutable
@ValueStyle
public abstract class CostGoal {
    CostGoal() {}

    /** A cost goal of priority 1 with one open interval of slope 1. */
    public static CostGoal weight(double weight) {
        return ImmutableCostGoal.assemble()
                .weight(weight)
                .over(Penalty.linear(1))
                .priority(1)
                .isFirm(false)
                .build();
    }

    /** The number by which its penalty is multiplied. */
    public abstract double weight();

    /** The penalty for costing more than the least cost. */
    public abstract Penalty over();

    /** Its level of priority; 1 comes first. */
    public abstract int priority();

    /** Whether an explanation must never suggest moving its outer edge. */
    public abstract boolean isFirm();

    @Value.Check
    void check() {
        Require.notNegative(weight(), "weight", "the cost goal");
        UnitCheck.priority(priority(), "the cost goal");
    }

    /** With this penalty for costing more than the least cost. */
    public final CostGoal over(Penalty penalty) {
        return ImmutableCostGoal.copyOf(this).withOver(penalty);
    }

    /** With the paper's penalty: slope 1 up to the inner edge, slope 5 up to the outer, no further. */
    public final CostGoal over(Quantity inner, Quantity outer) {
        return over(Penalty.ofEdges(inner, outer));
    }

    /** At this level of priority; 1 comes first. */
    public final CostGoal priority(int priority) {
        return ImmutableCostGoal.copyOf(this).withPriority(priority);
    }

    /** Marked as one whose outer edge an explanation must never suggest moving. */
    public final CostGoal firm() {
        return ImmutableCostGoal.copyOf(this).withIsFirm(true);
    }

    /** The plain goal that this is once the least value of the objective is known, in base units. */
    public final Goal at(Measure objective, double least) {
        return ImmutableGoal.assemble()
                .label(Label.of(objective).from(Label.Origin.COST_GOAL))
                .metric(objective)
                .target(Quantity.ofBase(least, objective.unit()))
                .weight(weight())
                .priority(priority())
                .under(Penalty.free())
                .over(over())
                .leastCostRole(Goal.Role.NONE)
                .isFirm(isFirm())
                .build();
    }
}
