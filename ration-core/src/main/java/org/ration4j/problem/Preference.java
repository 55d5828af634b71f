package org.ration4j.problem;

import org.immutables.value.Value;
import org.ration4j.feed.Measure;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Labelled;

/**
 * A wish without a target: "as much of this silage as you can". The goal stage finds the best and the worst value
 * that its limits and edges allow. The penalty then runs from 0 at the best to the weight at the worst. If there is no
 * worst, the distance counts as a fraction of the best value. Each method returns a changed copy.
 */
public abstract class Preference {
    Preference() {}

    /** Keeps the label out of the public API. */
    @Value.Immutable
    @ValueStyle
    abstract static class AbstractPreference extends Preference implements Labelled {
        @Override
        public abstract Label label();
    }

    abstract Label label();

    /** As much as possible, at weight 1 and priority 1. */
    public static Preference most(Measure measure) {
        return of(measure, true);
    }

    /** As little as possible, at weight 1 and priority 1. */
    public static Preference least(Measure measure) {
        return of(measure, false);
    }

    private static Preference of(Measure measure, boolean most) {
        return ImmutablePreference.assemble()
                .label(Label.phrase(most ? "most" : "least", Label.of(measure)))
                .measure(measure)
                .wantsMost(most)
                .weight(1)
                .priority(1)
                .build();
    }

    /** The name, which is unique among the goals and preferences of a problem. */
    public String name() {
        return label().toString();
    }

    /** What it is on. */
    public abstract Measure measure();

    /** Whether more is better. */
    public abstract boolean wantsMost();

    /** The penalty at the worst attainable value. */
    public abstract double weight();

    /** Its level of priority; 1 comes first. */
    public abstract int priority();

    @Value.Check
    void check() {
        Require.name(name(), "a preference");
        Require.notNegative(weight(), "weight", name());
        UnitCheck.priority(priority(), name());
    }

    /** With this weight, zero or more. */
    public final Preference weight(double weight) {
        return copy().withWeight(weight);
    }

    /** At this level of priority; 1 comes first. */
    public final Preference priority(int priority) {
        return copy().withPriority(priority);
    }

    /** Under another name. */
    public final Preference named(String name) {
        return copy().withLabel(Label.text(name));
    }

    private ImmutablePreference copy() {
        return (ImmutablePreference) this;
    }
}
