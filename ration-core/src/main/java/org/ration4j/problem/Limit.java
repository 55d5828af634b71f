package org.ration4j.problem;

import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Term;
import org.ration4j.internal.Require;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Labelled;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * A hard minimum and/or maximum, per head and day or per batch. Each method returns a changed copy.
 *
 * <pre>{@code
 * Limit.on(amountOf(hay)).atMost(kilograms(2))
 * Limit.on(total(CF).per(dryMatter())).atLeast(percent(18))
 * Limit.on(total(CA).per(total(P))).between(1.5, 2).onlyIn(Stage.GOALS)
 * }</pre>
 */
public abstract class Limit {
    Limit() {}

    /** Keeps the label out of the public API. */
    @Value.Immutable
    @ValueStyle
    abstract static class AbstractLimit extends Limit implements Labelled {
        @Override
        public abstract Label label();
    }

    abstract Label label();

    /** Starts a limit, named after what it limits. It needs a bound or a step before it goes into a problem. */
    public static Limit on(Metric metric) {
        return ImmutableLimit.assemble()
                .label(Label.of(metric))
                .metric(metric)
                .isFirm(false)
                .build();
    }

    /** The name, which is unique among the limits of a problem. */
    public String name() {
        return label().toString();
    }

    /** What is limited. */
    public abstract Metric metric();

    /** The minimum. */
    public abstract Optional<Quantity> min();

    /** The maximum. */
    public abstract Optional<Quantity> max();

    /** The only stage in which it holds; empty for both. */
    public abstract Optional<Stage> stage();

    /** Whether an explanation must never suggest relaxing it. */
    public abstract boolean isFirm();

    /** The probability with which it must hold when contents vary; empty if it holds for the mean contents. */
    public abstract Optional<Quantity> confidence();

    /** The mass of which the amount must be a whole multiple. */
    public abstract Optional<Quantity> step();

    /** The least mass that may be used, unless none is. */
    public abstract Optional<Quantity> minIfUsed();

    /** The most feeds that may be used, out of those that its measure counts. */
    public final OptionalInt maxFeeds() {
        return feedCount();
    }

    abstract OptionalInt feedCount();

    @Value.Check
    void check() {
        Require.name(name(), "a limit");
        min().ifPresent(min -> UnitCheck.value(min, metric(), "minimum", name()));
        max().ifPresent(max -> UnitCheck.value(max, metric(), "maximum", name()));
        if (min().isPresent()
                && max().isPresent()
                && min().get().base() > max().get().base()
                && !isExact()) {
            throw Require.bad(
                    "The minimum of '%s', %s, is above its maximum, %s; swap them or correct one",
                    name(), min().get(), max().get());
        }
        confidence().ifPresent(this::checkConfidence);
        step().ifPresent(step -> checkWeighing(step, "step"));
        minIfUsed().ifPresent(least -> checkWeighing(least, "minimum if used"));
        maxFeeds().ifPresent(this::checkCount);
    }

    private void checkCount(int count) {
        Require.positive(count, "greatest number of feeds", "'" + name() + "'");
        if (!(metric() instanceof Measure measure)
                || !measure.terms().stream()
                        .allMatch(term -> term.group().or(term::feed).isPresent())) {
            throw Require.bad(
                    "'%s' has a greatest number of feeds but is not on the amount of a group; put it on a limit that is, or on the problem",
                    name());
        }
    }

    private void checkConfidence(Quantity confidence) {
        double chance =
                UnitCheck.unit(confidence, Unit.PERCENT, "confidence", name()).base();
        if (chance < 0.5 || chance > 0.9999) {
            throw Require.bad("The confidence of '%s' is %s; give from 50 %% to 99.99 %%", name(), confidence);
        }
    }

    private void checkWeighing(Quantity mass, String what) {
        boolean oneFeed = metric() instanceof Measure measure
                && measure.constant() == 0
                && measure.unit().convertsTo(Unit.KILOGRAM)
                && measure.terms().size() == 1
                && measure.terms().stream()
                        .allMatch(term -> term.feed().or(term::group).isPresent()
                                && term.weight() > 0
                                && (term.kind() == Term.Kind.AS_FED || term.kind() == Term.Kind.DRY_MATTER));
        if (!oneFeed) {
            throw Require.bad(
                    "'%s' has a %s but is not on the amount of one feed or group; put it on a limit that is",
                    name(), what);
        }
        UnitCheck.positive(mass, Unit.KILOGRAM, what, name());
    }

    /** With this minimum. */
    public final Limit atLeast(Quantity min) {
        return copy().withMin(min);
    }

    /** With this minimum of a ratio, as a plain quotient. */
    public final Limit atLeast(double min) {
        return atLeast(Quantity.of(min, Unit.ONE));
    }

    /** With this maximum. */
    public final Limit atMost(Quantity max) {
        return copy().withMax(max);
    }

    /** With this maximum of a ratio, as a plain quotient. */
    public final Limit atMost(double max) {
        return atMost(Quantity.of(max, Unit.ONE));
    }

    /** With this minimum and maximum. */
    public final Limit between(Quantity min, Quantity max) {
        return ImmutableLimit.assemble().from(this).min(min).max(max).build();
    }

    /** With this minimum and maximum of a ratio, as plain quotients. */
    public final Limit between(double min, double max) {
        return between(Quantity.of(min, Unit.ONE), Quantity.of(max, Unit.ONE));
    }

    /** With this as both minimum and maximum. */
    public final Limit exactly(Quantity value) {
        return between(value, value);
    }

    /** With one side, or both for {@link Side#EXACT}, at this value. */
    public final Limit with(Side side, Quantity value) {
        return switch (side) {
            case MIN -> atLeast(value);
            case MAX -> atMost(value);
            case EXACT -> exactly(value);
        };
    }

    /** Under another name. */
    public final Limit named(String name) {
        return copy().withLabel(label().renamed(name));
    }

    /** Switched off in the other stage. */
    public final Limit onlyIn(Stage stage) {
        return copy().withStage(stage);
    }

    /** Marked as one that an explanation must never suggest relaxing. */
    public final Limit firm() {
        return copy().withIsFirm(true);
    }

    /** As a chance constraint: holding, both sides together, with this probability, from 50 % to 99.99 %, when contents vary. */
    public final Limit confidence(Quantity probability) {
        return copy().withConfidence(probability);
    }

    /** As an integrality constraint: with the amount of its one feed a whole multiple of this mass: a bag, or the scale's resolution. On a group, it holds for each of its feeds. */
    public final Limit step(Quantity mass) {
        return copy().withStep(mass);
    }

    /** As a semi-continuous constraint: with its one feed either left out or used at this mass or more. On a group, it holds for each of its feeds. */
    public final Limit minIfUsed(Quantity mass) {
        return copy().withMinIfUsed(mass);
    }

    /** As a cardinality constraint: with at most so many feeds used out of its group, as in {@code Limit.on(amountOfGroup("forage")).maxFeeds(1)}. */
    public final Limit maxFeeds(int count) {
        return copy().withFeedCount(count);
    }

    /** Whether it holds in this stage. */
    public final boolean appliesIn(Stage stage) {
        return stage().isEmpty() || stage().get() == stage;
    }

    /** Whether minimum and maximum are the same, but for rounding in the conversion of units. */
    public final boolean isExact() {
        return min().isPresent()
                && max().isPresent()
                && Math.abs(max().get().base() - min().get().base())
                        <= Tolerances.NOISE * Math.abs(min().get().base());
    }

    /** The unit that it was written in, in which results are given. */
    public final Unit unit() {
        return min().or(this::max)
                .or(this::step)
                .or(this::minIfUsed)
                .map(Quantity::unit)
                .orElseGet(metric()::unit);
    }

    private ImmutableLimit copy() {
        return (ImmutableLimit) this;
    }
}
