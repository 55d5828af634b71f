package org.ration4j.io.internal.table;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.words.WrittenUnit;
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
record Header(
        Meaning meaning,
        String name,
        String word,
        Match match,
        Optional<WrittenUnit> unit,
        Optional<Basis> basis,
        String shareOf) {
    /** What a column holds. */
    enum Meaning {
        DRY_MATTER,
        MOISTURE,
        PRICE,
        CONTENT,
        STANDARD_DEVIATION,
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
        PACK,
        CURRENCY,
        /** A number or a date that tells nothing of the feed. */
        KEY,
        IGNORED
    }

    /** How a name was found. */
    enum Match {
        /** It is not a known one. */
        NONE,
        /** By a translation, or by dropping a qualifier. It gives way to another column that has the name itself. */
        LOOSE,
        /** It is declared, mapped or usual. */
        EXACT
    }

    private static final Set<Meaning> NUMERIC = EnumSet.range(Meaning.DRY_MATTER, Meaning.VALUE);

    static Header of(Meaning meaning, String name) {
        return new Header(meaning, name, name, Match.EXACT, Optional.empty(), Optional.empty(), "");
    }

    Header withUnit(Optional<WrittenUnit> other) {
        return new Header(meaning, name, word, match, other, basis, shareOf);
    }

    Header withBasis(Optional<Basis> other) {
        return new Header(meaning, name, word, match, unit, other, shareOf);
    }

    Header as(Meaning otherMeaning, String otherName, Match how) {
        return new Header(otherMeaning, otherName, word, how, unit, basis, shareOf);
    }

    /** With what it leaves open taken from a heading above it or a legend. */
    Header orElse(Header other) {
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
    boolean isRecognised() {
        return meaning != Meaning.KEY && (match != Match.NONE || (hasWholeUnit() && !name.isEmpty()));
    }

    /** Whether it belongs over numbers. */
    boolean isNumeric() {
        return NUMERIC.contains(meaning);
    }

    boolean isContent() {
        return meaning == Meaning.CONTENT || meaning == Meaning.STANDARD_DEVIATION;
    }

    boolean isWater() {
        return meaning == Meaning.DRY_MATTER || meaning == Meaning.MOISTURE;
    }

    boolean hasWholeUnit() {
        return unit.filter(it -> it.unit().isQuotient()).isPresent();
    }

    boolean lacksBasis() {
        return isContent() && basis.isEmpty() && shareOf.isEmpty();
    }

    boolean isBarePrice() {
        return meaning == Meaning.PRICE && !name.contains("/");
    }

    /** What it is about, as a {@link Unusable} names it. */
    String subject() {
        return meaning == Meaning.PRICE
                ? Unusable.PRICE
                : meaning == Meaning.STANDARD_DEVIATION ? Unusable.spreadOf(name) : name;
    }

    /** In the words that {@code columns} takes. */
    @Override
    public String toString() {
        String of = !isContent()
                ? ""
                : !shareOf.isEmpty()
                        ? shareOf
                        : basis.map(it -> it == Basis.DRY_MATTER ? "DM" : "as fed")
                                .orElse("");
        String bracket = meaning == Meaning.PRICE
                ? name
                : (unit.map(WrittenUnit::toString).orElse("") + " " + of).strip();
        return switch (meaning) {
                    case CONTENT, DRY_MATTER -> name;
                    case STANDARD_DEVIATION -> name + " SD";
                    case KEY, IGNORED -> "ignore";
                    default -> meaning.name().toLowerCase(Locale.ROOT);
                }
                + (bracket.isEmpty() ? "" : " (" + bracket + ")");
    }
}
