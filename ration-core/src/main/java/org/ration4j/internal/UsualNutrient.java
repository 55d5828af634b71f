package org.ration4j.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What is known of one of the usual nutrients, from {@code nutrients.txt}, which explains the figures. Here they are in
 * base units per kg of dry matter, and NaN where there is none, so that no comparison with them holds. The rank is that of its line.
 */
public record UsualNutrient(
        String name, int rank, Family family, String whole, double most, double floor, Span usual, Span diet) {
    /** Nutrients that tables give in one unit. */
    public enum Family {
        PROXIMATE,
        AMINO,
        MINERAL,
        TRACE,
        ENERGY,
        VITAMIN,
        OTHER
    }

    /** From one figure to another. */
    public record Span(double from, double to) {
        /** Whether the value lies within. */
        public boolean contains(double value) {
            return from <= value && value <= to;
        }

        /** The geometric mean of its ends. */
        public double middle() {
            return Math.sqrt(from * to);
        }
    }

    /** In another case these symbols are other things: CO, MG (fat, in French), mg, MO (organic matter). */
    private static final Set<String> CASE_MATTERS = Set.of("Co", "Mg", "Mo");

    private static final Pattern QUALIFIED = Pattern.compile(
            "(?:(?i:digestible|dig|available|avail|av|absorbable|total|SID|AID|STTD|std)[ ._-]*|[dat][ ._-]*(?=\\p{Lu}))(.+)");
    private static final Map<String, UsualNutrient> BY_SPELLING = new HashMap<>();

    static {
        int rank = 0;
        for (String line : DataFile.lines(UsualNutrient.class.getResourceAsStream("nutrients.txt"))) {
            String[] cells = line.split("\\s*\\|\\s*", -1);
            Family family = Family.valueOf(cells[1].toUpperCase(Locale.ROOT));
            double parts = family == Family.ENERGY || family == Family.VITAMIN ? 1 : 100;
            UsualNutrient nutrient = new UsualNutrient(
                    cells[0],
                    rank++,
                    family,
                    cells[2],
                    span(cells[3], parts).from(),
                    span(cells[4], parts).from(),
                    span(cells[5], parts),
                    span(cells[6], parts));
            DataFile.items(cells[0] + "," + cells[7], ",")
                    .forEach(spelling -> BY_SPELLING.put(fold(spelling), nutrient));
        }
    }

    /** From a cell of a data file, such as "5 48", divided by so many parts. */
    public static Span span(String cell, double parts) {
        List<String> ends = cell.isEmpty() ? List.of("NaN") : DataFile.items(cell, " ");
        return new Span(Double.parseDouble(ends.get(0)) / parts, Double.parseDouble(ends.get(ends.size() - 1)) / parts);
    }

    /** Without case, spaces, hyphens, underscores, and the full stop of an abbreviation. */
    private static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean afterLetter = i > 0 && Character.isLetter(name.charAt(i - 1));
            boolean joins = i + 1 < name.length() && afterLetter && c == '-';
            if (!Character.isSpaceChar(c) && c != '_' && !joins && !(afterLetter && c == '.')) {
                folded.append(Character.toLowerCase(c));
            }
        }
        return folded.toString();
    }

    boolean isEnergy() {
        return family == Family.ENERGY;
    }

    /** The usual nutrient that has this name, in any case or English spelling. */
    public static Optional<UsualNutrient> named(String name) {
        return Optional.ofNullable(BY_SPELLING.get(fold(name)))
                .filter(usual -> name.length() > 2 || !CASE_MATTERS.contains(usual.name) || usual.name.equals(name));
    }

    /** The same, or the one of which this is a form: Lys for dLys, P for "available P". */
    public static Optional<UsualNutrient> resembling(String name) {
        Matcher qualified = QUALIFIED.matcher(name);
        return named(name)
                .or(() -> qualified.matches()
                        ? named(qualified.group(1).replaceFirst("^M\\+?C$", "Met+Cys"))
                        : Optional.empty());
    }

    /** The spellings of a usual nutrient, in lower case; none for another. */
    public static Stream<String> spellings(String name) {
        return named(name).stream()
                .flatMap(usual -> BY_SPELLING.entrySet().stream()
                        .filter(each -> each.getValue().equals(usual))
                        .map(Map.Entry::getKey));
    }

    /** What all spellings of one nutrient have in common. Other symbols of one or two letters keep their case. */
    public static String identity(String name) {
        return named(name).map(UsualNutrient::name).orElseGet(() -> name.length() <= 2 ? name : "~" + fold(name));
    }
}
