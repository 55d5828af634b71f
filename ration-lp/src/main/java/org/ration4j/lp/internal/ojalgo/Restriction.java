package org.ration4j.lp.internal.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Row;

/** A program in some of its columns, which are given in rising order. */
public final class Restriction {
    private Restriction() {}

    /** With the other columns at zero. Every row keeps its place. */
    static LinearProgram of(LinearProgram program, int[] columns) {
        return new LinearProgram(
                Arrays.stream(columns).mapToObj(program.columns()::get).toList(),
                program.rows().stream()
                        .map(row -> new Row(within(row.coefficients(), columns), row.lower(), row.upper()))
                        .toList());
    }

    /** With the other columns as a point has them, and without the rows that are left empty. */
    public static LinearProgram at(LinearProgram program, int[] columns, double[] point) {
        double[] others = point.clone();
        Arrays.stream(columns).forEach(j -> others[j] = 0);
        List<Row> rows = new ArrayList<>();
        for (Row row : program.rows()) {
            Coefficients own = within(row.coefficients(), columns);
            if (own.size() > 0) {
                double taken = row.coefficients().dot(others);
                double roundOff = Tolerances.ZERO * Certificate.size(row.coefficients(), others);
                rows.add(new Row(own, less(row.lower(), taken, roundOff), less(row.upper(), taken, roundOff)));
            }
        }
        return new LinearProgram(
                Arrays.stream(columns).mapToObj(program.columns()::get).toList(), rows);
    }

    private static double less(double bound, double taken, double roundOff) {
        return Math.abs(bound - taken) <= roundOff ? 0 : bound - taken;
    }

    static Coefficients within(Coefficients entries, int[] columns) {
        int[] places = new int[entries.size()];
        int first = columns.length;
        int end = 0;
        for (int k = 0; k < places.length; k++) {
            places[k] = Arrays.binarySearch(columns, entries.column(k));
            if (places[k] >= 0) {
                first = Math.min(first, places[k]);
                end = places[k] + 1;
            }
        }
        double[] dense = new double[Math.max(0, end - first)];
        for (int k = 0; k < places.length; k++) {
            if (places[k] >= 0) {
                dense[places[k] - first] = entries.value(k);
            }
        }
        return Coefficients.startingAt(first, dense);
    }
}
