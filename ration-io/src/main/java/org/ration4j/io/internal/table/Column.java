package org.ration4j.io.internal.table;

import java.util.Optional;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.quantity.Quantity;

/**
 * A field whose meaning and unit are clear.
 *
 * @param title its header as written
 * @param header its meaning, with a unit and, where one is needed, a basis
 * @param values its numbers
 */
record Column(String title, Header header, Values values) {
    /** What it is about, as a {@link Gap} names it. */
    static String subject(Header header) {
        return header.meaning() == Header.Meaning.PRICE
                ? Gap.PRICE
                : header.meaning() == Header.Meaning.STANDARD_DEVIATION ? Gap.spreadOf(header.name()) : header.name();
    }

    /** The number of a feed with its unit; empty if there is none. */
    Optional<Quantity> quantity(int feed) {
        double number = values.numbers()[feed];
        return Double.isNaN(number)
                ? Optional.empty()
                : Optional.of(Quantity.of(number, header.unit().orElseThrow()));
    }

    /** Where a cell is and what it says. */
    String about(int feed) {
        return values.place(feed) + ": " + Fault.quote(values.cell(feed).text()) + " under " + Fault.quote(title);
    }
}
