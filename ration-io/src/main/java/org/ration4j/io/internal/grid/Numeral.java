package org.ration4j.io.internal.grid;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ration4j.io.internal.words.Lexicon;

/**
 * A number as it is written, before the table has said whether "1,250" is above a thousand.
 *
 * @param withPoint its value if the decimal mark is a point; NaN if it cannot be read so
 * @param withComma its value if the decimal mark is a comma; NaN if it cannot be read so
 * @param affix a per cent sign, unit or currency that stands with it
 */
public record Numeral(double withPoint, double withComma, String affix) {
    private static final Set<String> UNKNOWN = Set.of(
            "", "na", "n/a", "n.a.", "#n/a", "nan", "null", "nd", "n.d.", "-", "--", "\u2013", "\u2014", "?", ".");
    private static final Pattern PARTS = Pattern.compile(
            "((?:[A-Z]{0,2}\\p{Sc}|Rp|%)?)(?:(?<=p)\\.)? ?([-+\u2212]?)(\\p{Sc}?)([.,]?\\d[\\d.,' \u2019]{0,40}?)([eE][-+]?\\d{1,3})? ?(%|\\p{Sc}|ppm|\\p{L}{1,4}/kg)?");
    private static final Pattern POINT =
            Pattern.compile("(?:0|[1-9]\\d*|[1-9]\\d{0,2}(?:[,' \u2019]\\d{3})+)?(?:\\.\\d*)?|0\\d+");
    private static final Pattern COMMA =
            Pattern.compile("(?:0|[1-9]\\d*|[1-9]\\d{0,2}(?:[.' \u2019]\\d{3})+)?(?:,\\d+)?|0\\d+");
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,4}([-/.])\\d{1,2}\\1.*|\\d{1,2}:\\d\\d.*|[0-3]?\\d[-/][01]?\\d|\\d{1,2}[-. ]+\\p{L}{3,9}\\.?([- ]\\d+)?|\\p{L}{3}[-. ]+\\d{2,4}");

    /** Whether a cell says that the value is not known. */
    public static boolean isUnknown(Cell cell) {
        return cell.text().length() <= 4 && UNKNOWN.contains(cell.text().toLowerCase(Locale.ROOT));
    }

    public static boolean isDate(Cell cell) {
        return cell.kind() == Cell.Kind.DATE
                || (cell.kind() == Cell.Kind.TEXT
                        && DATE.matcher(cell.text()).matches()
                        && Lexicon.currency(cell.text().replaceAll("[\\d .-]", ""))
                                .isEmpty());
    }

    /** Null if the cell is no number. */
    public static @Nullable Numeral of(Cell cell) {
        return switch (cell.kind()) {
            case NUMBER, PERCENT -> plain(quickly(cell.text()), cell.kind() == Cell.Kind.PERCENT ? "%" : "");
            case DATE, UNCALCULATED -> null;
            case TEXT -> of(cell.text());
        };
    }

    private static @Nullable Numeral plain(double value, String affix) {
        return Double.isFinite(value) ? new Numeral(value, value, affix) : null;
    }

    public static @Nullable Numeral of(String text) {
        int point = text.indexOf('.');
        // Nearly all cells are plain digits, with a point that cannot part thousands. They are spared the patterns.
        if (isDigits(text, point)
                && (point < 0 || (text.length() - point != 4 && (point == 1 || text.charAt(0) != '0')))) {
            double value = quickly(text);
            return new Numeral(value, point < 0 ? value : Double.NaN, "");
        }
        return text.isEmpty() || (Character.isLetter(text.charAt(0)) && !text.startsWith("Rp") && text.indexOf('$') < 0)
                ? null
                : parse(text);
    }

    private static double quickly(String text) {
        return NumberInput.parseDouble(text, true);
    }

    private static boolean isDigits(String text, int point) {
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return text.length() < 20 && point != 0 && !text.isEmpty();
    }

    private static @Nullable Numeral parse(String text) {
        Matcher parts = PARTS.matcher(narrow(text));
        if (text.length() > 60 || !parts.matches()) {
            return null;
        }
        String digits = parts.group(4).strip();
        String sign = parts.group(2).isEmpty() || parts.group(2).equals("+") ? "" : "-";
        String exponent = Objects.requireNonNullElse(parts.group(5), "");
        double withPoint = POINT.matcher(digits).matches() ? value(sign, digits, '.', exponent) : Double.NaN;
        double withComma = COMMA.matcher(digits).matches() ? value(sign, digits, ',', exponent) : Double.NaN;
        return Double.isNaN(withPoint) && Double.isNaN(withComma)
                ? null
                : new Numeral(
                        withPoint,
                        withComma,
                        parts.group(1) + parts.group(3) + Objects.requireNonNullElse(parts.group(6), ""));
    }

    /** With plain spaces, and the full-width digits of East Asian keyboards as plain ones. Not superscripts: those are footnotes. */
    private static String narrow(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            letters[i] =
                    c >= 0xFF01 && c <= 0xFF5E ? (char) (c - 0xFEE0) : c > 0x7F && Character.isSpaceChar(c) ? ' ' : c;
        }
        return new String(letters);
    }

    private static double value(String sign, String digits, char mark, String exponent) {
        StringBuilder plain = new StringBuilder(sign);
        digits.chars()
                .filter(c -> c == mark || (c >= '0' && c <= '9'))
                .forEach(c -> plain.append(c == mark ? '.' : (char) c));
        double value = Double.parseDouble(plain.append(exponent).toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The decimal mark that it proves: '.', ',' or 0 for neither. */
    public char mark() {
        return Double.isNaN(withComma) ? '.' : Double.isNaN(withPoint) ? ',' : 0;
    }

    public boolean isAmbiguous() {
        return mark() == 0 && withPoint != withComma;
    }

    /** Its value; the mark counts only if it is ambiguous. */
    public double value(char mark) {
        return (mark() == 0 ? mark : mark()) == ',' ? withComma : withPoint;
    }

    /** Whether a cell is neither a number nor a mark for an unknown one. */
    public static boolean isWord(Cell cell) {
        return of(cell) == null && !isUnknown(cell);
    }
}
