package org.ration4j.io.internal.table.values;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.internal.Threshold;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.internal.UsualNutrient.Span;
import org.ration4j.internal.WrittenUnit;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.quantity.Unit;

/** For columns of usual nutrients that name no unit: the units in which their figures could be those of feeds. */
final class UnitGuess {

    private static final Span DRY_MATTER = new Span(0.101, 1);
    private static final Span MOISTURE = new Span(0.04, 0.9);

    private final List<Column> columns;
    private final Optional<Column> protein;
    private final Optional<Column> water;

    UnitGuess(List<Column> columns) {
        this.columns = columns;
        this.protein = columns.stream()
                .filter(column -> column.header().meaning() == Meaning.CONTENT
                        && column.header().name().equals("CP"))
                .findFirst();
        this.water = columns.stream()
                .filter(column -> column.header().meaning() == Meaning.DRY_MATTER)
                .findFirst()
                .flatMap(column -> (column.header().hasWholeUnit()
                                ? column.header().unit()
                                : only(fitting(column, feed -> 1)))
                        .map(unit -> column.with(column.header().withUnit(Optional.of(unit)))));
    }

    /** The column with the unit that its figures settle, if it names none. */
    Column completed(Column column) {
        Header header = column.header();
        return header.hasWholeUnit()
                        || header.meaning() == Meaning.PRICE
                        || header.lacksBasis()
                        || !column.numbers().ambiguous().isEmpty()
                        || !column.numbers().affixes().isEmpty()
                ? column
                : sure(column)
                        .map(unit -> column.assuming(NoteCode.UNIT_ASSUMED, header.withUnit(Optional.of(unit))))
                        .orElse(column);
    }

    /** The unit, if there are figures enough, one unit alone fits them, and like columns agree. */
    Optional<WrittenUnit> sure(Column column) {
        if (telling(column).findAny().isEmpty() && family(column).equals(Optional.of(Family.MINERAL))) {
            // Only salts hold it, so it follows the other minerals, unless that makes one of them more than pure.
            return only(ofFamily(column, true))
                    .filter(unit -> Arrays.stream(column.numbers().values())
                            .noneMatch(number -> unit.quantity(number).base() > 1));
        }
        List<WrittenUnit> own = fitting(column);
        if (telling(column).count() < Threshold.FEWEST_FIGURES.value()
                || column.header().meaning() == Meaning.DRY_MATTER) {
            return only(own).filter(unused -> telling(column).count() >= Threshold.FEWEST_FIGURES.value());
        }
        Set<WrittenUnit> ofFamily = ofFamily(column, true);
        ofFamily = ofFamily.isEmpty() && own.size() > 1 ? ofFamily(column, false) : ofFamily;
        // Amino acids are as often in % of the protein, which looks just like g/kg.
        return only(ofFamily)
                .filter(own::contains)
                .filter(unit -> !family(column).equals(Optional.of(Family.AMINO))
                        || unit.unit().equals(Unit.PERCENT));
    }

    /** The likeliest unit, for a hint. */
    Optional<WrittenUnit> likely(Column column) {
        List<WrittenUnit> own = fitting(column);
        return sure(column)
                .or(() -> protein.flatMap(it -> only(fitting(it))).filter(own::contains))
                .or(() -> own.stream().findFirst());
    }

    /** The units of like columns: those that their figures settle, or else those that they state. */
    private Set<WrittenUnit> ofFamily(Column column, boolean guessed) {
        return columns.stream()
                .filter(other -> other.header().meaning() != Meaning.DRY_MATTER
                        && family(other).equals(family(column))
                        && other.header().hasWholeUnit() != guessed)
                .flatMap(other ->
                        (guessed ? only(fitting(other)) : other.header().unit()).stream())
                .collect(Collectors.toSet());
    }

    private static Optional<Family> family(Column column) {
        return column.header().isWater()
                ? Optional.of(Family.PROXIMATE)
                : UsualNutrient.named(column.header().name()).map(UsualNutrient::family);
    }

    private static Optional<WrittenUnit> only(Collection<WrittenUnit> units) {
        return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    }

    private List<WrittenUnit> fitting(Column column) {
        boolean asFed = column.header().isContent() && column.header().basis().equals(Optional.of(Basis.AS_FED));
        return fitting(
                column,
                feed -> water.filter(dry -> asFed && dry.has(feed))
                        .map(dry -> dry.quantity(feed).base())
                        .orElse(1.0));
    }

    private List<WrittenUnit> fitting(Column column, IntToDoubleFunction dryShare) {
        Header header = column.header();
        Optional<UsualNutrient> usual =
                UsualNutrient.named(header.name()).filter(unused -> header.meaning() == Meaning.CONTENT);
        Span span = header.isWater()
                ? (header.meaning() == Meaning.MOISTURE ? MOISTURE : DRY_MATTER)
                : usual.map(UsualNutrient::usual).orElse(new Span(1, 0));
        double most = 1.1 * usual.map(UsualNutrient::most).orElse(1.0);
        double[] figures = telling(column)
                .mapToDouble(feed -> column.numbers().values()[feed] / dryShare.applyAsDouble(feed))
                .sorted()
                .toArray();
        return figures.length == 0
                ? List.of()
                : candidates(column)
                        .filter(unit -> span.contains(unit.quantity(figures[figures.length / 2])
                                        .base())
                                && unit.quantity(figures[figures.length * 9 / 10])
                                                .base()
                                        <= most)
                        .toList();
    }

    /** Salts and oils tell nothing of the unit, so feeds without protein are passed over. */
    private IntStream telling(Column column) {
        return IntStream.range(0, column.numbers().values().length)
                .filter(feed -> column.numbers().values()[feed] > 0
                        && protein.map(it -> it.numbers().values()[feed] != 0).orElse(true));
    }

    private static Stream<WrittenUnit> candidates(Column column) {
        if (column.header().hasWholeUnit()) {
            return column.header().unit().stream();
        }
        Family family = family(column).orElse(Family.OTHER);
        Stream<String> symbols = column.header()
                .unit()
                .map(amount -> Stream.of(amount + "/kg", amount + "/100 g"))
                .orElseGet(() -> switch (family) {
                    case ENERGY ->
                        Stream.of("MJ/kg", "Mcal/kg", "kcal/kg", "Mcal/lb", "kcal/lb", "kcal/100 g", "kJ/kg");
                    case TRACE -> Stream.of("mg/kg", "%");
                    case PROXIMATE -> Stream.of("%", "g/kg", "kg/kg");
                    default -> Stream.of("%", "g/kg");
                });
        return symbols.map(WrittenUnit::parse)
                .filter(unit -> unit.unit().convertsTo(Unit.PERCENT) != (family == Family.ENERGY));
    }
}
