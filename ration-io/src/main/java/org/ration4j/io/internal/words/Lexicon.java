package org.ration4j.io.internal.words;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ration4j.internal.DataFile;

/** The words of {@code words.txt}, as they count in one file: short ones only in English and in the file's own language. */
public final class Lexicon {
    /** What a word says of a column or a row. */
    public enum Role {
        NAME,
        GROUP,
        KEY,
        SAMPLE,
        PRICE,
        MOISTURE,
        BASIS,
        UNIT,
        PACK,
        CURRENCY,
        NUTRIENT,
        VALUE,
        STATISTIC,
        MEAN,
        DEVIATION,
        SPREAD,
        TOTAL,
        NEED,
        MIX,
        FEED,
        SHARE,
        MATRIX,
        LEAST,
        MOST,
        LIMIT,
        STAGE,
        QUALIFIER,
        YES,
        NO,
        OF,
        FILLER,
        DOUBT
    }

    private static final String ENGLISH = "en";
    private static final int LONGEST_PHRASE = 7;

    /** So many abbreviations of one language settle it, as one whole word does. */
    private static final int VOTES = 3;

    private static final Pattern TOKEN = Pattern.compile("\\p{IsHan}|[\\p{L}\\p{M}\\d&&[^\\p{IsHan}]]+");
    private static final Pattern LETTERED = Pattern.compile("\\p{L}{4,} \\p{Lu}");
    private static final Pattern AFTER_UNIT = Pattern.compile("(?s).*(%|kg)\\W{0,3}(\\p{L}{1,5} )?");
    private static final Map<String, List<Entry>> ENTRIES = new HashMap<>();
    private static final Map<String, String> CURRENCIES = new HashMap<>();

    private static final Set<String> SPELLINGS = new HashSet<>();

    private record Entry(String language, String meaning) {}

    /** Some words in a row, and where they stand in a text. */
    private record Run(int start, int end, String key) {}

    static {
        String language = ENGLISH;
        for (String line : DataFile.lines(Lexicon.class.getResourceAsStream("words.txt"))) {
            if (line.startsWith("[")) {
                language = line.substring(1, line.length() - 1);
                continue;
            }
            String meaning = line.substring(0, line.indexOf(" = "));
            for (String word : DataFile.items(line.substring(meaning.length() + 3), ",")) {
                if (meaning.startsWith("$")) {
                    CURRENCIES.put(word.toLowerCase(Locale.ROOT), meaning.substring(1));
                } else {
                    SPELLINGS.add(word.toLowerCase(Locale.ROOT));
                    ENTRIES.computeIfAbsent(key(word), unused -> new ArrayList<>())
                            .add(new Entry(language, meaning));
                }
            }
        }
    }

    private final Set<String> languages;

    private Lexicon(Set<String> languages) {
        this.languages = languages;
    }

    /** In the language that most of these headers are in, if their words tell. */
    public static Lexicon settledBy(Collection<String> headers) {
        Map<String, Integer> weights = new HashMap<>();
        for (String header : headers) {
            for (Run run : runs(header)) {
                List<Entry> entries = ENTRIES.getOrDefault(run.key(), List.of());
                boolean basis = entries.stream()
                                .anyMatch(entry -> entry.meaning().equals(">DM"))
                        && AFTER_UNIT.matcher(header.substring(0, run.start())).matches();
                if (!entries.isEmpty()
                        && run.key().length() > (isShort(run.key()) ? 1 : 0)
                        && !isEnglish(run.key(), entries)) {
                    weights.merge(run.key(), isShort(run.key()) && !basis ? 1 : VOTES, Math::max);
                }
            }
        }
        Map<String, Integer> votes = new HashMap<>();
        weights.forEach((key, weight) -> requireNonNull(ENTRIES.get(key)).stream()
                .filter(entry -> !Set.of(
                                "@of", "@doubt", "@yes", "@no", "@limit", "@least", "@most", "@stage", ">/", ">t")
                        .contains(entry.meaning()))
                .map(Entry::language)
                .distinct()
                .forEach(language -> votes.merge(language, weight, Integer::sum)));
        int most = Math.max(VOTES, votes.values().stream().max(Integer::compare).orElse(0));
        votes.values().removeIf(count -> count < most);
        return new Lexicon(Set.copyOf(votes.keySet()));
    }

    /** The letters in a text's words that are known and not plain ASCII. They tell one code page from another. */
    public static int knownWords(String text) {
        return runs(text).stream()
                .map(run -> text.substring(run.start(), run.end()))
                .filter(word ->
                        word.chars().anyMatch(c -> c >= 0x80) && SPELLINGS.contains(word.toLowerCase(Locale.ROOT)))
                .mapToInt(String::length)
                .sum();
    }

    private static boolean isEnglish(String key, List<Entry> entries) {
        return entries.stream().anyMatch(entry -> entry.language().equals(ENGLISH))
                || Vocabulary.USUAL.nameOf(key).isPresent();
    }

    private static boolean isShort(String key) {
        return key.length() <= 3 && key.chars().allMatch(c -> c < 0x80);
    }

    /** A word without its case, accents, spaces and punctuation. */
    private static String key(String word) {
        String plain = word.chars().allMatch(c -> c < 0x80) ? word : Normalizer.normalize(word, Normalizer.Form.NFKD);
        return Vocabulary.key(plain).replace("ß", "ss").replace('ı', 'i').replace('ł', 'l');
    }

    /** From left to right, and at each word the longest first. */
    private static List<Run> runs(String text) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        List<String> keys = tokens.stream().map(token -> key(token.group())).toList();
        List<Run> runs = new ArrayList<>();
        for (int first = 0; first < tokens.size(); first++) {
            for (int last = Math.min(tokens.size(), first + LONGEST_PHRASE) - 1; last >= first; last--) {
                String key = String.join("", keys.subList(first, last + 1));
                int start = tokens.get(first).start();
                int end = tokens.get(last).end();
                if (ENTRIES.containsKey(key)
                        && text.substring(start, end).chars().noneMatch(c -> "/(%".indexOf(c) >= 0)) {
                    runs.add(new Run(start, end, key));
                }
            }
        }
        return runs;
    }

    /** The file's own language comes first. */
    private Stream<String> meanings(String key) {
        return ENTRIES.getOrDefault(key, List.of()).stream()
                .filter(entry ->
                        !isShort(key) || entry.language().equals(ENGLISH) || languages.contains(entry.language()))
                .sorted(Comparator.comparing(entry -> !languages.contains(entry.language())))
                .map(Entry::meaning);
    }

    private boolean plays(String key, Role role) {
        return ENTRIES.containsKey(key) && meanings(key).anyMatch(meaning -> meaning.equalsIgnoreCase("@" + role));
    }

    /** Whether the whole text is a word of this role. */
    public boolean is(String text, Role role) {
        return text.length() <= 60 && plays(key(text), role);
    }

    /** Whether a word of this role stands in the text. */
    public boolean has(String text, Role role) {
        return runs(text).stream().anyMatch(run -> plays(run.key(), role));
    }

    /** What follows, if the text begins with a word of this role. */
    public Optional<String> after(String text, Role role) {
        return runs(text).stream()
                .filter(run -> key(text.substring(0, run.start())).isEmpty() && plays(run.key(), role))
                .findFirst()
                .map(run -> text.substring(run.end()).strip());
    }

    /** What goes before, if the text ends in a word of this role. */
    public Optional<String> before(String text, Role role) {
        return runs(text).stream()
                .filter(run -> key(text.substring(run.end())).isEmpty() && plays(run.key(), role))
                .findFirst()
                .map(run -> text.substring(0, run.start()).replaceFirst("[\\s(\\[,-]+$", ""));
    }

    /** The text without its words of these roles. */
    public String without(String text, Role... roles) {
        return replace(
                text,
                run -> Arrays.stream(roles).anyMatch(role -> plays(run.key(), role))
                        ? Optional.of("")
                        : Optional.empty());
    }

    /** The text with its units and bases in English, but for the words that are to be kept. */
    public String translate(String text, Predicate<String> keep) {
        return replace(text, run -> {
            String word = text.substring(run.start(), run.end());
            List<String> meanings = meanings(run.key()).toList();
            // A word within the name of a nutrient stays, as "brut" does in "protéine brute".
            return keep.test(word)
                    ? Optional.of(word)
                    : meanings.stream()
                            .filter(meaning -> meaning.startsWith(">"))
                            .findFirst()
                            .map(symbol -> " " + symbol.substring(1) + " ")
                            .or(() -> nutrient(word).map(unused -> word));
        });
    }

    private String replace(String text, Function<Run, Optional<String>> replacement) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Run run : runs(text)) {
            Optional<String> other = run.start() < done ? Optional.empty() : replacement.apply(run);
            if (other.isPresent()) {
                result.append(text, done, run.start()).append(other.get());
                done = run.end();
            }
        }
        return done == 0
                ? text
                : result.append(text.substring(done))
                        .toString()
                        .replaceAll(" +", " ")
                        .replaceAll(" ?/ ?", "/")
                        .strip();
    }

    /** The usual name of the nutrient that a word stands for, unless it stands for another in a language as likely. */
    public Optional<String> nutrient(String word) {
        String key = key(word);
        List<String> names = meanings(key)
                .filter(meaning -> Character.isLetter(meaning.charAt(0)))
                .distinct()
                .toList();
        // "Protein A" is no "proteína".
        boolean lettered = LETTERED.matcher(word).matches();
        return names.size() > 1 && isShort(key)
                ? Optional.empty()
                : names.stream()
                        .filter(name -> !lettered || name.startsWith("Vitamin"))
                        .findFirst();
    }

    /** The one name of a currency in lower case, such as "eur" for €; empty if it is not a known one. */
    public static Optional<String> currency(String word) {
        return Optional.ofNullable(CURRENCIES.get(word.toLowerCase(Locale.ROOT).replace(".", "")));
    }

    /** Whether the whole text names a mean, a deviation or another statistic. */
    public boolean isStatistic(String text) {
        return is(text, Role.MEAN) || is(text, Role.DEVIATION) || is(text, Role.SPREAD);
    }

    /** The nutrients whose whole words, in any language, stand in a text. */
    public Stream<String> nutrientsIn(String text) {
        Stream<String> english = TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.length() > 3)
                .flatMap(word -> Vocabulary.USUAL.nameOf(word).stream());
        return Stream.concat(
                        english,
                        runs(text).stream()
                                .filter(run -> !isShort(run.key()))
                                .flatMap(run -> nutrient(text.substring(run.start(), run.end())).stream()))
                .distinct();
    }
}
