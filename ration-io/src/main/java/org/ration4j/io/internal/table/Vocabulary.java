package org.ration4j.io.internal.table;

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

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Unit;

/** The names that nutrients go by: those that a problem declares, and the usual ones. */
public final class Vocabulary {
    /** With nothing declared. */
    public static final Vocabulary USUAL = new Vocabulary(List.of());

    private static final Map<String, Nutrient> CONSTANTS = new HashMap<>();
    private static final Map<String, String> OTHERS = new HashMap<>();

    static {
        constant(ME, "metabolisable energy", "metabolizable energy");
        constant(NEL, "net energy for lactation", "net energy lactation");
        constant(NEM, "NEma", "net energy for maintenance", "net energy maintenance");
        constant(NEG, "NEga", "net energy for gain", "net energy gain");
        constant(TDN, "total digestible nutrients");
        constant(MP, "metabolisable protein", "metabolizable protein");
        constant(CP, "crude protein", "protein");
        constant(RUP, "UIP", "rumen undegradable protein", "undegradable protein");
        constant(LYSINE, "lysine");
        constant(METHIONINE, "methionine");
        constant(CF, "crude fibre", "crude fiber");
        constant(NDF, "neutral detergent fibre", "neutral detergent fiber");
        constant(PE_NDF, "eNDF", "pef", "effective NDF", "physically effective NDF");
        constant(FAT, "EE", "ether extract", "crude fat", "CFat");
        constant(STARCH);
        constant(CA, "calcium");
        constant(P, "phosphorus", "phosphorous", "phosporus");
        constant(MG, "magnesium");
        constant(NA, "sodium");
        constant(K, "potassium");
        constant(SE, "selenium");
        constant(VITAMIN_A, "vit A");
        // These have no constant, and take their unit from the table.
        for (String names :
                ("ADF=acid detergent fibre=acid detergent fiber,ADL=lignin=acid detergent lignin,Ash=crude ash,Sugar=sugars,"
                                + "OM=organic matter,DE=digestible energy,GE=gross energy,NE=net energy,S=sulphur=sulfur,Cl=chlorine=chloride,Fe=iron,"
                                + "Cu=copper,Zn=zinc,Mn=manganese,Co=cobalt,I=iodine,Vitamin D=vit D,Vitamin E=vit E,Thr=threonine,Trp=tryptophan,"
                                + "Cys=cysteine=cystine,Arg=arginine,His=histidine,Ile=isoleucine,Leu=leucine,Phe=phenylalanine,Val=valine")
                        .split(",", -1)) {
            List<String> synonyms = List.of(names.split("=", -1));
            synonyms.forEach(synonym -> OTHERS.put(key(synonym), synonyms.get(0)));
        }
    }

    /**
     * A nutrient that a problem declares.
     *
     * @param nutrient the nutrient
     * @param content the unit of a content that is a bare number
     * @param basis the basis of such a content, if the declaration names one
     */
    public record Declared(Nutrient nutrient, Unit content, Optional<Basis> basis) {}

    private final Map<String, Declared> byName = new LinkedHashMap<>();
    private final Map<String, Declared> byKey = new HashMap<>();

    /** With these declared. */
    public Vocabulary(List<Declared> declared) {
        for (Declared each : declared) {
            byName.put(each.nutrient().name(), each);
            byKey.putIfAbsent(key(each.nutrient().name()), each);
        }
    }

    private static void constant(Nutrient nutrient, String... synonyms) {
        CONSTANTS.put(key(nutrient.name()), nutrient);
        Arrays.stream(synonyms).forEach(synonym -> CONSTANTS.put(key(synonym), nutrient));
    }

    /** A name without its case, spacing and punctuation. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        name.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** The nutrient that is declared under this name, or under the usual name for it. */
    public Optional<Declared> declared(String name) {
        return Optional.ofNullable(byName.getOrDefault(name, byKey.get(key(name))))
                .or(() -> usualName(name).map(usual -> byKey.get(key(usual))));
    }

    private static Optional<String> usualName(String name) {
        return Optional.ofNullable(CONSTANTS.get(key(name)))
                .map(Nutrient::name)
                .or(() -> Optional.ofNullable(OTHERS.get(key(name))));
    }

    /** The one name for all of a nutrient's synonyms; empty if it is neither declared nor usual. */
    public Optional<String> nameOf(String name) {
        return declared(name).map(declared -> declared.nutrient().name()).or(() -> usualName(name));
    }

    /** The declared nutrient or the constant that goes by this name. */
    public Optional<Nutrient> nutrient(String name) {
        return declared(name).map(Declared::nutrient).or(() -> Optional.ofNullable(CONSTANTS.get(key(name))));
    }

    /** The nutrients that are declared. */
    public List<Nutrient> declared() {
        return byName.values().stream().map(Declared::nutrient).toList();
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
    Stream<String> countWords() {
        return byName.values().stream()
                .map(declared -> declared.nutrient().unit())
                .filter(unit -> unit.dimension().startsWith("count"))
                .map(Unit::symbol);
    }
}
