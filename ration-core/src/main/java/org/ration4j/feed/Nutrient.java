package org.ration4j.feed;

import java.util.Optional;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.ValueStyle;
import org.ration4j.quantity.Unit;

/**
 * Something a feed supplies. The set is open: {@code Nutrient.of("Threonine", Unit.GRAM)} is as good as a constant.
 *
 * <p>Two nutrients are equal if they have the same name and dimension, whatever unit they are reported in. Case, spaces,
 * hyphens and the usual English spellings do not tell names apart: "NEL" is "NEl", and "Lysine" is "Lys". Case does count
 * in Co, Mg and Mo, and in other names of one or two letters that are not usual ones.
 */
@Value.Immutable
@ValueStyle
@SuppressWarnings("ClassInitializationDeadlock") // The generated subclass is only reached through this class.
public abstract class Nutrient {
    /** Metabolisable energy, in MJ. */
    public static final Nutrient ME = of("ME", Unit.MEGAJOULE);
    /** Net energy for lactation, in MJ. */
    public static final Nutrient NEL = of("NEl", Unit.MEGAJOULE);
    /** Net energy for maintenance, in Mcal. */
    public static final Nutrient NEM = of("NEm", Unit.MEGACALORIE).signed();
    /** Net energy for gain, in Mcal. It is negative in some straws. */
    public static final Nutrient NEG = of("NEg", Unit.MEGACALORIE).signed();
    /** Total digestible nutrients, in g. */
    public static final Nutrient TDN = of("TDN", Unit.GRAM);
    /** Metabolisable protein as a feed table states it, in g. */
    public static final Nutrient MP = of("MP", Unit.GRAM);
    /** Crude protein, in g. */
    public static final Nutrient CP = of("CP", Unit.GRAM);
    /** Rumen-undegradable protein, in g: a share of the feed, not of its crude protein. */
    public static final Nutrient RUP = of("RUP", Unit.GRAM);
    /** Lysine, in g. */
    public static final Nutrient LYSINE = of("Lys", Unit.GRAM);
    /** Methionine, in g. */
    public static final Nutrient METHIONINE = of("Met", Unit.GRAM);
    /** Crude fibre, in g. */
    public static final Nutrient CF = of("CF", Unit.GRAM);
    /** Neutral detergent fibre, in g. */
    public static final Nutrient NDF = of("NDF", Unit.GRAM);
    /** Physically effective NDF, in g: a share of the feed, not of its NDF. */
    public static final Nutrient PE_NDF = of("peNDF", Unit.GRAM);
    /** Crude fat, or ether extract, in g. */
    public static final Nutrient FAT = of("Fat", Unit.GRAM);
    /** Starch, in g. */
    public static final Nutrient STARCH = of("Starch", Unit.GRAM);
    /** Calcium, in g. */
    public static final Nutrient CA = of("Ca", Unit.GRAM);
    /** Phosphorus, in g. */
    public static final Nutrient P = of("P", Unit.GRAM);
    /** Magnesium, in g. */
    public static final Nutrient MG = of("Mg", Unit.GRAM);
    /** Sodium, in g. */
    public static final Nutrient NA = of("Na", Unit.GRAM);
    /** Potassium, in g. */
    public static final Nutrient K = of("K", Unit.GRAM);
    /** Selenium, in mg. */
    public static final Nutrient SE = of("Se", Unit.MILLIGRAM);
    /** Vitamin A, in IU. */
    public static final Nutrient VITAMIN_A = of("Vitamin A", Unit.INTERNATIONAL_UNIT);

    private static final String TWIN = " (2)";

    Nutrient() {}

    /** A nutrient whose totals are reported in this unit of mass, energy or count. */
    public static Nutrient of(String name, Unit unit) {
        if (unit.isQuotient()) {
            throw Require.bad(
                    "The unit of %s is '%s'; give the unit of an amount of it, such as g, MJ or IU", name, unit);
        }
        return ImmutableNutrient.assemble()
                .name(Require.name(name, "a nutrient"))
                .unit(unit)
                .identity(UsualNutrient.identity(name))
                .dimension(unit.dimension())
                .isSigned(false)
                .build();
    }

    /** The name, as it was spelt. */
    @Value.Auxiliary
    public abstract String name();

    /** Another word under which feeds answer for it, such as the header XP of a German table for CP. */
    public final Optional<String> alias() {
        return otherWord();
    }

    @Value.Auxiliary
    abstract Optional<String> otherWord();

    abstract String identity();

    /** The unit in which totals are reported. */
    @Value.Auxiliary
    public abstract Unit unit();

    /** Whether a feed may contain a negative amount of it. */
    @Value.Auxiliary
    public abstract boolean isSigned();

    abstract String dimension();

    @Value.Derived
    @Value.Auxiliary
    Unit unitPerKg() {
        return unit().per(Unit.KILOGRAM);
    }

    /** This nutrient with negative contents allowed, as a balance such as the cation-anion difference needs. */
    public final Nutrient signed() {
        return ImmutableNutrient.copyOf(this).withIsSigned(true);
    }

    /** This nutrient with an {@link #alias()}. It stays equal to what it was. */
    public final Nutrient alias(String word) {
        return ImmutableNutrient.copyOf(this).withOtherWord(Require.name(word, "an alias"));
    }

    /** The stand-in for this spelling in a feed that has other figures under another. */
    final Nutrient twin() {
        Nutrient twin = of(name() + TWIN, unit()).alias(name());
        return isSigned() ? twin.signed() : twin;
    }

    final boolean isTwin() {
        return alias().isPresent() && name().equals(alias().get() + TWIN);
    }

    @Override
    public final String toString() {
        return name();
    }
}
