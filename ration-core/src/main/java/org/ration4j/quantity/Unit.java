package org.ration4j.quantity;

import java.util.Map;
import java.util.TreeMap;
import org.immutables.value.Value;
import org.ration4j.internal.KnownUnit;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;

/**
 * A unit of mass, energy, money or of something counted, or one of these per another.
 *
 * <p>The base units are kg, MJ, the prices' currency and 1. A mass per mass is a plain fraction, so g/kg converts to %.
 */
@Value.Immutable
@ValueStyle
@SuppressWarnings("ClassInitializationDeadlock") // The generated subclass is only reached through this class.
public abstract class Unit {
    private static final String FRACTION = "fraction";
    private static final String MEGAGRAM = "Mg";

    private static final Map<String, Unit> KNOWN = known();

    /** The kilogram. */
    public static final Unit KILOGRAM = parse("kg");
    /** The gram. */
    public static final Unit GRAM = parse("g");
    /** The milligram. */
    public static final Unit MILLIGRAM = parse("mg");
    /** The microgram. */
    public static final Unit MICROGRAM = parse("µg");
    /** The metric tonne, 1,000 kg. */
    public static final Unit TONNE = parse("t");
    /** The pound, 0.45359237 kg. */
    public static final Unit POUND = parse("lb");
    /** 2,000 lb. */
    public static final Unit SHORT_TON = parse("short ton");
    /** The megajoule. */
    public static final Unit MEGAJOULE = parse("MJ");
    /** The megacalorie, 4.184 MJ. */
    public static final Unit MEGACALORIE = parse("Mcal");
    /** The kilocalorie, 4.184 kJ. */
    public static final Unit KILOCALORIE = parse("kcal");
    /** The international unit of vitamins. */
    public static final Unit INTERNATIONAL_UNIT = parse("IU");
    /** Whatever currency the prices are in; its symbol is ¤. */
    public static final Unit MONEY = parse("¤");
    /** A plain quotient, such as Ca:P; it has no symbol. */
    public static final Unit ONE = parse("");
    /** One in a hundred. */
    public static final Unit PERCENT = parse("%");

    Unit() {}

    /** By each spelling, in any case. */
    private static Map<String, Unit> known() {
        Map<String, Unit> units = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (KnownUnit known : KnownUnit.all()) {
            Unit unit = of(known.symbol(), known.dimension(), known.size(), known.parts());
            known.spellings().forEach(spelling -> units.put(spelling, unit));
        }
        units.put("", of("", FRACTION, 1, 1));
        return units;
    }

    private static Unit of(String symbol, String dimension, double size, double parts) {
        return ImmutableUnit.assemble()
                .symbol(symbol)
                .dimension(dimension)
                .size(size)
                .parts(parts)
                .build();
    }

    /**
     * The unit with this symbol, in any case: those of the constants, {@code oz}, {@code cwt} (100 lb), {@code dt}, {@code kJ}, {@code kIU},
     * {@code ppm}, or one per another, as in {@code MJ/kg}. Any other word is a count that converts to nothing else.
     * Case counts only in {@code Mg}, the tonne; as no feed holds tonnes, {@code Mg/kg} is mg/kg all the same.
     */
    public static Unit parse(String symbol) {
        String word = symbol.strip();
        int slash = word.indexOf('/');
        if (slash > 0 && slash == word.lastIndexOf('/') && slash < word.length() - 1) {
            String top = word.substring(0, slash).strip();
            return (top.equals(MEGAGRAM) ? MILLIGRAM : parse(top)).per(parse(word.substring(slash + 1)));
        }
        if (word.equals(MEGAGRAM)) {
            return TONNE;
        }
        Unit known = KNOWN.get(word);
        if (known != null) {
            return known;
        }
        if (!word.matches("\\p{L}[\\p{L}\\p{N}_]*")) {
            throw Require.bad("'%s' is not a unit; write one word, such as kg, MJ or IU, or two with a /", symbol);
        }
        return of(word, "count of " + word, 1, 1);
    }

    /** The symbol, such as {@code g/kg}; {@link #parse} reads it back. */
    public abstract String symbol();

    /** What it measures, in words: "mass", "energy", "fraction", "energy per mass", "count of IU". */
    public abstract String dimension();

    /** One unit is size / parts base units. Dividing by 100 is exact where multiplying by 0.01 is not. */
    abstract double size();

    abstract double parts();

    /** This unit per another, such as MJ/kg. Neither may be a quotient itself. */
    public final Unit per(Unit other) {
        if (isQuotient() || other.isQuotient()) {
            throw Require.bad("'%s' per '%s' is not a unit; use two simple units, as in g/kg", this, other);
        }
        String dimension = convertsTo(other) ? FRACTION : dimension() + " per " + other.dimension();
        return of(symbol() + "/" + other.symbol(), dimension, size() * other.parts(), parts() * other.size());
    }

    /** Whether this is a fraction or one unit per another, and so no amount of anything. */
    public final boolean isQuotient() {
        return dimension().equals(FRACTION) || symbol().contains("/");
    }

    /** Whether both units measure the same thing. */
    public final boolean convertsTo(Unit other) {
        return dimension().equals(other.dimension());
    }

    @Override
    public final String toString() {
        return symbol();
    }
}
