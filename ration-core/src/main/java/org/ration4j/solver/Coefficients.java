package org.ration4j.solver;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Require;

/** An immutable sparse vector: finite, non-zero values at rising column indices. */
public final class Coefficients {
    private final int[] columns;
    private final double[] values;

    private Coefficients(int[] columns, double[] values) {
        this.columns = columns;
        this.values = values;
    }

    /** The given values for columns 0, 1, 2 and so on. */
    public static Coefficients of(double... dense) {
        return startingAt(0, dense);
    }

    /** The given values for consecutive columns from the first on. */
    public static Coefficients startingAt(int first, double... dense) {
        if (first < 0) {
            throw Require.bad("Column %s does not exist; columns count from 0", first);
        }
        int[] columns = new int[dense.length];
        double[] values = new double[dense.length];
        int size = 0;
        for (int j = 0; j < dense.length; j++) {
            if (dense[j] != 0) {
                columns[size] = first + j;
                values[size++] = finite(dense[j]);
            }
        }
        return trimmed(columns, values, size);
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A coefficient is " + value + "; give finite numbers of a usual size");
        }
        return value;
    }

    private static Coefficients trimmed(int[] columns, double[] values, int size) {
        return size == columns.length
                ? new Coefficients(columns, values)
                : new Coefficients(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
    }

    /** The number of entries. */
    public int size() {
        return columns.length;
    }

    /** The column of an entry, for entries from 0 to {@code size() - 1}. */
    public int column(int entry) {
        return columns[entry];
    }

    /** The value of an entry, for entries from 0 to {@code size() - 1}. */
    public double value(int entry) {
        return values[entry];
    }

    /** The value in a column, zero if it has no entry. */
    public double at(int column) {
        int entry = Arrays.binarySearch(columns, column);
        return entry < 0 ? 0 : values[entry];
    }

    /** The sum of each coefficient times its column's value. */
    public double dot(double[] point) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += values[k] * point[columns[k]];
        }
        return sum;
    }

    /** The same values, so many columns further on. */
    public Coefficients shifted(int offset) {
        if (offset < 0) {
            throw Require.bad("Coefficients cannot be shifted by %s; give 0 or more", offset);
        }
        return offset == 0
                ? this
                : new Coefficients(Arrays.stream(columns).map(j -> j + offset).toArray(), values);
    }

    /** This vector plus a multiple of another. Terms that cancel to within rounding error leave no entry. */
    public Coefficients plus(double factor, Coefficients other) {
        int[] sumColumns = new int[size() + other.size()];
        double[] sums = new double[sumColumns.length];
        int size = 0;
        int mine = 0;
        for (int theirs = 0; theirs < other.size(); theirs++) {
            int column = other.columns[theirs];
            for (; mine < columns.length && columns[mine] < column; mine++) {
                sumColumns[size] = columns[mine];
                sums[size++] = values[mine];
            }
            double left = mine < columns.length && columns[mine] == column ? values[mine++] : 0;
            sumColumns[size] = column;
            sums[size] = sum(left, factor * other.values[theirs]);
            size += sums[size] == 0 ? 0 : 1;
        }
        System.arraycopy(columns, mine, sumColumns, size, size() - mine);
        System.arraycopy(values, mine, sums, size, size() - mine);
        return trimmed(sumColumns, sums, size + size() - mine);
    }

    private static double sum(double left, double right) {
        return Math.abs(finite(left + right)) > 1e-15 * Math.abs(left) ? left + right : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coefficients that
                && Arrays.equals(columns, that.columns)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(columns) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(k -> values[k] + " x" + columns[k])
                .collect(joining(" + "));
    }
}
