package org.ration4j.io.internal.words;

import java.util.Locale;
import java.util.Optional;
import org.ration4j.feed.Basis;
import org.ration4j.quantity.Unit;

/**
 * What a column's header says.
 *
 * @param meaning what the column holds
 * @param name the nutrient's one name; for a price, the text of its unit
 * @param word the table's own word for it
 * @param match how the name was found
 * @param unit the unit of a content; just an amount, as "(g)", if the header does not say per what
 * @param basis its basis
 * @param shareOf what the content is a share of, if that is not the feed: "CP" in "RUP, %CP"
 */
public record Header(
        Meaning meaning,
        String name,
        String word,
        Match match,
        Optional<WrittenUnit> unit,
        Optional<Basis> basis,
        String shareOf) {
    /** What a column holds. */
    public enum Meaning {
        DRY_MATTER,
        MOISTURE,
        PRICE,
        CONTENT,
        STANDARD_DEVIATION,
        /** The least and the most of a feed that a ration may hold. */
        MIN,
        MAX,
        /** The figures of a long table, which has a row for each nutrient of each feed. */
        VALUE,
        NUTRIENT,
        NAME,
        SAMPLE,
        GROUP,
        MATRIX,
        /** A column that says how to read the others in its row. */
        BASIS,
        STATISTIC,
        UNIT,
        /** The unit of another column, row by row. */
        UNIT_OF,
        PACK,
        CURRENCY,
        /** A number or a date that tells nothing of the feed. */
        KEY,
        IGNORED;

        /** Whether such a column holds numbers. */
        public boolean isNumeric() {
            return compareTo(VALUE) <= 0;
        }
    }

    /** How a name was found. */
    public enum Match {
        /** It is not a known one. */
        NONE,
        /** By a translation, or by dropping a qualifier. It gives way to another column that has the name itself. */
        LOOSE,
        /** It is declared, mapped or usual. */
        EXACT
    }

    /** The subject of dry matter and of moisture. */
    public static final String DRY_MATTER = "DM";

    /** The subject of prices. */
    public static final String PRICE = "price";

    /** The subject of the least and the most of each feed. */
    public static final String LIMITS = "\0limits";

    /** The subject of a nutrient's standard deviation. */
    public static String spreadOf(String nutrient) {
        return nutrient + " SD";
    }

    public static Header of(Meaning meaning, String name) {
        return new Header(meaning, name, name, Match.EXACT, Optional.empty(), Optional.empty(), "");
    }

    public Header withUnit(Optional<WrittenUnit> other) {
        return new Header(meaning, name, word, match, other, basis, shareOf);
    }

    public Header withBasis(Optional<Basis> other) {
        return new Header(meaning, name, word, match, unit, other, shareOf);
    }

    Header withWord(String other) {
        return new Header(meaning, name, other, match, unit, basis, shareOf);
    }

    public Header withShareOf(String whole) {
        return new Header(meaning, name, word, match, unit, basis, whole);
    }

    public Header as(Meaning otherMeaning, String otherName, Match how) {
        return new Header(otherMeaning, otherName, word, how, unit, basis, shareOf);
    }

    /** With what it leaves open taken from a heading above it or a legend. */
    public Header orElse(Header other) {
        boolean takesUnit = unit.isEmpty()
                && (isContent()
                        || other.unit
                                .filter(it -> it.unit().convertsTo(Unit.PERCENT))
                                .isPresent());
        return new Header(
                meaning,
                name,
                word,
                match,
                takesUnit ? other.unit : unit,
                basis.or(other::basis),
                takesUnit && isContent() ? other.shareOf : shareOf);
    }

    /** Whether it is evidence that its row is the header. */
    public boolean isRecognised() {
        return meaning != Meaning.KEY && (match != Match.NONE || (hasWholeUnit() && !name.isEmpty()));
    }

    /** Whether it belongs over numbers. */
    public boolean isNumeric() {
        return meaning.isNumeric();
    }

    public boolean isContent() {
        return meaning == Meaning.CONTENT || meaning == Meaning.STANDARD_DEVIATION;
    }

    public boolean isLimit() {
        return meaning == Meaning.MIN || meaning == Meaning.MAX;
    }

    public boolean isWater() {
        return meaning == Meaning.DRY_MATTER || meaning == Meaning.MOISTURE;
    }

    public boolean hasWholeUnit() {
        return unit.filter(it -> it.unit().isQuotient()).isPresent();
    }

    public boolean lacksBasis() {
        return isContent() && basis.isEmpty() && shareOf.isEmpty();
    }

    public boolean isBarePrice() {
        return meaning == Meaning.PRICE && !name.contains("/");
    }

    /** What it is about, for a problem to tell whether it needs it. */
    public String subject() {
        return isLimit()
                ? LIMITS
                : meaning == Meaning.PRICE ? PRICE : meaning == Meaning.STANDARD_DEVIATION ? spreadOf(name) : name;
    }

    /** In the words that {@code columns} takes. */
    @Override
    public String toString() {
        String of = !isContent() && !isLimit()
                ? ""
                : !shareOf.isEmpty()
                        ? shareOf
                        : basis.map(it -> it == Basis.DRY_MATTER ? "DM" : "as fed")
                                .orElse("");
        String bracket = meaning == Meaning.PRICE || meaning == Meaning.PACK
                ? name
                : (unit.map(WrittenUnit::toString).orElse("") + " " + of).strip();
        return switch (meaning) {
                    case CONTENT, DRY_MATTER -> name;
                    case STANDARD_DEVIATION -> name + " SD";
                    case UNIT_OF -> "unit";
                    case KEY, IGNORED -> "ignore";
                    default -> meaning.name().toLowerCase(Locale.ROOT);
                }
                + (bracket.isEmpty() ? "" : " (" + bracket + ")");
    }
}
