package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.io.internal.words.PriceUnit;

/** A column of prices, held against what its rows say of them. Where the header names no currency, the rows do. */
final class RowPrices {
    private final Column column;
    private final RowUnits rows;
    private final Optional<PriceUnit> unit;
    private final String ofHeader;
    private final List<String> ofRows;
    private final String currency;

    /** The file's currency may be empty. */
    RowPrices(Column column, RowUnits rows, String ofFile) {
        this.column = column;
        this.rows = rows;
        this.unit = PriceUnit.parse(PriceUnit.perShortTon(column.header().name()));
        this.ofHeader = unit.map(PriceUnit::currency).orElse("");
        this.ofRows = rows.currencies(column.field().source());
        this.currency = Stream.concat(
                        Stream.of(ofHeader),
                        ofRows.stream()
                                .filter(named -> PriceUnit.parse(named).isPresent()
                                        && PriceUnit.rate(named, ofFile).isPresent()))
                .filter(named -> !named.isEmpty())
                .findFirst()
                .orElse(ofFile);
    }

    /** As the header has it; empty if that is not clear. */
    Optional<PriceUnit> unit() {
        return unit;
    }

    /** The column, with any currency of its rows in its header. */
    Column named() {
        Header header = column.header();
        return ofHeader.isEmpty()
                        && ofRows.contains(currency)
                        && (header.name().isEmpty() || header.name().startsWith("/"))
                ? column.with(header.as(Meaning.PRICE, currency + header.name(), header.match()))
                : column;
    }

    /** The currencies of the header and the rows, if they are at odds; else none. */
    List<String> currenciesAtOdds() {
        List<String> all = Stream.concat(Stream.of(currency), ofRows.stream())
                .filter(named -> !named.isEmpty())
                .distinct()
                .toList();
        return all.stream().allMatch(named -> rate(named).isPresent()) ? List.of() : all;
    }

    /** Cent convert to euro, unless the header has already said which the figures are. */
    private OptionalDouble rate(String ofRow) {
        OptionalDouble rate = PriceUnit.rate(ofRow, currency);
        return ofHeader.isEmpty() || rate.equals(OptionalDouble.of(1)) ? rate : OptionalDouble.empty();
    }

    /** Brings the figures into the one currency. Gives each unit or currency that cannot be heeded, with its feeds. */
    Map<String, List<Integer>> convert() {
        Map<String, List<Integer>> unheeded = new LinkedHashMap<>();
        for (int feed : column.feeds()) {
            int line = column.field().lines()[feed];
            String ofRow = rows.currency(line, column.field().source());
            OptionalDouble rate = rate(ofRow);
            column.values().numbers()[feed] *= rate.orElse(1);
            String against = rate.isEmpty() ? ofRow : rows.otherMass(line, unit.orElseThrow());
            if (!against.isEmpty()) {
                unheeded.computeIfAbsent(against, unused -> new ArrayList<>()).add(feed);
            }
        }
        return unheeded;
    }
}
