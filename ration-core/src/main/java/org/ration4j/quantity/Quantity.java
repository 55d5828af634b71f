package org.ration4j.quantity;

import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.UnitHint;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.Words;

/**
 * A number with its unit. It keeps the unit it was written in, so 1 kg does not equal 1,000 g.
 *
 * <p>The feed, limit or goal that takes a quantity checks it, so that an error can name the owner of a NaN.
 */
@Value.Immutable
@ValueStyle
public abstract class Quantity {
    Quantity() {}

    /** So many of this unit. */
    public static Quantity of(double value, Unit unit) {
        return ImmutableQuantity.construct(value + 0.0, unit); // Adding zero turns -0.0 into 0.0.
    }

    /** The quantity that is so many base units (kg, MJ, 1), expressed in the given unit. */
    public static Quantity ofBase(double baseValue, Unit unit) {
        return of(baseValue * unit.parts() / unit.size(), unit);
    }

    /** From text such as {@code 56.3 MJ}, {@code 18 %} or {@code 40 mg/100 g}, with the units that files know. */
    public static Quantity parse(String text) {
        return QuantityParser.parse(text);
    }

    /** A mass in kg. */
    public static Quantity kilograms(double value) {
        return of(value, Unit.KILOGRAM);
    }

    /** A mass in g. */
    public static Quantity grams(double value) {
        return of(value, Unit.GRAM);
    }

    /** A mass in mg. */
    public static Quantity milligrams(double value) {
        return of(value, Unit.MILLIGRAM);
    }

    /** A mass in metric tonnes. */
    public static Quantity tonnes(double value) {
        return of(value, Unit.TONNE);
    }

    /** An energy in MJ. */
    public static Quantity megajoules(double value) {
        return of(value, Unit.MEGAJOULE);
    }

    /** An energy in Mcal. */
    public static Quantity megacalories(double value) {
        return of(value, Unit.MEGACALORIE);
    }

    /** An energy in kcal. */
    public static Quantity kilocalories(double value) {
        return of(value, Unit.KILOCALORIE);
    }

    /** A fraction in per cent: {@code percent(86)} is 0.86. */
    public static Quantity percent(double value) {
        return of(value, Unit.PERCENT);
    }

    /** The number, in {@link #unit()}. */
    @Value.Parameter
    public abstract double value();

    /** The unit. */
    @Value.Parameter
    public abstract Unit unit();

    /** The number in base units: kg, MJ, the prices' currency, or a plain fraction. */
    public final double base() {
        return value() * unit().size() / unit().parts();
    }

    /** The number in another unit of the same dimension. */
    public final double in(Unit other) {
        if (!unit().convertsTo(other)) {
            throw Require.bad(
                    "%s is %s and cannot be given as %s; %s",
                    this, unit().dimension(), other.dimension(), UnitHint.mend(unit().symbol(), other.symbol()));
        }
        return unit().equals(other) ? value() : ofBase(base(), other).value();
    }

    /** This quantity times a number, in the same unit. */
    public final Quantity times(double factor) {
        return of(value() * factor, unit());
    }

    /** Six significant digits and the symbol, as in {@code 56.3 MJ}. */
    @Override
    public final String toString() {
        return (Words.number(value()) + " " + unit()).strip();
    }
}
