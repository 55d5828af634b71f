package org.ration4j.io.internal.table.values;

import java.util.List;
import java.util.Optional;
import org.ration4j.feed.Basis;
import org.ration4j.internal.WrittenUnit;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Header.Match;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.Phrase;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.io.internal.words.Vocabulary;
import org.ration4j.quantity.Unit;

/** The best guess at a column that cannot be used as it is headed. */
final class Hints {
    private final List<Column> columns;
    private final UnitGuess guess;
    private final Headers headers;
    private final Vocabulary vocabulary;

    Hints(List<Column> columns, UnitGuess guess, Headers headers, Vocabulary vocabulary) {
        this.columns = columns;
        this.guess = guess;
        this.headers = headers;
        this.vocabulary = vocabulary;
    }

    /** With whatever the column lacks filled in. It keeps any unit that the header names. */
    Header of(Column column) {
        Header header = column.header();
        Optional<String> rate = PriceUnit.within(headers.grammar()
                .plain(column.field().title() + " " + column.field().heading().units()));
        if (header.meaning() == Meaning.PRICE || (header.match() == Match.NONE && rate.isPresent())) {
            String ton = header.name().replaceFirst("(?i)tons?", header.name().contains("$") ? "short ton" : "t");
            return Header.of(
                    Meaning.PRICE,
                    rate.filter(unit -> PriceUnit.parse(unit).isPresent())
                            .orElse(PriceUnit.isPerTon(header.name()) ? ton : ""));
        }
        String usual = vocabulary
                .nutrient(header.name())
                .filter(known -> !known.unit().convertsTo(Unit.GRAM))
                .map(known -> known.unit() + "/kg")
                .orElse(Phrase.ENERGY.in(column.field().title()) ? "MJ/kg" : "%");
        WrittenUnit unit = header.hasWholeUnit()
                ? column.unit()
                : guess.likely(column)
                        .orElseGet(() -> WrittenUnit.parse(
                                header.unit().map(amount -> amount + "/kg").orElse(usual)));
        return header.withUnit(Optional.of(unit)).withBasis(header.basis().or(() -> Optional.of(likelyBasis())));
    }

    /** As other columns are; else of dry matter if the table gives that, as a table of dry feeds for mixing seldom does. */
    Basis likelyBasis() {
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
