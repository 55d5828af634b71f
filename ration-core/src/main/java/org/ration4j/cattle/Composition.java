package org.ration4j.cattle;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The parts, minerals and vitamins of a kg of a feed's dry matter, or of a whole ration. It is filled once and then only read. */
@SuppressWarnings("EnumOrdinal") // They only index its own array.
final class Composition {
    private static final int PARTS = Fraction.values().length;
    private static final int ELEMENTS = Element.values().length;

    private final double[] amounts = new double[PARTS + 2 * ELEMENTS];

    /** The sum of some kg of dry matter of each. */
    static Composition of(List<Composition> feeds, IntToDoubleFunction dryMatter) {
        Composition sum = new Composition();
        for (int j = 0; j < feeds.size(); j++) {
            double kilograms = dryMatter.applyAsDouble(j);
            double[] feed = feeds.get(j).amounts;
            for (int k = 0; kilograms != 0 && k < feed.length; k++) {
                sum.amounts[k] += kilograms * feed[k];
            }
        }
        return sum;
    }

    double get(Fraction part) {
        return amounts[part.ordinal()];
    }

    /** In per cent of the dry matter, for a part that is in kg. */
    double percent(Fraction part) {
        return 100 * get(part) / get(Fraction.DM);
    }

    /** In the unit of the element's nutrient. */
    double eaten(Element element) {
        return amounts[PARTS + element.ordinal()];
    }

    double absorbable(Element element) {
        return amounts[PARTS + ELEMENTS + element.ordinal()];
    }

    void set(Fraction part, double amount) {
        amounts[part.ordinal()] = amount;
    }

    void set(Element element, double eaten, double absorbable) {
        amounts[PARTS + element.ordinal()] = eaten;
        amounts[PARTS + ELEMENTS + element.ordinal()] = absorbable;
    }
}
