package org.ration4j.monogastric;

import java.util.EnumSet;
import java.util.Set;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Unit;

/** What the tables give a need of. Energy is in kcal a day, and all else in g. Amino acids are standardised ileal digestible (SID). */
enum Essential {
    ME("ME", true),
    CP("CP", true),
    LYS("Lys", true),
    MET("Met", true),
    MET_CYS("Met+Cys", true),
    THR("Thr", true),
    TRP("Trp", true),
    ARG("Arg", false),
    VAL("Val", false),
    ILE("Ile", false),
    LEU("Leu", false),
    HIS("His", false),
    PHE("Phe", false),
    PHE_TYR("Phe+Tyr", false),
    GLY_SER("Gly+Ser", false),
    CA("Ca", true),
    AVAILABLE_P("available P", false),
    DIGESTIBLE_P("digestible P", false),
    NA("Na", true),
    CL("Cl", true),
    K("K", false),
    LINOLEIC_ACID("Linoleic acid", false);

    /** Its entry among the {@link Names}. */
    final String word;

    /** Whether no formula can be made without it. The others are asked for where the feeds give them. */
    final boolean isRequired;

    Essential(String word, boolean isRequired) {
        this.word = word;
        this.isRequired = isRequired;
    }

    static Set<Essential> aminoAcids() {
        return EnumSet.range(LYS, GLY_SER);
    }

    boolean isAminoAcid() {
        return compareTo(LYS) >= 0 && compareTo(GLY_SER) <= 0;
    }

    /** Under the name that it has where no feed table gives it one. */
    Nutrient nutrient() {
        return Nutrient.of(isAminoAcid() ? "SID " + word : word, unit());
    }

    Unit unit() {
        return this == ME ? Unit.KILOCALORIE : Unit.GRAM;
    }
}
