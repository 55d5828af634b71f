package org.ration4j.io.internal.words;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.Threshold;
import org.ration4j.io.internal.words.Header.Match;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon.Role;

/** Says what the headers of one file mean: as the user has mapped them, by a known library's codes, or by their words. */
public final class Headers {

    private static final Map<String, String> CODES =
            DataFile.lines(Lexicon.class.getResourceAsStream("codes.txt")).stream()
                    .map(line -> line.split(" = ", 2))
                    .collect(Collectors.toMap(parts -> mappingKey(parts[0]), parts -> parts[1]));

    private final Lexicon lexicon;
    private final HeaderGrammar grammar;
    private final Map<String, String> mapped = new HashMap<>();
    private final Map<String, String> codes;
    private final Map<String, Header> read = new HashMap<>();

    /** The meanings are the user's. The texts are those that may be headers; they settle the language. */
    public Headers(Vocabulary vocabulary, Map<String, String> meanings, Set<String> texts) {
        this.lexicon = Lexicon.settledBy(texts.stream().map(Spelling::plain).toList());
        this.grammar = new HeaderGrammar(vocabulary, lexicon);
        meanings.forEach((header, meaning) -> mapped.put(mappingKey(header), meaning));
        this.codes = texts.stream()
                                .map(Headers::mappingKey)
                                .filter(CODES::containsKey)
                                .count()
                        >= Threshold.CODES_OF_A_LIBRARY.value()
                ? CODES
                : Map.of();
    }

    public static String mappingKey(String header) {
        return header.replaceAll("[\\s\\p{Z}]+", "").toLowerCase(Locale.ROOT);
    }

    public Lexicon lexicon() {
        return lexicon;
    }

    public HeaderGrammar grammar() {
        return grammar;
    }

    public boolean isMapped(String header) {
        return !mapped.isEmpty() && mapped.containsKey(mappingKey(header));
    }

    /** Whether a cell holds only a unit, a basis or a statistic, as those of a unit row do. */
    public boolean isUnit(String text) {
        return grammar.isUnit(text) || lexicon.is(text, Role.MEAN) || lexicon.is(text, Role.DEVIATION);
    }

    public Header read(String header) {
        return read.computeIfAbsent(header, unused -> read(header, ""));
    }

    /** The units are what the rows below the header, or the cells themselves, add to it. */
    public Header read(String header, String units) {
        String meaning = mapped.get(mappingKey(header));
        if (meaning != null) {
            return said(meaning, units);
        }
        Header alone = grammar.parse(header);
        String code = codes.get(mappingKey(header));
        if (code != null && !grammar.isDeclared(alone.word())) {
            return said(code, "");
        }
        return units.isBlank() || !alone.isNumeric() ? alone : grammar.parse(header + " (" + units + ")");
    }

    private Header said(String meaning, String units) {
        if (Vocabulary.key(meaning).matches("ignored?|skip")) {
            return Header.of(Meaning.IGNORED, "");
        }
        Header own = grammar.parse(meaning);
        boolean whole = own.hasWholeUnit()
                || !own.isNumeric()
                || (own.meaning() == Meaning.PRICE && !own.name().isBlank());
        Header said = whole ? own.orElse(grammar.qualifier(units)) : grammar.parse(meaning + " " + units);
        return said.as(
                lexicon.has(units, Role.DEVIATION) && said.isContent() ? Meaning.STANDARD_DEVIATION : said.meaning(),
                said.name(),
                Match.EXACT);
    }
}
