package org.ration4j.monogastric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.Memo;
import org.ration4j.internal.UsualNutrient;

/** What a feed table's name of a nutrient stands for, by {@code names.txt}. */
final class Names {
    /** Whose value a column is. */
    enum Whose {
        ANYONE,
        PIG,
        POULTRY,
        BROILER,
        HEN;

        /** The lower, the better it suits a species; empty if it does not. */
        OptionalInt rankFor(Species species) {
            List<Whose> order =
                    switch (species) {
                        case PIG -> List.of(PIG, ANYONE);
                        case BROILER -> List.of(BROILER, POULTRY, HEN, ANYONE);
                        case HEN -> List.of(HEN, POULTRY, BROILER, ANYONE);
                    };
            return order.contains(this) ? OptionalInt.of(order.indexOf(this)) : OptionalInt.empty();
        }
    }

    /**
     * A name's meaning.
     *
     * @param word its entry, such as "Lys" or "available P"
     * @param isDigestible for an amino acid, whether it is that rather than total
     * @param whose the species that it names
     */
    record Meaning(String word, boolean isDigestible, Whose whose) {}

    private static final Map<String, Meaning> MEANINGS = new HashMap<>();
    private static final Map<String, Whose> SPECIES = new HashMap<>();
    private static final Set<String> AMINO_ACIDS = new HashSet<>();
    private static final Memo<String, Meaning> KNOWN = new Memo<>(Names::parse);
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d+&]+");

    static {
        Map<String, List<String>> entries = new LinkedHashMap<>();
        for (String line : DataFile.lines(Names.class.getResourceAsStream("names.txt"))) {
            List<String> sides = DataFile.items(line, " = ");
            entries.put(sides.get(0), DataFile.items(sides.get(1), ","));
        }
        Essential.aminoAcids()
                .forEach(acid ->
                        AMINO_ACIDS.addAll(List.of((acid.word + " " + acid.word.replace('+', ' ')).split(" ", -1))));
        for (Whose whose : Whose.values()) {
            entries.getOrDefault("@" + whose.name().toLowerCase(Locale.ROOT), List.of())
                    .forEach(word -> SPECIES.put(key(word), whose));
        }
        entries.forEach((word, others) -> Stream.concat(Stream.of(word), others.stream())
                .filter(unused -> !word.startsWith("@"))
                .forEach(spelling -> add(word, spelling, entries)));
    }

    private Names() {}

    private static void add(String word, String spelling, Map<String, List<String>> entries) {
        // Apparent and true ME are measured on birds alone.
        MEANINGS.put(
                key(spelling),
                word.equals("AME")
                        ? new Meaning(Essential.ME.word, false, Whose.POULTRY)
                        : new Meaning(word, false, Whose.ANYONE));
        for (String form : isAminoAcid(word) ? List.of("@digestible", "@total") : List.<String>of()) {
            Meaning meaning = new Meaning(word, form.equals("@digestible"), Whose.ANYONE);
            for (String qualifier : entries.getOrDefault(form, List.of())) {
                MEANINGS.putIfAbsent(key(qualifier + spelling), meaning);
                MEANINGS.putIfAbsent(key(spelling + qualifier), meaning);
            }
        }
    }

    static boolean isAminoAcid(String word) {
        return AMINO_ACIDS.contains(word);
    }

    /** In lower case, unless it has two letters: dP is phosphorus, and DP is protein. */
    private static String key(String name) {
        String joined = BETWEEN_WORDS.matcher(name).replaceAll("");
        return joined.length() <= 2 ? joined : joined.toLowerCase(Locale.ROOT);
    }

    /** A name that the file does not have stands for itself, in the usual spelling if it has one. */
    static Meaning of(Nutrient nutrient) {
        return KNOWN.of(nutrient.name());
    }

    private static Meaning parse(String written) {
        List<String> rest = new ArrayList<>();
        Whose whose = Whose.ANYONE;
        for (String word : BETWEEN_WORDS.split(written, -1)) {
            if (SPECIES.containsKey(key(word))) {
                whose = SPECIES.getOrDefault(key(word), whose);
            } else {
                rest.add(word);
            }
        }
        String name = String.join(" ", rest).strip();
        String usual = UsualNutrient.named(name).map(UsualNutrient::name).orElse(name);
        Meaning meaning = MEANINGS.getOrDefault(key(usual), new Meaning(usual, false, Whose.ANYONE));
        return whose == Whose.ANYONE ? meaning : new Meaning(meaning.word(), meaning.isDigestible(), whose);
    }
}
