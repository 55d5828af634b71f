package org.ration4j.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ration4j.feed.Feed;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.quantity.Quantity;

/** The prices of a table, per kg as fed and in one currency. */
final class Prices {
    private final List<Column> columns;
    private final IdentityHashMap<Column, PriceUnit> units = new IdentityHashMap<>();
    private final Agreement agreement;
    private final CellNotes notes;

    Prices(List<Column> columns, Agreement agreement, CellNotes notes) {
        this.columns = columns;
        this.agreement = agreement;
        this.notes = notes;
        columns.forEach(column ->
                units.put(column, PriceUnit.parse(column.header().name()).orElseThrow()));
    }

    /** Empty if there are no prices. */
    Optional<String> currency() {
        return columns.stream().map(column -> unit(column).currency()).reduce((a, b) -> a.isEmpty() ? b : a);
    }

    private PriceUnit unit(Column column) {
        return requireNonNull(units.get(column));
    }

    void addTo(Feed.Builder feed, int index, Optional<Quantity> dryMatter) {
        Double price = agreement.of(columns, index, column -> perKg(column, index, dryMatter), Double::doubleValue);
        if (price != null) {
            feed.pricePerKg(price);
            columns.stream()
                    .filter(column -> column.has(index))
                    .findFirst()
                    .ifPresent(column -> unit(column).quote(feed));
        }
    }

    private @Nullable Double perKg(Column column, int index, Optional<Quantity> dryMatter) {
        PriceUnit unit = unit(column);
        double rate = PriceUnit.rate(unit.currency(), currency().orElseThrow()).orElse(Double.NaN);
        double perKg =
                unit.perKg(column.values().numbers()[index] * rate, dryMatter).orElse(Double.NaN);
        if (!Double.isFinite(perKg)) {
            notes.add(column, index, "price-not-per-kg");
            return null;
        }
        return perKg;
    }
}
