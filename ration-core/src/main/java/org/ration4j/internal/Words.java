package org.ration4j.internal;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Numbers and names as messages show them, whatever the default locale. */
public final class Words {
    /** Of a longer list, the rest are only counted. */
    public static final int LISTED_NAMES = 8;

    private Words() {}

    /** A number to six significant digits. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** A number to so many significant digits, or to all for 0; without trailing zeros, or an exponent unless extreme. */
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

    /** The known name that is spelt most like this one. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(name -> distance(unknown, name)));
    }

    /** The mend for an unknown name: the nearest known one if it is near, otherwise what there is. */
    public static String suggest(String unknown, Collection<String> known) {
        return nearest(unknown, known)
                .map(name -> distance(unknown, name) <= Math.max(2, name.length() / 2)
                        ? "did you mean '" + name + "'?"
                        : "choose from " + shortList(List.copyOf(known)))
                .orElse("there is none to choose from");
    }

    /** The letters to add, drop, change or swap to get from one name to the other: in any case, over the first 100. */
    public static int distance(String one, String other) {
        String a = one.toLowerCase(Locale.ROOT);
        String b = other.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, Math.min(100, b.length())).toArray();
        int[] before = row;
        for (int i = 0; i < Math.min(100, a.length()); i++) {
            int[] next = new int[row.length];
            next[0] = i + 1;
            for (int j = 1; j < row.length; j++) {
                next[j] = Math.min(
                        row[j - 1] + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1), Math.min(row[j], next[j - 1]) + 1);
                if (i > 0 && j > 1 && a.charAt(i) == b.charAt(j - 2) && a.charAt(i - 1) == b.charAt(j - 1)) {
                    next[j] = Math.min(next[j], before[j - 2] + 1);
                }
            }
            before = row;
            row = next;
        }
        return row[row.length - 1];
    }

    /** The one rule for users' text in any output: a control character or a mark of direction is shown by its code. */
    public static String printable(String text) {
        if (text.chars().noneMatch(Words::isUnprintable)) {
            return text;
        }
        return text.codePoints()
                .mapToObj(c -> isUnprintable(c) ? String.format(Locale.ROOT, "\\u%04X", c) : Character.toString(c))
                .collect(joining());
    }

    /** Whether a character could move a terminal's cursor, or turn the text around it. */
    public static boolean isUnprintable(int c) {
        return Character.isISOControl(c)
                || c == 0x061C
                || c == 0x200E
                || c == 0x200F
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069);
    }
}
