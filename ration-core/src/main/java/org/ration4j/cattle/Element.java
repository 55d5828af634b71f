package org.ration4j.cattle;

import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Unit;

/** The minerals and vitamins of NASEM 2021, with the shares that are absorbed where a feed does not say. */
enum Element {
    CA(Nutrient.CA, 0.6),
    P(Nutrient.P, 0.72),
    /** Its share follows from the ration's potassium. */
    MG(Nutrient.MG, Double.NaN),
    K(Nutrient.K, 1),
    NA(Nutrient.NA, 1),
    CL(Nutrient.of("Cl", Unit.GRAM), 0.92),
    S(Nutrient.of("S", Unit.GRAM)),
    CU(Nutrient.of("Cu", Unit.MILLIGRAM), 0.05),
    FE(Nutrient.of("Fe", Unit.MILLIGRAM), 0.1),
    MN(Nutrient.of("Mn", Unit.MILLIGRAM), 0.004),
    ZN(Nutrient.of("Zn", Unit.MILLIGRAM), 0.2),
    CO(Nutrient.of("Co", Unit.MILLIGRAM)),
    I(Nutrient.of("I", Unit.MILLIGRAM)),
    SE(Nutrient.SE),
    VITAMIN_A(Nutrient.VITAMIN_A),
    VITAMIN_D(Nutrient.of("Vitamin D", Unit.INTERNATIONAL_UNIT)),
    VITAMIN_E(Nutrient.of("Vitamin E", Unit.INTERNATIONAL_UNIT));

    @SuppressWarnings("ImmutableEnumChecker") // A nutrient is immutable.
    final Nutrient nutrient;

    final double usualShare;
    final boolean isAbsorbed;

    Element(Nutrient nutrient, double usualShare) {
        this.nutrient = nutrient;
        this.usualShare = usualShare;
        this.isAbsorbed = true;
    }

    /** One that counts as eaten. */
    Element(Nutrient nutrient) {
        this.nutrient = nutrient;
        this.usualShare = 1;
        this.isAbsorbed = false;
    }

    boolean isNeededBy(DairyCow cow) {
        return switch (this) {
            case CA, P, MG, K, NA, CL, S -> true;
            case CU, FE, MN, ZN, CO, I, SE -> cow.also().contains(DairyCow.Also.TRACE_MINERALS);
            case VITAMIN_A, VITAMIN_D, VITAMIN_E -> cow.also().contains(DairyCow.Also.VITAMINS);
        };
    }
}
