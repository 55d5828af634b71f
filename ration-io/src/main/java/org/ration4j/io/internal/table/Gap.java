package org.ration4j.io.internal.table;

/**
 * Something that a table has but that could not be used. It is a note, until a problem needs it; then it is an error.
 *
 * @param subject the nutrient's name, "DM" or "price"; empty if it is about no one fact
 * @param feed the feed; empty for all
 * @param message where it is, what is wrong, and the mend
 */
public record Gap(String subject, String feed, String message) {
    /** The subject of dry matter. */
    public static final String DRY_MATTER = "DM";

    /** The subject of prices. */
    public static final String PRICE = "price";

    /** The subject of a nutrient's standard deviation. */
    public static String spreadOf(String nutrient) {
        return nutrient + " SD";
    }
}
