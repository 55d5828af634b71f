package org.ration4j.monogastric;

import org.ration4j.internal.Require;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Range;

/** What differs between the species besides their equations. */
enum Species {
    PIG("pigs", new Range(3100, 3450)),
    BROILER("broilers", new Range(2900, 3250)),
    HEN("hens", new Range(2700, 2950));

    /** The diet's ME in kcal per kg as fed, unless the user gives it. */
    @SuppressWarnings("ImmutableEnumChecker") // A record of two numbers.
    final Range usualEnergy;

    private final String plural;

    Species(String plural, Range usualEnergy) {
        this.plural = plural;
        this.usualEnergy = usualEnergy;
    }

    boolean isPoultry() {
        return this != PIG;
    }

    /** Throws if a figure lies where the equations do not hold. */
    void require(String what, double value, double least, double most, String unit) {
        if (!(value >= least - Tolerances.ZERO && value <= most + Tolerances.ZERO)) {
            throw Require.bad(
                    "The %s is %s %s; the Brazilian Tables 2024 are used for these %s from %s to %s %s",
                    what, Words.number(value, 4), unit, plural, least, most, unit);
        }
    }
}
