package org.ration4j.cattle;

/**
 * A limit that keeps a {@link DairyCow}'s ration sound, as a share of its dry matter unless it says otherwise. In a result it
 * goes by its name in words, such as "most starch".
 */
public enum Guard {
    /** Degradable protein of at least 10 %. */
    LEAST_RDP("least RDP"),
    /** NDF of at least 25 %, or 30 % when dry. */
    LEAST_NDF("least NDF"),
    /** The fill of the gut: NDF of 1.3 % of weight, or 1.6 % on pasture, but from 30 to 55 %; 55 % when dry. */
    MOST_NDF("most NDF"),
    /** NDF from forage of at least 15 %, or 25 % when dry. */
    LEAST_FORAGE_NDF("least forage NDF"),
    /** In milk, NDF plus twice the forage NDF of at least 63 %. */
    LEAST_FIBRE("least fibre"),
    /** Starch of at most 30 %, or 20 % when dry. */
    MOST_STARCH("most starch"),
    /** In milk, twice the forage NDF less the starch of at least 8 %. */
    LEAST_FIBRE_OVER_STARCH("least fibre over starch"),
    /** Fatty acids of at most 6 %, or 5 % in the first 30 days of milk. */
    MOST_FA("most FA"),
    /** Protein from urea and ammonium salts of at most 2.8 %, which is 1 % of urea. */
    MOST_NPN("most NPN"),
    /** At most 1.5 %. */
    MOST_CA("most Ca"),
    /** At most 0.4 %. */
    MOST_S("most S"),
    /** At most 0.6 %. */
    MOST_MG("most Mg"),
    /** At most 0.6 %. */
    MOST_NA("most Na"),
    /** The group "mineral" at most 4 %, or limestone would be used as a filler. */
    MOST_MINERALS("most minerals"),
    /** Absorbed Ca from that group at most 100 % of her need; none for a dry cow whose DCAD is limited. */
    MOST_CA_FROM_MINERALS("most Ca from minerals"),
    /** None unless it is set: −100 mEq/kg in the last 21 days before calving guards against milk fever. */
    MOST_DCAD("most DCAD");

    private final String words;

    Guard(String words) {
        this.words = words;
    }

    boolean isMinimum() {
        return name().startsWith("LEAST");
    }

    /** Its name in words. */
    @Override
    public String toString() {
        return words;
    }
}
