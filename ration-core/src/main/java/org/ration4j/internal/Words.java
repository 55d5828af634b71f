package org.ration4j.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Numbers and names as messages show them, whatever the default locale. */
public final class Words {
    private static final int LISTED_NAMES = 8;

    private Words() {}

    /** A number to six significant digits. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** A number to so many significant digits, without an exponent or trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    /** "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Like {@link #list}, but a long list ends in "and 12 more". */
    public static String shortList(List<String> items) {
        return items.size() <= LISTED_NAMES
                ? list(items)
                : String.join(", ", items.subList(0, LISTED_NAMES)) + " and " + (items.size() - LISTED_NAMES) + " more";
    }

    /** The mend for an unknown name: the nearest known one if it is near, otherwise what there is. */
    public static String suggest(String unknown, Collection<String> known) {
        String wanted = unknown.toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(wanted, name.toLowerCase(Locale.ROOT))))
                .map(name -> distance(wanted, name.toLowerCase(Locale.ROOT)) <= Math.max(2, name.length() / 2)
                        ? "did you mean '" + name + "'?"
                        : "choose from " + shortList(List.copyOf(known)))
                .orElse("there is none to choose from");
    }

    /** Levenshtein distance, over the first 100 characters. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, Math.min(100, b.length())).toArray();
        for (int i = 0; i < Math.min(100, a.length()); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[row.length - 1];
    }
}
