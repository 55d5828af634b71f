package org.ration4j.io.internal.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Header.Meaning;

/** One value from several columns for the same fact. */
final class Agreement {
    /** Two columns agree if they differ by no more than this, or than rounding makes them. */
    private static final double LEEWAY = 0.05;

    private final List<Column> dryMatter;
    private final CellNotes notes;

    Agreement(List<Column> dryMatter, CellNotes notes) {
        this.dryMatter = dryMatter;
        this.notes = notes;
    }

    /** The value of the first column that has one, if all that have one agree. */
    <T> @Nullable T of(List<Column> same, int feed, Function<Column, @Nullable T> value, ToDoubleFunction<T> size) {
        T first = null;
        Column from = null;
        for (int c = 0; c < same.size(); c++) {
            Column column = same.get(c);
            T next = column.has(feed) ? value.apply(column) : null;
            if (next == null) {
                continue;
            }
            if (first == null || from == null) {
                first = next;
                from = column;
            } else if (!areUnrelated(column, from, feed)
                    && !agree(column, from, feed, size.applyAsDouble(next), size.applyAsDouble(first))) {
                notes.add(column, feed, "disagrees", Fault.quote(from.field().title()));
                return null;
            }
        }
        return first;
    }

    /** Without the feed's dry matter, two bases say nothing of each other. */
    private boolean areUnrelated(Column one, Column other, int feed) {
        return one.header().isContent()
                && !one.header().basis().equals(other.header().basis())
                && dryMatter.stream().noneMatch(column -> column.has(feed));
    }

    private static boolean agree(Column one, Column other, int feed, double a, double b) {
        boolean comparable = one.header().meaning() == Meaning.PRICE
                || one.header()
                        .unit()
                        .orElseThrow()
                        .unit()
                        .convertsTo(other.header().unit().orElseThrow().unit());
        double allowed =
                Math.max(LEEWAY, one.rounding(feed) + other.rounding(feed)) * Math.max(Math.abs(a), Math.abs(b));
        return comparable && !(Math.abs(a - b) > allowed);
    }
}
