package org.ration4j.io.internal.words;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.feed.Basis;

/** How people spell units and bases. */
public final class Spelling {
    /** The ways to say dry matter. */
    private static final String DRY = "dry[ -]?matter|DMB?|d\\.m\\.|dry";

    /** The ways to say as fed. */
    private static final String FED = "as[ -]?fed|as[ -]is|AF|FM|fresh(?: matter| weight)?|feed|wet";

    private static final Pattern BASIS = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:(?:of|in|on|on a|on an) )?(?:(" + DRY + ")|" + FED + ")(?: basis)?(?![\\p{L}\\d])");

    private static final Pattern FOOTNOTE = Pattern.compile("(?<!⁻)[¹²³⁴*†‡]+");
    private static final List<Respelling> RESPELLINGS = List.of(
            new Respelling("[\\s_]+", " "),
            new Respelling("(?i)[ .·]+(kg|t|lb) ?\\^?-1", "/$1"),
            new Respelling("(?i)(?<!\\p{L})(per ?cent|pct)(?!\\p{L})", "%"),
            new Respelling("(?i) per ", "/"),
            new Respelling("(?i)(?:[x×] ?)?(?<!\\d)1[., ]?000 ?(?:IU|UI|IE)(?!\\p{L})", "kIU"),
            new Respelling("(?i)(?<!\\p{L})(g|mg|MJ|Mcal|kcal|IU) kg(?!\\p{L})", "$1/kg"),
            new Respelling(" ?/ ?", "/"));

    private record Respelling(Pattern from, String to) {
        Respelling(String from, String to) {
            this(Pattern.compile(from), to);
        }
    }

    private Spelling() {}

    /** One spelling for "per", for the power of minus one, for per cent and for space; no footnote marks. */
    public static String plain(String text) {
        String plain = Normalizer.normalize(FOOTNOTE.matcher(text).replaceAll(" "), Normalizer.Form.NFKC)
                .replace('\u03BC', 'µ')
                .replace('\u2212', '-')
                .replace('\u2013', '-');
        for (Respelling each : RESPELLINGS) {
            plain = each.from.matcher(plain).replaceAll(each.to);
        }
        return plain.strip();
    }

    /**
     * A text and the basis that it named.
     *
     * @param rest the text without the basis
     * @param basis the basis; empty if it names none
     */
    public record Based(String rest, Optional<Basis> basis) {}

    /** Takes out the first basis that a text names. */
    public static Based anyBasis(String text) {
        Matcher basis = BASIS.matcher(text);
        return basis.find() ? without(text, basis) : new Based(text, Optional.empty());
    }

    /** Takes out a basis that ends a text and is not all of it. */
    public static Based lastBasis(String text) {
        Matcher basis = BASIS.matcher(text);
        while (basis.find()) {
            if (text.substring(basis.end()).matches("[\\s\\p{Punct}]*")
                    && !text.substring(0, basis.start()).matches("[\\s(\\[]*")) {
                return without(text, basis);
            }
        }
        return new Based(text, Optional.empty());
    }

    private static Based without(String text, Matcher basis) {
        return new Based(
                (text.substring(0, basis.start()) + " " + text.substring(basis.end())).strip(),
                Optional.of(basis.group(1) != null ? Basis.DRY_MATTER : Basis.AS_FED));
    }
}
