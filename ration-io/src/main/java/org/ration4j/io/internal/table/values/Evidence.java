package org.ration4j.io.internal.table.values;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.internal.UsualNutrient.Span;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Phrase;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.quantity.Unit;

/** A line of {@code evidence.txt}, which explains its parts. Here they are in base units. */
record Evidence(String name, Family family, Span middle, Span single, String other, Span relative) {
    private static final String MOISTURE = "moisture";
    private static final String AVAILABLE_P = "available P";
    private static final String ENERGY = "Energy";

    private static final Map<String, Evidence> ALL =
            DataFile.lines(Evidence.class.getResourceAsStream("evidence.txt")).stream()
                    .map(line -> of(line.split("\\s*\\|\\s*", -1)))
                    .collect(Collectors.toMap(Evidence::name, evidence -> evidence));

    private static Evidence of(String[] cells) {
        Family family =
                UsualNutrient.resembling(cells[0]).map(UsualNutrient::family).orElse(Family.PROXIMATE);
        double parts = family == Family.ENERGY ? 1 : 100;
        String[] relative = (cells[3] + " ").split(" ", 2);
        return new Evidence(
                cells[0],
                family,
                UsualNutrient.span(cells[1], parts),
                UsualNutrient.span(cells[2], parts),
                relative[0],
                UsualNutrient.span(relative[1], 100));
    }

    /** For a usual nutrient, a form of an amino acid or of phosphorus, or any kind of energy. */
    static Optional<Evidence> of(Header header, Lexicon words) {
        if (header.isWater()) {
            return named(header.meaning() == Meaning.MOISTURE ? MOISTURE : Header.DRY_MATTER);
        }
        if (header.meaning() != Meaning.CONTENT || !header.shareOf().isEmpty()) {
            return Optional.empty();
        }
        String name = header.name();
        if (name.matches("\\p{L} \\p{L}")) {
            return Optional.empty();
        }
        Optional<UsualNutrient> form = UsualNutrient.resembling(name);
        return UsualNutrient.named(name)
                .map(UsualNutrient::name)
                .or(() -> words.nutrient(name).filter(AVAILABLE_P::equals))
                .or(() -> form.filter(usual -> usual.family() == Family.AMINO).map(UsualNutrient::name))
                .or(() -> form.filter(usual -> usual.name().equals(Nutrient.P.name()))
                        .map(unused -> AVAILABLE_P))
                .or(() -> Optional.of(name).filter(Evidence::isOfEnergy).map(it -> kindOfEnergy(it, words)))
                .flatMap(Evidence::named);
    }

    /** "ME poultry" is ME. */
    private static String kindOfEnergy(String name, Lexicon words) {
        return Stream.concat(
                        Arrays.stream(name.split("[^\\p{L}]+", -1))
                                .flatMap(word -> Vocabulary.USUAL.nameOf(word).stream()),
                        words.nutrientsIn(name))
                .filter(kind -> !kind.equals(ENERGY)
                        && named(kind)
                                .filter(evidence -> evidence.family == Family.ENERGY)
                                .isPresent())
                .findFirst()
                .orElse(ENERGY);
    }

    private static Optional<Evidence> named(String name) {
        return Optional.ofNullable(ALL.get(name));
    }

    /** It can rule another unit out, but figures alone do not prove it. */
    static boolean isRare(WrittenUnit unit) {
        return unit.isPerHundredGrams() || unit.unit().symbol().endsWith("/cwt");
    }

    static boolean isOfEnergy(Header header) {
        return isOfEnergy(header.name());
    }

    /** All its words are of energy, its kind or an animal: "energy digestibility" is none. */
    private static boolean isOfEnergy(String name) {
        List<String> words = DataFile.items(name.replaceAll("(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})", " "), "[^\\p{L}]+");
        return words.stream().anyMatch(Phrase.ENERGY::in)
                && words.stream()
                        .allMatch(word ->
                                Phrase.ENERGY.in(word) || Phrase.ANIMAL.in(word) || Phrase.KIND_OF_ENERGY.is(word));
    }

    /** The nutrient that it is, or is a form of; empty for dry matter. */
    Optional<UsualNutrient> nutrient() {
        return UsualNutrient.resembling(name);
    }

    /** The units that tables give it in, the commonest first. An amount such as "(g)" leaves open only what it is per. */
    List<WrittenUnit> units(Optional<WrittenUnit> amount) {
        Stream<String> symbols = amount.map(it -> family == Family.ENERGY
                        ? Stream.of(it + "/kg", it + "/lb", it + "/100 g")
                        : Stream.of(it + "/kg", it + "/100 g"))
                .orElseGet(() -> switch (family) {
                    case ENERGY ->
                        Stream.of(
                                "MJ/kg", "kcal/kg", "Mcal/kg", "Mcal/lb", "kcal/lb", "kcal/100 g", "kJ/kg", "Mcal/cwt");
                    case TRACE -> Stream.of("mg/kg", "%");
                    case MINERAL -> Stream.of("%", "g/kg", "kg/kg", "mg/kg", "mg/100 g");
                    default -> Stream.of("%", "g/kg", "kg/kg");
                });
        Unit kind = family == Family.ENERGY ? Unit.MEGAJOULE.per(Unit.KILOGRAM) : Unit.PERCENT;
        return symbols.map(WrittenUnit::parse)
                .filter(unit -> unit.unit().convertsTo(kind))
                .toList();
    }
}
