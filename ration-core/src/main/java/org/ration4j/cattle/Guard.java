package org.ration4j.cattle;

import org.ration4j.internal.message.Label;
import org.ration4j.problem.Side;

/**
 * A limit that keeps a {@link DairyCow}'s ration sound, as a share of its dry matter unless it says otherwise. In a result it
 * goes by its name in words, such as "most starch".
 */
public enum Guard {
    /** Degradable protein of at least 10 %. */
    LEAST_RDP(Side.MIN, Label.text("RDP")),
    /** NDF of at least 25 %, or 30 % when dry. */
    LEAST_NDF(Side.MIN, Label.text("NDF")),
    /** The fill of the gut: NDF of 1.3 % of weight, or 1.6 % on pasture, but from 30 to 55 %; 55 % when dry. */
    MOST_NDF(Side.MAX, Label.text("NDF")),
    /** NDF from forage of at least 15 %, or 25 % when dry. */
    LEAST_FORAGE_NDF(Side.MIN, Label.term("forage-NDF")),
    /** In milk, NDF plus twice the forage NDF of at least 63 %. */
    LEAST_FIBRE(Side.MIN, Label.term("fibre")),
    /** Starch of at most 30 %, or 20 % when dry. */
    MOST_STARCH(Side.MAX, Label.term("starch")),
    /** In milk, twice the forage NDF less the starch of at least 8 %. */
    LEAST_FIBRE_OVER_STARCH(Side.MIN, Label.term("fibre-over-starch")),
    /** Fatty acids of at most 6 %, or 5 % in the first 30 days of milk. */
    MOST_FA(Side.MAX, Label.text("FA")),
    /** Protein from urea and ammonium salts of at most 2.8 %, which is 1 % of urea. */
    MOST_NPN(Side.MAX, Label.text("NPN")),
    /** At most 1.5 %. */
    MOST_CA(Side.MAX, Label.text("Ca")),
    /** At most 0.4 %. */
    MOST_S(Side.MAX, Label.text("S")),
    /** At most 0.6 %. */
    MOST_MG(Side.MAX, Label.text("Mg")),
    /** At most 0.6 %. */
    MOST_NA(Side.MAX, Label.text("Na")),
    /** The group "mineral" at most 4 %, or limestone would be used as a filler. */
    MOST_MINERALS(Side.MAX, Label.term("minerals")),
    /** Absorbed Ca from that group at most 100 % of her need; none for a dry cow whose DCAD is limited, or who gets anionic salts. */
    MOST_CA_FROM_MINERALS(Side.MAX, Label.phrase("from", Label.text("Ca"), Label.term("minerals"))),
    /** None unless it is set: −100 mEq/kg in the last 21 days before calving guards against milk fever. */
    MOST_DCAD(Side.MAX, Label.text("DCAD"));

    final Side side;

    @SuppressWarnings("ImmutableEnumChecker") // A label is immutable.
    final Label subject;

    Guard(Side side, Label subject) {
        this.side = side;
        this.subject = subject;
    }

    Label label() {
        return Label.phrase(side == Side.MIN ? "least" : "most", subject)
                .from(isAgainstFiller() ? Label.Origin.FILLER_GUARD : Label.Origin.ANIMAL);
    }

    /** Such a guard keeps the solver from what is merely cheap, and is no verdict on a ration that is really fed. */
    private boolean isAgainstFiller() {
        return this == MOST_NDF
                || this == MOST_NA
                || this == MOST_MG
                || this == MOST_MINERALS
                || this == MOST_CA_FROM_MINERALS;
    }

    /** Its name in words. */
    @Override
    public String toString() {
        return label().toString();
    }
}
