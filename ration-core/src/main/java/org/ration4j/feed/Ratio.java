package org.ration4j.feed;

import java.util.List;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Labelled;
import org.ration4j.quantity.Unit;

/** One measure per another: fibre as a share of dry matter, Ca:P, the share of forage. Made by {@link Measure#per}. */
public abstract non-sealed class Ratio implements Metric {
    Ratio() {}

    /** Keeps the label out of the public API. */
    @Value.Immutable
    @ValueStyle
    abstract static class AbstractRatio extends Ratio implements Labelled {
        @Override
        @Value.Default
        @Value.Auxiliary
        public Label label() {
            return Label.phrase("per", numerator().label(), denominator().label());
        }
    }

    /** What is divided. */
    @Value.Parameter
    public abstract Measure numerator();

    /** What it is divided by. Where this is zero, the ratio is undefined. */
    @Value.Parameter
    public abstract Measure denominator();

    @Value.Check
    void check() {
        if (numerator().constant() != 0 || denominator().constant() != 0) {
            throw Require.bad("The ratio %s has a constant term; limit the measure itself instead", name());
        }
    }

    @Override
    public final String name() {
        return Label.of(this).toString();
    }

    @Override
    @Value.Derived
    @Value.Auxiliary
    public Unit unit() {
        Unit top = numerator().unit();
        Unit bottom = denominator().unit();
        return top.convertsTo(bottom) ? Unit.ONE : top.per(bottom);
    }

    @Override
    public final List<Measure> measures() {
        return List.of(numerator(), denominator());
    }

    @Override
    public final String toString() {
        return name();
    }
}
