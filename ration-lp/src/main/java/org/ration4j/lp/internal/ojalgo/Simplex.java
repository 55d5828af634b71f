package org.ration4j.lp.internal.ojalgo;

import java.util.Arrays;
import java.util.function.Function;
import org.ojalgo.array.SparseArray;
import org.ojalgo.matrix.store.RowsSupplier;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;
import org.ration4j.lp.internal.check.Scales;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/**
 * The direct call of ojAlgo's simplex on a scaled program. Every inequality becomes "at most", and its other side is an
 * upper bound on its slack, which spares a second row.
 */
final class Simplex {
    private Simplex() {}

    /** Fills in the duals of the scaled program, if there is an optimum. */
    static Optimisation.Result solve(
            LinearProgram program, Scales scales, double objectiveSize, Optimisation.Options options, double[] duals) {
        int n = program.columns().size();
        double[] costs = new double[n];
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            Column column = program.columns().get(j);
            costs[j] = column.cost() * scales.column(j) / objectiveSize;
            lower[j] = column.lower() / scales.column(j);
            upper[j] = column.upper() / scales.column(j);
        }
        LinearSolver.Builder builder =
                LinearSolver.newBuilder(costs).lower(lower).upper(upper);
        int[] inequalities = rows(program, false);
        int[] equalities = rows(program, true);
        add(program, scales, inequalities, builder::inequalities);
        add(program, scales, equalities, builder::equalities);

        LinearSolver solver = builder.build(options);
        for (int r = 0; r < inequalities.length; r++) {
            Row row = program.rows().get(inequalities[r]);
            if (Double.isFinite(row.upper() - row.lower())) {
                solver.updateRange(n + r, 0, (row.upper() - row.lower()) / scales.row(inequalities[r]));
            }
        }
        Optimisation.Result result = solver.solve();
        // ojAlgo's duals come for the inequalities first, and are the negative of the objective's slope.
        for (int r = 0; r < duals.length && result.getState().isOptimal(); r++) {
            int i = r < inequalities.length ? inequalities[r] : equalities[r - inequalities.length];
            duals[i] = -sign(program.rows().get(i)) * solver.getDualMultiplier(r);
        }
        return result;
    }

    private static int[] rows(LinearProgram program, boolean equal) {
        int[] chosen = new int[program.rows().size()];
        int count = 0;
        for (int i = 0; i < chosen.length; i++) {
            if ((program.rows().get(i).lower() == program.rows().get(i).upper()) == equal) {
                chosen[count++] = i;
            }
        }
        return Arrays.copyOf(chosen, count);
    }

    private static void add(LinearProgram program, Scales scales, int[] rows, Function<double[], Mutate2D> block) {
        if (rows.length == 0) {
            return;
        }
        double[] limits = new double[rows.length];
        for (int r = 0; r < rows.length; r++) {
            Row row = program.rows().get(rows[r]);
            limits[r] = sign(row) == 0 ? 0 : (sign(row) > 0 ? row.upper() : -row.lower()) / scales.row(rows[r]);
        }
        Mutate2D body = block.apply(limits);
        for (int r = 0; r < rows.length; r++) {
            Coefficients entries = program.rows().get(rows[r]).coefficients();
            double factor = sign(program.rows().get(rows[r])) / scales.row(rows[r]);
            SparseArray<?> sparse = body instanceof RowsSupplier<?> supplier ? supplier.getRow(r) : null;
            for (int k = 0; factor != 0 && k < entries.size(); k++) {
                double value = entries.value(k) * factor * scales.column(entries.column(k));
                if (sparse != null) {
                    sparse.putLast(entries.column(k), value); // Spares a binary search for each entry.
                } else {
                    body.set(r, entries.column(k), value);
                }
            }
        }
    }

    /** Counts from the bound that is nearer to zero, so that a huge other bound costs no digits. Zero for a free row. */
    private static int sign(Row row) {
        if (Double.isInfinite(row.lower()) && Double.isInfinite(row.upper())) {
            return 0;
        }
        return Math.abs(row.upper()) <= Math.abs(row.lower()) ? 1 : -1;
    }
}
