package org.ration4j.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ration4j.solver.LinearProgram;

/** A program as ready, scaled arrays, and the bare call of ojAlgo's simplex on them. */
final class Bare {
    static final class Row {
        final double[] entries;
        final double limit;
        final boolean equality;

        Row(double[] entries, double factor, double limit, boolean equality) {
            double size = limit != 0
                    ? Math.abs(limit)
                    : Arrays.stream(entries).map(Math::abs).max().orElseThrow();
            this.entries =
                    Arrays.stream(entries).map(entry -> factor * entry / size).toArray();
            this.limit = factor * limit / size;
            this.equality = equality;
        }
    }

    final double[] costs;
    final double[] lower;
    final double[] upper;
    final List<Row> rows = new ArrayList<>();

    Bare(LinearProgram program) {
        double dearest = program.columns().stream()
                .mapToDouble(LinearProgram.Column::cost)
                .max()
                .orElseThrow();
        costs = program.columns().stream()
                .mapToDouble(column -> column.cost() / dearest)
                .toArray();
        lower = program.columns().stream()
                .mapToDouble(LinearProgram.Column::lower)
                .toArray();
        upper = program.columns().stream()
                .mapToDouble(LinearProgram.Column::upper)
                .toArray();
        for (LinearProgram.Row row : program.rows()) {
            double[] entries = new double[costs.length];
            for (int k = 0; k < row.coefficients().size(); k++) {
                entries[row.coefficients().column(k)] = row.coefficients().value(k);
            }
            if (Double.isFinite(row.upper())) {
                rows.add(new Row(entries, 1, row.upper(), row.lower() == row.upper()));
            }
            if (Double.isFinite(row.lower()) && row.lower() < row.upper()) {
                rows.add(new Row(entries, -1, row.lower(), false));
            }
        }
    }

    double[] solve() {
        LinearSolver.Builder builder =
                LinearSolver.newBuilder(costs).lower(lower).upper(upper);
        for (Row row : rows) {
            if (row.equality) {
                builder.equality(row.limit, row.entries);
            } else {
                builder.inequality(row.limit, row.entries);
            }
        }
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = false;
        options.linear().dual();
        return builder.build(options).solve().toRawCopy1D();
    }
}
