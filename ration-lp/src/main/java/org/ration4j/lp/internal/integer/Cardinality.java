package org.ration4j.lp.internal.integer;

import java.util.Arrays;
import java.util.List;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;

/**
 * A cardinality constraint: at most so many of some columns may be above zero.
 *
 * @param period the period that they belong to, as {@link ColumnDomain} numbers it
 * @param columns the columns
 * @param most how many
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Cardinality(int period, int[] columns, int most) {
    /** Σ x / its upper bound ≤ most, which every such point meets. */
    LinearProgram.Row row(List<LinearProgram.Column> bounds) {
        double[] entries = new double[bounds.size()];
        Arrays.stream(columns)
                .filter(j -> bounds.get(j).upper() > 0)
                .forEach(j -> entries[j] = 1 / bounds.get(j).upper());
        return new LinearProgram.Row(Coefficients.of(entries), Double.NEGATIVE_INFINITY, most);
    }
}
