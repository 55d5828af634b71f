package org.ration4j.io.internal.table.values;

import java.util.Map;
import org.ration4j.io.internal.words.PriceUnit;

/**
 * A usable column of prices.
 *
 * @param column the figures as written
 * @param currency the currency of them all; may be empty
 * @param quotes for each feed that has a figure, what it stands for
 */
public record PriceColumn(Column column, String currency, Map<Integer, Quote> quotes) {

    /** An amount in the column's currency, and the mass that it is for. */
    record Quote(double amount, PriceUnit per) {}
}
