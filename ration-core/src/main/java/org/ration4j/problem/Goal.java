package org.ration4j.problem;

import java.util.Optional;
import org.immutables.value.Value;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Labelled;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * A target that may be missed at a penalty. Both sides are free until they are given one. Each method returns a
 * changed copy.
 *
 * <pre>{@code
 * Goal.on(total(ME), megajoules(56.3)).weight(70).under(percent(1), percent(5)).over(percent(1), percent(10))
 * }</pre>
 *
 * <p>Deviations count as fractions of the target. A target of zero has no fractions: its penalised sides become hard,
 * unless it is given a {@link #scale(Quantity)}.
 */
public abstract class Goal {
    Goal() {}

    /** Keeps the label out of the public API. */
    @Value.Immutable
    @ValueStyle
    abstract static class AbstractGoal extends Goal implements Labelled {
        @Override
        public abstract Label label();
    }

    abstract Label label();

    /** What a goal becomes in the least-cost stage: a limit at its target, or nothing. */
    public enum Role {
        /** A minimum. */
        MIN,
        /** A maximum. */
        MAX,
        /** An exact limit. */
        EXACT,
        /** No limit. */
        NONE
    }

    /** A goal of weight 1 and priority 1, named after what it is on. */
    public static Goal on(Metric metric, Quantity target) {
        Penalty free = Penalty.free();
        return ImmutableGoal.assemble()
                .label(Label.of(metric))
                .metric(metric)
                .target(target)
                .weight(1)
                .priority(1)
                .under(free)
                .over(free)
                .isFirm(false)
                .build();
    }

    /** A goal on a ratio, with a plain quotient as its target. */
    public static Goal on(Ratio ratio, double target) {
        return on(ratio, Quantity.of(target, Unit.ONE));
    }

    /** The name, which is unique among the goals of a problem. */
    public String name() {
        return label().toString();
    }

    /** What the goal is on. */
    public abstract Metric metric();

    /** The target, per head and day or per batch. */
    public abstract Quantity target();

    /** The number by which its penalty is multiplied. */
    public abstract double weight();

    /** Its level: no penalty at level 1 is ever traded for one at level 2. */
    public abstract int priority();

    /** The penalty for a shortfall. */
    public abstract Penalty under();

    /** The penalty for an excess. */
    public abstract Penalty over();

    /** What deviations are fractions of, if not of the target. */
    public abstract Optional<Quantity> scale();

    /** Its role in the least-cost stage, if the user has chosen one. See {@link #leastCostLimit()}. */
    public abstract Optional<Role> leastCostRole();

    /** Whether an explanation must never suggest moving its target or its outer edges. */
    public abstract boolean isFirm();

    @Value.Check
    void check() {
        Require.name(name(), "a goal");
        UnitCheck.value(target(), metric(), "target", name());
        Require.notNegative(weight(), "weight", name());
        UnitCheck.priority(priority(), name());
        scale().ifPresent(scale -> UnitCheck.positive(scale, metric().unit(), "scale", name()));
    }

    /** With this weight, zero or more. */
    public final Goal weight(double weight) {
        return copy().withWeight(weight);
    }

    /** At this level of lexicographic priority; 1 comes first. */
    public final Goal priority(int priority) {
        return copy().withPriority(priority);
    }

    /** With another target. */
    public final Goal target(Quantity target) {
        return copy().withTarget(target);
    }

    /** With this penalty for a shortfall. */
    public final Goal under(Penalty penalty) {
        return copy().withUnder(penalty);
    }

    /** With the paper's penalty for a shortfall: slope 1 up to the inner edge, slope 5 up to the outer, no further. */
    public final Goal under(Quantity inner, Quantity outer) {
        return under(edges(inner, outer));
    }

    /** With this penalty for an excess. */
    public final Goal over(Penalty penalty) {
        return copy().withOver(penalty);
    }

    /** With the paper's penalty for an excess: slope 1 up to the inner edge, slope 5 up to the outer, no further. */
    public final Goal over(Quantity inner, Quantity outer) {
        return over(edges(inner, outer));
    }

    private Penalty edges(Quantity inner, Quantity outer) {
        try {
            return Penalty.ofEdges(inner, outer);
        } catch (BadInput e) {
            throw Require.bad("Goal '%s': %s", name(), String.valueOf(e.getMessage()));
        }
    }

    /** With deviations and edges counted as fractions of this quantity, not of the target. */
    public final Goal scale(Quantity scale) {
        return copy().withScale(scale);
    }

    /** With this role in the least-cost stage. */
    public final Goal leastCostRole(Role role) {
        return copy().withLeastCostRole(role);
    }

    /** Under another name. */
    public final Goal named(String name) {
        return copy().withLabel(label().renamed(name));
    }

    /** Marked as one whose target and outer edges an explanation must never suggest moving. */
    public final Goal firm() {
        return copy().withIsFirm(true);
    }

    /** What a deviation of 100 % amounts to, in base units: the scale, or else the size of the target. */
    public final double fullDeviation() {
        return Math.abs(scale().orElse(target()).base());
    }

    /**
     * The limit that stands for it in the least-cost stage. Unless a role is chosen, that is a maximum at the target
     * if excess is forbidden or shortfall is free, and otherwise a minimum.
     */
    @Value.Derived
    @Value.Auxiliary
    public Optional<Limit> leastCostLimit() {
        Role role = leastCostRole().orElse(over().wall() == 0 || under().isFree() ? Role.MAX : Role.MIN);
        check(); // Derived values come first, and an error should speak of the goal.
        Optional<Quantity> target = Optional.of(target());
        return limit(
                Stage.LEAST_COST,
                target.filter(unused -> role == Role.MIN || role == Role.EXACT),
                target.filter(unused -> role == Role.MAX || role == Role.EXACT));
    }

    /** Its outer edges, as a limit of the goal stage; empty if both sides are open. */
    @Value.Lazy
    public Optional<Limit> edges() {
        return limit(
                Stage.GOALS,
                edge(under(), -1).filter(edge -> edge.value() >= 0 || !UnitCheck.neverNegative(metric())),
                edge(over(), 1));
    }

    private Optional<Quantity> edge(Penalty side, int direction) {
        double wall = fullDeviation() == 0 && !side.isFree() ? 0 : side.wall();
        double reach = Math.abs(scale().orElse(target()).in(target().unit()));
        return Double.isInfinite(wall)
                ? Optional.empty()
                : Optional.of(Quantity.of(target().value() + direction * wall * reach, target().unit()));
    }

    private Optional<Limit> limit(Stage stage, Optional<Quantity> min, Optional<Quantity> max) {
        return min.isEmpty() && max.isEmpty()
                ? Optional.empty()
                : Optional.of(ImmutableLimit.assemble()
                        .label(label())
                        .metric(metric())
                        .min(min)
                        .max(max)
                        .stage(stage)
                        .isFirm(isFirm())
                        .build());
    }

    private ImmutableGoal copy() {
        return (ImmutableGoal) this;
    }
}
