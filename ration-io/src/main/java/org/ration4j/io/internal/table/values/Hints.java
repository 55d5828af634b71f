package org.ration4j.io.internal.table.values;

import java.util.List;
import java.util.Optional;
import org.ration4j.feed.Basis;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Match;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.io.internal.words.WrittenUnit;
import org.ration4j.quantity.Unit;

/** The best guess at a column that cannot be used as it is headed. */
final class Hints {
    private final List<Column> columns;
    private final UnitInference inference;
    private final Headers headers;
    private final Vocabulary vocabulary;

    Hints(List<Column> columns, UnitInference inference, Headers headers, Vocabulary vocabulary) {
        this.columns = columns;
        this.inference = inference;
        this.headers = headers;
        this.vocabulary = vocabulary;
    }

    /** With whatever the column lacks filled in. It keeps any unit that the header names, and is empty if no unit fits the figures. */
    Optional<Header> of(Column column) {
        Header header = column.header();
        Optional<String> rate = PriceUnit.within(headers.grammar()
                .plain(column.field().title() + " " + column.field().heading().units()));
        if (header.meaning() == Meaning.PRICE || (header.match() == Match.NONE && rate.isPresent())) {
            String ton = header.name().replaceFirst("(?i)tons?", header.name().contains("$") ? "short ton" : "t");
            return rate.filter(unit -> PriceUnit.parse(unit).isPresent())
                    .or(() -> Optional.of(ton).filter(PriceUnit::isClear))
                    .map(unit -> Header.of(Meaning.PRICE, unit));
        }
        Optional<WrittenUnit> unit = header.hasWholeUnit()
                ? header.unit()
                : Evidence.of(header, headers.lexicon()).isPresent() ? inference.likely(column) : ofAStranger(column);
        return unit.map(it ->
                header.withUnit(unit).withBasis(header.basis().or(() -> Optional.of(likelyBasis(columns)))));
    }

    /** Of a nutrient about which nothing is known but that no feed holds more than its own mass. */
    private Optional<WrittenUnit> ofAStranger(Column column) {
        double[] figures = column.numbers().positive();
        double high = figures.length == 0 ? 0 : figures[figures.length * 9 / 10];
        if (column.header().unit().isEmpty()
                && vocabulary.nutrient(column.header().name()).isEmpty()
                && UsualNutrient.named(column.header().name())
                        .filter(usual -> usual.family() == UsualNutrient.Family.VITAMIN)
                        .isPresent()) {
            return Optional.empty();
        }
        String symbol = column.header()
                .unit()
                .map(amount -> amount + "/kg")
                .or(() -> vocabulary
                        .nutrient(column.header().name())
                        .filter(known -> !known.unit().convertsTo(Unit.GRAM))
                        .map(known -> known.unit() + "/kg"))
                .orElse("%");
        return Optional.of(WrittenUnit.parse(symbol))
                .filter(unit -> !unit.unit().convertsTo(Unit.PERCENT)
                        || unit.quantity(high).base() <= 1);
    }

    /** As other columns are; else of dry matter if the table gives that, as a table of dry feeds for mixing seldom does. */
    static Basis likelyBasis(List<Column> columns) {
        return columns.stream()
                .map(Column::header)
                .filter(Header::isContent)
                .flatMap(header -> header.basis().stream())
                .findFirst()
                .orElse(
                        columns.stream().anyMatch(column -> column.header().isWater())
                                ? Basis.DRY_MATTER
                                : Basis.AS_FED);
    }
}
