package org.ration4j.lp.internal.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ration4j.internal.Tolerances;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;

/**
 * Starts the dual simplex from given duals y. ojAlgo takes no basis and starts from duals of zero, so the program is restated:
 *
 * <pre>
 *   min (c − Aᵀy) x + y s   with   A x − s = 0,  s within the row's bounds
 * </pre>
 *
 * <p>That has the same optimum whatever y is, and duals that are lower by y. Only an inequality with a dual needs an s.
 */
final class DualStart {
    /** With more rows, a solve from a guessed start can take several times as long as one from zero. */
    private static final int MOST_ROWS_TO_CRASH = 90;

    private DualStart() {}

    /** The solution of the program itself. The function solves the restated one. */
    static Solution solve(LinearProgram program, double[] start, Function<LinearProgram, Solution> solver) {
        if (Arrays.stream(start).allMatch(dual -> dual == 0)) {
            return solver.apply(program);
        }
        Solution solution = solver.apply(restated(program, start));
        double[] duals = solution.duals();
        if (solution.status() != Solution.Status.OPTIMAL || duals.length != start.length) {
            return solution;
        }
        Arrays.setAll(
                duals,
                i -> Math.abs(start[i] + duals[i]) <= Tolerances.ZERO * Math.abs(duals[i]) ? 0 : start[i] + duals[i]);
        return Solution.optimal(
                Arrays.copyOf(solution.values(), program.columns().size()), duals);
    }

    private static LinearProgram restated(LinearProgram program, double[] duals) {
        ReducedCosts reduced = ReducedCosts.of(program, duals);
        List<Column> columns = new ArrayList<>();
        for (Column column : program.columns()) {
            int j = columns.size();
            columns.add(new Column(
                    Math.abs(reduced.relative(j)) <= Tolerances.ZERO ? 0 : reduced.value(j),
                    column.lower(),
                    column.upper()));
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : program.rows()) {
            double dual = duals[rows.size()];
            if (dual != 0 && row.lower() < row.upper()) {
                rows.add(new Row(row.coefficients().plus(-1, Coefficients.startingAt(columns.size(), 1)), 0, 0));
                columns.add(new Column(dual, row.lower(), row.upper()));
            } else {
                rows.add(row);
            }
        }
        return new LinearProgram(columns, rows);
    }

    /**
     * Duals to start from when none are known. In stage 2 no feed has a cost, so the simplex would begin with every feed tied. The
     * least cost is nearly always exceeded, and the cost goal's dual is then the slope of its first interval; that gives the feeds their prices.
     * It is taken to be the last soft maximum, as stage 2 adds it after the other goals. A wrong guess only costs pivots.
     */
    static double[] crash(LinearProgram program) {
        double[] duals = new double[program.rows().size()];
        if (duals.length > MOST_ROWS_TO_CRASH) {
            return duals;
        }
        for (int i = duals.length - 1; i >= 0; i--) {
            double slope = slopeBeyond(program.rows().get(i), program);
            if (Double.isFinite(slope)) {
                duals[i] = -slope;
                break;
            }
        }
        return duals;
    }

    /** The least cost per unit of exceeding a maximum on columns that have no cost of their own; infinite for any other row. */
    private static double slopeBeyond(Row row, LinearProgram program) {
        Coefficients entries = row.coefficients();
        double slope = Double.POSITIVE_INFINITY;
        for (int k = 0; Double.isInfinite(row.lower()) && row.upper() > 0 && k < entries.size(); k++) {
            double cost = program.columns().get(entries.column(k)).cost();
            if ((entries.value(k) > 0) != (cost == 0)) {
                return Double.POSITIVE_INFINITY;
            }
            slope = cost > 0 ? Math.min(slope, cost / -entries.value(k)) : slope;
        }
        return slope;
    }
}
