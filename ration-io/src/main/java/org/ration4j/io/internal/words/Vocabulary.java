package org.ration4j.io.internal.words;

import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CF;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.FAT;
import static org.ration4j.feed.Nutrient.K;
import static org.ration4j.feed.Nutrient.LYSINE;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.METHIONINE;
import static org.ration4j.feed.Nutrient.MG;
import static org.ration4j.feed.Nutrient.MP;
import static org.ration4j.feed.Nutrient.NA;
import static org.ration4j.feed.Nutrient.NDF;
import static org.ration4j.feed.Nutrient.NEG;
import static org.ration4j.feed.Nutrient.NEL;
import static org.ration4j.feed.Nutrient.NEM;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.feed.Nutrient.PE_NDF;
import static org.ration4j.feed.Nutrient.RUP;
import static org.ration4j.feed.Nutrient.SE;
import static org.ration4j.feed.Nutrient.STARCH;
import static org.ration4j.feed.Nutrient.TDN;
import static org.ration4j.feed.Nutrient.VITAMIN_A;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.quantity.Unit;

/** The names that nutrients go by: those that a problem declares, and the usual ones. */
public final class Vocabulary {
    /** With nothing declared. */
    public static final Vocabulary USUAL = new Vocabulary(List.of());

    private static final Map<String, Nutrient> CONSTANTS = Stream.of(
                    ME,
                    NEL,
                    NEM,
                    NEG,
                    TDN,
                    MP,
                    CP,
                    RUP,
                    LYSINE,
                    METHIONINE,
                    CF,
                    NDF,
                    PE_NDF,
                    FAT,
                    STARCH,
                    CA,
                    P,
                    MG,
                    NA,
                    K,
                    SE,
                    VITAMIN_A)
            .collect(Collectors.toMap(Nutrient::name, nutrient -> nutrient));

    /**
     * A nutrient that a problem declares.
     *
     * @param word the name under which it is declared
     * @param nutrient the nutrient
     * @param content the unit of a content that is a bare number
     * @param basis the basis of such a content, if the declaration names one
     */
    public record Declared(String word, Nutrient nutrient, Unit content, Optional<Basis> basis) {}

    private final Map<String, Declared> byName = new LinkedHashMap<>();
    private final Map<String, Declared> byKey = new HashMap<>();

    /** With these declared. */
    public Vocabulary(List<Declared> declared) {
        for (Declared each : declared) {
            byName.put(each.word(), each);
            byName.putIfAbsent(each.nutrient().name(), each);
            byKey.putIfAbsent(key(each.word()), each);
        }
        declared.forEach(each -> usualName(each.word()).ifPresent(usual -> byKey.putIfAbsent(key(usual), each)));
    }

    /** A name without its case, spacing and punctuation. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        String lower = name.toLowerCase(Locale.ROOT);
        for (int at = 0; at < lower.length(); at = lower.offsetByCodePoints(at, 1)) {
            if (Character.isLetterOrDigit(lower.codePointAt(at))) {
                key.appendCodePoint(lower.codePointAt(at));
            }
        }
        return key.toString();
    }

    /** The nutrient that is declared under this name, or under the usual name for it. */
    public Optional<Declared> declared(String name) {
        return Optional.ofNullable(byName.getOrDefault(name, byKey.get(key(name))))
                .or(() -> usualName(name).map(usual -> byKey.get(key(usual))));
    }

    private static Optional<String> usualName(String name) {
        String key = key(name);
        return UsualNutrient.named(name)
                .or(() -> UsualNutrient.named(
                        key.length() == 2 ? Character.toUpperCase(key.charAt(0)) + key.substring(1) : key))
                .map(UsualNutrient::name);
    }

    /** The one name for all of a nutrient's synonyms; empty if it is neither declared nor usual. */
    public Optional<String> nameOf(String name) {
        return declared(name).map(declared -> declared.nutrient().name()).or(() -> usualName(name));
    }

    /** The declared nutrient or the constant that goes by this name. */
    public Optional<Nutrient> nutrient(String name) {
        return declared(name).map(Declared::nutrient).or(() -> usualName(name).map(CONSTANTS::get));
    }

    /** Whether a nutrient is declared under just this name. */
    public boolean isDeclared(String name) {
        return byName.containsKey(name);
    }

    /** A unit as people write it. A word that is declared as a count stays that count. */
    public WrittenUnit unit(String text) {
        String word = text.split("/", -1)[0].strip();
        return countWords().anyMatch(word::equals)
                ? WrittenUnit.of(Unit.parse(word.equals("ppb") ? "ppb/kg" : text))
                : WrittenUnit.parse(text);
    }

    /** A new nutrient whose contents come in this unit: MJ for MJ/kg, g for %, mg for ppm. */
    public static Nutrient nutrientFor(String name, Unit content) {
        String symbol = content.symbol();
        Unit amount = symbol.contains("/")
                ? Unit.parse(symbol.substring(0, symbol.indexOf('/')))
                : symbol.equals("ppm") ? Unit.MILLIGRAM : Unit.GRAM;
        return Nutrient.of(name, amount);
    }

    /** The unit words of declared counts, such as "pt". */
    public Stream<String> countWords() {
        return byName.values().stream()
                .map(declared -> declared.nutrient().unit())
                .filter(unit -> unit.dimension().startsWith("count"))
                .map(Unit::symbol);
    }

    /** Whether a nutrient of this name may be negative without being declared so. */
    public static boolean isUsuallySigned(String name) {
        return USUAL.nutrient(name).filter(Nutrient::isSigned).isPresent();
    }
}
