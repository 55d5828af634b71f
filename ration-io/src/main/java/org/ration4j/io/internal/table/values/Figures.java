package org.ration4j.io.internal.table.values;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A table whose figures are read.
 *
 * @param names the feeds' names
 * @param groups the groups of each
 * @param matrix the feeds that have matrix values
 * @param facts the columns of dry matter and nutrients
 * @param prices the columns of prices
 * @param inclusions the limits on the feeds
 * @param readings what each column was taken for
 * @param doubts what may not be right
 */
public record Figures(
        List<String> names,
        List<List<String>> groups,
        BitSet matrix,
        Facts facts,
        List<PriceColumn> prices,
        List<Inclusion> inclusions,
        List<Reading> readings,
        List<Doubt> doubts) {

    /** The currency of the prices, which may be unnamed; empty if there are no prices. */
    public Optional<String> currency() {
        return prices.stream().map(PriceColumn::currency).reduce((a, b) -> a.isEmpty() ? b : a);
    }
}
