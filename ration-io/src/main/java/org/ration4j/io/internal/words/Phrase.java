package org.ration4j.io.internal.words;

import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ration4j.internal.DataFile;

/** The turns of phrase of {@code phrases.txt}, which explains them. */
public enum Phrase {
    BASIS_IN_A_TITLE,
    BASIS_OF_A_UNIT,
    STATEMENT,
    EXCEPTION,
    AIR_DRY,
    PER_MASS,
    PRICE_PER_OTHER_MASS,
    NAME,
    FEED,
    DESCRIPTION,
    PLAIN_PRICE,
    LARGE_CURRENCY,
    ENERGY,
    DEGRADATION_RATE,
    SYMBOL,
    BALANCE,
    DETERGENT_FIBRE,
    STATE_OF_A_FEED,
    WATER,
    OF_ENERGY,
    OF_PROTEIN,
    OF_CARBOHYDRATE,
    OF_FAT,
    OF_MINERALS,
    MIXTURE,
    ADDITIVE,
    KIND_OF_ENERGY,
    LIMIT,
    NO_LIMIT,
    ANIMAL,
    FEEDSTUFF;

    private static final Map<Phrase, Pattern> PATTERNS = DataFile.entries(
            Phrase.class.getResourceAsStream("phrases.txt"), Phrase.class, text -> Pattern.compile("(?ius)" + text));

    /** Whether it is the whole text. */
    public boolean is(String text) {
        return pattern().matcher(text).matches();
    }

    /** Whether it stands in a text. */
    public boolean in(String text) {
        return pattern().matcher(text).find();
    }

    /** Wherever it stands in a text. */
    public Stream<MatchResult> each(String text) {
        return pattern().matcher(text).results();
    }

    private Pattern pattern() {
        return Objects.requireNonNull(PATTERNS.get(this));
    }
}
