package org.ration4j.io.internal.words;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon.Role;

/** The header of the least or most of a feed: {@code Max (%)}, {@code inclusion_min_kg}, {@code Höchstanteil in % TM}. */
final class InclusionHeader {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)%|(?<!\\p{L})(g/kg|kg/kg|(?:k?g|lbs?)/t(?:on|onne)?|kg/1000? ?kg|perc|kg|g|lbs?)(?!\\p{L})");

    private InclusionHeader() {}

    /** Its match is loose if it does not say which end it is. */
    static Optional<Header> parse(String text, Lexicon words) {
        boolean least = words.has(text, Role.LEAST);
        boolean most = words.has(text, Role.MOST);
        if ((least && most) || !(least || most || words.has(text, Role.LIMIT))) {
            return Optional.empty();
        }
        Spelling.Based based = Spelling.anyBasis(words.without(text, Role.NAME));
        Matcher found = UNIT.matcher(based.rest());
        Optional<WrittenUnit> unit =
                found.find() ? Optional.of(unit(found.group().toLowerCase(Locale.ROOT))) : Optional.empty();
        String word = found.replaceFirst(" ").replaceAll("[()\\[\\],]", " ").strip();
        String rest =
                Vocabulary.key(words.without(word, Role.LEAST, Role.MOST, Role.LIMIT, Role.SHARE, Role.MIX, Role.OF));
        if (!rest.isEmpty() || !(least || most || Phrase.LIMIT.in(word))) {
            return Optional.empty();
        }
        Header.Match match = least || most ? Header.Match.EXACT : Header.Match.LOOSE;
        return Optional.of(new Header(least ? Meaning.MIN : Meaning.MAX, word, word, match, unit, based.basis(), ""));
    }

    /** Pounds go into a short ton, and grams into a metric one. */
    private static WrittenUnit unit(String text) {
        return WrittenUnit.parse(
                text.matches("kg/100 ?kg|perc")
                        ? "%"
                        : text.startsWith("kg/1000")
                                ? "kg/t"
                                : text.replaceFirst("/ton$", text.startsWith("lb") ? "/short ton" : "/t"));
    }
}
