package org.ration4j.lp.internal.ojalgo;

import java.time.Duration;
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
 * upper bound on its slack, which spares a second row. Numbers go in and come out in the program's own units.
 */
final class Simplex {
    /** A sound solve takes a few pivots for each row. Far beyond that, it is cycling. */
    private static final int PIVOTS_PER_LINE = 50;

    /** Up to so many rows and columns, the limit on pivots ends a solve within milliseconds, and no clock is needed. */
    private static final int SMALL = 150;

    /** Making options takes a sixth of a small solve. These are never changed. */
    private static final Optimisation.Options FOR_SMALL_PROGRAMS = newOptions(SMALL, false, Duration.ofMinutes(1));

    private final LinearProgram program;
    private final Scales scales;
    private final double objectiveSize;
    private final int[] inequalities;
    private final int[] equalities;
    private final Optimisation.Options options;
    private final LinearSolver solver;

    Simplex(LinearProgram program, Scales scales, double objectiveSize, boolean sparse) {
        this.program = program;
        this.scales = scales;
        this.objectiveSize = objectiveSize;
        this.inequalities = rows(false);
        this.equalities = rows(true);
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
        add(inequalities, builder::inequalities);
        add(equalities, builder::equalities);
        int lines = n + program.rows().size();
        this.options = lines <= SMALL && !sparse ? FOR_SMALL_PROGRAMS : newOptions(lines, sparse, Duration.ZERO);
        this.solver = builder.build(options);
        for (int r = 0; r < inequalities.length; r++) {
            Row row = program.rows().get(inequalities[r]);
            if (Double.isFinite(row.upper() - row.lower())) {
                solver.updateRange(n + r, 0, (row.upper() - row.lower()) / scales.row(inequalities[r]));
            }
        }
    }

    static Optimisation.Options newOptions(int lines, boolean sparse, Duration timeLimit) {
        Optimisation.Options options = new Optimisation.Options();
        options.time_abort = timeLimit.toMillis();
        options.iterations_abort = PIVOTS_PER_LINE * (20 + lines);
        options.sparse = sparse;
        options.linear().dual(); // The primal simplex ignores column bounds.
        return options;
    }

    /** Goes on from the last basis, if there is one. ojAlgo starts its clock anew for each solve. */
    Optimisation.Result solve(Duration timeLimit) {
        if (!options.equals(FOR_SMALL_PROGRAMS)) {
            options.time_abort = timeLimit.toMillis();
        }
        return solver.solve();
    }

    void bound(int column, double lower, double upper) {
        solver.updateRange(column, lower / scales.column(column), upper / scales.column(column));
    }

    double[] values(Optimisation.Result result) {
        double[] values = new double[program.columns().size()];
        for (int j = 0; j < values.length; j++) {
            values[j] = result.doubleValue(j) * scales.column(j);
        }
        return values;
    }

    /** ojAlgo's duals come for the inequalities first, and are the negative of the objective's slope. */
    double[] duals() {
        double[] duals = new double[program.rows().size()];
        for (int r = 0; r < duals.length; r++) {
            int i = r < inequalities.length ? inequalities[r] : equalities[r - inequalities.length];
            duals[i] = -sign(program.rows().get(i)) * solver.getDualMultiplier(r) * objectiveSize / scales.row(i);
        }
        return duals;
    }

    private int[] rows(boolean equal) {
        int[] chosen = new int[program.rows().size()];
        int count = 0;
        for (int i = 0; i < chosen.length; i++) {
            if ((program.rows().get(i).lower() == program.rows().get(i).upper()) == equal) {
                chosen[count++] = i;
            }
        }
        return Arrays.copyOf(chosen, count);
    }

    private void add(int[] rows, Function<double[], Mutate2D> block) {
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
