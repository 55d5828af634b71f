package org.ration4j.lp.internal.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** Some of a program's columns, each numbered by its place among them. */
public final class Restriction {
    private final int[] kept;

    /** For each column from the first that is kept to the last, its place; negative if it is left out. */
    private final int[] places;

    /** The columns are in rising order. */
    public Restriction(int[] kept) {
        this.kept = kept;
        this.places = new int[kept.length == 0 ? 0 : kept[kept.length - 1] - kept[0] + 1];
        Arrays.fill(places, -1);
        for (int k = 0; k < kept.length; k++) {
            places[kept[k] - kept[0]] = k;
        }
    }

    /** A column's place; negative if it is left out. */
    public int placeOf(int column) {
        return places.length == 0 || column < kept[0] || column - kept[0] >= places.length
                ? -1
                : places[column - kept[0]];
    }

    /** The program with the other columns at zero. Every row keeps its place. */
    LinearProgram of(LinearProgram program) {
        return new LinearProgram(
                columnsOf(program), program.rows().stream().map(this::of).toList());
    }

    /** The program with the other columns as a point has them, and without the rows that are left empty. */
    public LinearProgram at(LinearProgram program, double[] point) {
        double[] others = point.clone();
        Arrays.stream(kept).forEach(j -> others[j] = 0);
        List<Row> rows = new ArrayList<>();
        for (Row row : program.rows()) {
            Coefficients own = of(row.coefficients());
            if (own.size() > 0) {
                double taken = row.coefficients().dot(others);
                double roundOff = Tolerances.ZERO * Certificate.size(row.coefficients(), others);
                rows.add(new Row(own, less(row.lower(), taken, roundOff), less(row.upper(), taken, roundOff)));
            }
        }
        return new LinearProgram(columnsOf(program), rows);
    }

    private static double less(double bound, double taken, double roundOff) {
        return Math.abs(bound - taken) <= roundOff ? 0 : bound - taken;
    }

    List<Column> columnsOf(LinearProgram program) {
        return Arrays.stream(kept).mapToObj(program.columns()::get).toList();
    }

    Row of(Row row) {
        return new Row(of(row.coefficients()), row.lower(), row.upper());
    }

    Coefficients of(Coefficients entries) {
        if (entries.size() == 0) {
            return entries;
        }
        int first = placeFrom(entries.column(0));
        double[] dense = new double[placeFrom(entries.column(entries.size() - 1) + 1) - first];
        int offset = kept.length == 0 ? 0 : kept[0];
        for (int k = 0; k < entries.size(); k++) {
            int at = entries.column(k) - offset;
            if (at >= 0 && at < places.length && places[at] >= 0) {
                dense[places[at] - first] = entries.value(k);
            }
        }
        return Coefficients.startingAt(first, dense);
    }

    /** The number of kept columns before this one. */
    private int placeFrom(int column) {
        int found = Arrays.binarySearch(kept, column);
        return found >= 0 ? found : -found - 1;
    }

    /** Writes the values of the kept columns into a point of the whole program. */
    public void spread(double[] values, double[] whole) {
        for (int k = 0; k < kept.length; k++) {
            whole[kept[k]] = values[k];
        }
    }
}
