package org.ration4j.solver;

import java.util.List;
import org.ration4j.internal.Require;

/**
 * Minimise the columns' costs, with each column within its bounds and each row within its range. An absent bound is
 * infinite.
 *
 * @param columns the variables
 * @param rows the constraints
 */
public record LinearProgram(List<Column> columns, List<Row> rows) {
    /** Copies the lists and checks that the rows name only columns that exist. */
    public LinearProgram {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        for (Row row : rows) {
            Coefficients entries = row.coefficients();
            if (entries.size() > 0 && entries.column(entries.size() - 1) >= columns.size()) {
                throw Require.bad("The row %s names a column beyond the %s that exist", entries, columns.size());
            }
        }
    }

    /** Whether any column must be a whole number. */
    public boolean hasIntegers() {
        for (Column column : columns) {
            if (column.integer()) {
                return true;
            }
        }
        return false;
    }

    private static void checkBounds(double lower, double upper) {
        if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw Require.bad("The bounds %s and %s leave no value; give the lower one first", lower, upper);
        }
    }

    /**
     * A variable.
     *
     * @param cost its coefficient in the objective
     * @param lower its least value
     * @param upper its greatest value
     * @param integer whether it must be a whole number
     */
    public record Column(double cost, double lower, double upper, boolean integer) {
        /** Checks the cost and the bounds. */
        public Column {
            checkBounds(lower, upper);
            if (!Double.isFinite(cost)) {
                throw Require.bad("A column costs %s; give a finite number", cost);
            }
        }

        /** A continuous variable. */
        public Column(double cost, double lower, double upper) {
            this(cost, lower, upper, false);
        }
    }

    /**
     * A constraint. It may have one entry, or none.
     *
     * @param coefficients its entries
     * @param lower the least value of their sum
     * @param upper the greatest value of their sum
     */
    public record Row(Coefficients coefficients, double lower, double upper) {
        /** Checks the bounds. */
        public Row {
            checkBounds(lower, upper);
        }
    }
}
