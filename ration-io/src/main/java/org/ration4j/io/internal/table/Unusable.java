package org.ration4j.io.internal.table;

import java.util.Set;

/**
 * Something that a table has but that could not be used. It is a note, until a problem needs it; then it is an error.
 *
 * @param subject the nutrient's name, or one of the constants
 * @param feeds the feeds; none for all
 * @param note where it is, what is wrong, and the mend
 */
public record Unusable(String subject, Set<String> feeds, Note note) {
    /** The subject of dry matter. */
    public static final String DRY_MATTER = "DM";

    /** The subject of prices. */
    public static final String PRICE = "price";

    /** The subject of what concerns the table as a whole, and so belongs in every report. */
    public static final String TABLE = "";

    /** The subject of what leaves nothing unknown, and is told only to those who ask how the table was read. */
    static final String READING = "\0reading";

    /** The subject of all the contents of some feeds. */
    public static final String CONTENTS = "\0contents";

    /** One that concerns all feeds. */
    static Unusable of(String subject, Note note) {
        return new Unusable(subject, Set.of(), note);
    }

    /** The subject of a nutrient's standard deviation. */
    public static String spreadOf(String nutrient) {
        return nutrient + " SD";
    }
}
