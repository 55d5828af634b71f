package org.ration4j.io.internal.words;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon.Role;

/** The header of the least or most of a feed: {@code Max (%)}, {@code inclusion_min_kg}, {@code Höchstanteil in % TM}. */
final class InclusionHeader {
    private static final Pattern UNIT =
            Pattern.compile("(?i)%|(?<!\\p{L})(g/kg|kg/kg|kg/t|kg/100 ?kg|kg|g|lbs?)(?!\\p{L})");

    private InclusionHeader() {}

    /** Its match is loose if it does not say which end it is, and none if it is for some animals only. */
    static Optional<Header> parse(String text, Lexicon words) {
        boolean least = words.has(text, Role.LEAST);
        boolean most = words.has(text, Role.MOST);
        if ((least && most) || !(least || most || words.has(text, Role.LIMIT))) {
            return Optional.empty();
        }
        Spelling.Based based = Spelling.anyBasis(words.without(text, Role.NAME));
        Matcher found = UNIT.matcher(based.rest());
        Optional<WrittenUnit> unit = found.find()
                ? Optional.of(WrittenUnit.parse(found.group().matches("(?i)kg/100.*") ? "%" : found.group()))
                : Optional.empty();
        String word = found.replaceFirst(" ").replaceAll("[()\\[\\],]", " ").strip();
        String rest =
                Vocabulary.key(words.without(word, Role.LEAST, Role.MOST, Role.LIMIT, Role.SHARE, Role.MIX, Role.OF));
        boolean forAll = rest.isEmpty();
        boolean forAnimals =
                Phrase.ANIMAL.in(word) && words.nutrientsIn(word).findAny().isEmpty() && !Phrase.ENERGY.in(word);
        boolean isLimit = (least || most) ? (forAll || forAnimals) : (forAll && Phrase.LIMIT.in(word));
        if (!isLimit) {
            return Optional.empty();
        }
        Header.Match match = !forAll ? Header.Match.NONE : least || most ? Header.Match.EXACT : Header.Match.LOOSE;
        return Optional.of(new Header(least ? Meaning.MIN : Meaning.MAX, word, word, match, unit, based.basis(), ""));
    }
}
