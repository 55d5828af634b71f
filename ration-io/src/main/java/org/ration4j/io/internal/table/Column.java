package org.ration4j.io.internal.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;

/**
 * A field, and what it is taken for.
 *
 * @param field its cells
 * @param header its meaning, with a unit and a basis once those are settled
 * @param values its numbers
 * @param assumed the warnings for what the table did not say
 */
record Column(Field field, Header header, Values values, Set<WarningCode> assumed) {
    Column with(Header other) {
        return new Column(field, other, values, assumed);
    }

    Column assuming(WarningCode what, Header other) {
        Set<WarningCode> all = new LinkedHashSet<>(assumed);
        all.add(what);
        return new Column(field, other, values, all);
    }

    boolean has(int feed) {
        return !Double.isNaN(values.numbers()[feed]);
    }

    /** The feeds that have a number. */
    List<Integer> feeds() {
        return IntStream.range(0, values.numbers().length)
                .filter(this::has)
                .boxed()
                .toList();
    }

    /** The number of a feed that has one, with its unit. */
    Quantity quantity(int feed) {
        return header.unit().orElseThrow().quantity(values.numbers()[feed]);
    }

    /** How far its figure may be off by rounding alone, as a share of it. */
    double rounding(int feed) {
        String text = field.cell(feed).text();
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        double step = mark < 0
                ? 1
                : Math.pow(10, -(double) text.substring(mark + 1)
                        .chars()
                        .filter(Character::isDigit)
                        .count());
        return Math.min(0.25, step / 2 / Math.abs(values.numbers()[feed]));
    }
}
