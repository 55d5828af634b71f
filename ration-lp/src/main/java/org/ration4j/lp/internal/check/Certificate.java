package org.ration4j.lp.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/**
 * Proves a point optimal from the solver's duals: rows and bounds hold, the duals have the right signs, and the duality
 * gap is closed. Every test is relative to the terms it is made of, so no choice of units makes it lax.
 */
public final class Certificate {
    /** Values within such a share of a bound are moved onto it. Trace amounts survive: the rows must still hold. */
    private static final double[] SNAPS = {Tolerances.ZERO, Tolerances.NOISE, 0};

    private final List<Column> columns;
    private final List<Row> rows;
    private final double[] costs;
    private final double[] x;
    private final double[] activity;
    private final double[] size;
    private final double objective;
    private final double objectiveSize;
    private final double largestCost;

    private Certificate(LinearProgram program, double[] costs, double[] x) {
        this.costs = costs;
        this.columns = program.columns();
        this.rows = program.rows();
        this.x = x;
        this.activity = new double[rows.size()];
        this.size = new double[rows.size()];
        for (int i = 0; i < activity.length; i++) {
            Coefficients entries = rows.get(i).coefficients();
            double sum = 0;
            double sumOfSizes = 0;
            for (int k = 0; k < entries.size(); k++) {
                double term = entries.value(k) * x[entries.column(k)];
                sum += term;
                sumOfSizes += Math.abs(term);
            }
            activity[i] = sum;
            size[i] = sumOfSizes;
        }
        double sum = 0;
        double sumOfSizes = 0;
        double largest = 0;
        for (int j = 0; j < x.length; j++) {
            double cost = costs[j];
            sum += cost * x[j];
            sumOfSizes += Math.abs(cost * x[j]);
            largest = Math.abs(cost) > largest ? Math.abs(cost) : largest;
        }
        this.objective = sum;
        this.objectiveSize = sumOfSizes;
        this.largestCost = largest;
    }

    /** The checked optimum, or null if these values and duals do not prove one. */
    public static @Nullable Answer check(LinearProgram program, double[] values, double[] duals) {
        double largest = largest(values);
        if (values.length != program.columns().size()
                || duals.length != program.rows().size()
                || !Double.isFinite(largest + largest(duals))) {
            return null;
        }
        double[] costs = new double[values.length];
        Arrays.setAll(costs, j -> program.columns().get(j).cost());
        for (double snap : SNAPS) {
            double distance = snap * Math.max(1, largest);
            Answer answer = checkAt(program, costs, snapped(program, values, j -> distance), duals);
            if (answer != null) {
                return answer;
            }
        }
        // If the true optimum is all zeros, the values are all noise, and only the columns' own sizes show that.
        Scales scales = Scales.byLimits(program);
        return checkAt(program, costs, snapped(program, values, j -> Tolerances.ZERO * scales.column(j)), duals);
    }

    /** The same at costs other than the program's own, for a point that is known to lie within its bounds. */
    public static @Nullable Answer checkAt(LinearProgram program, double[] costs, double[] x, double[] duals) {
        Certificate point = new Certificate(program, costs, x);
        if (!point.rowsHold()) {
            return null;
        }
        Answer answer = point.prove(point.signed(duals, true));
        return answer != null ? answer : point.prove(point.signed(duals, false));
    }

    /** The sum of the sizes of a row's terms, against which its sum counts as zero or not. */
    public static double size(Coefficients entries, double[] point) {
        double size = 0;
        for (int k = 0; k < entries.size(); k++) {
            size += Math.abs(entries.value(k) * point[entries.column(k)]);
        }
        return size;
    }

    /** The largest size, or NaN if there is one. */
    private static double largest(double[] numbers) {
        double largest = 0;
        for (double number : numbers) {
            largest = Math.max(largest, Math.abs(number));
        }
        return largest;
    }

    private static double[] snapped(LinearProgram program, double[] values, IntToDoubleFunction distances) {
        double[] x = new double[values.length];
        for (int j = 0; j < x.length; j++) {
            Column column = program.columns().get(j);
            double distance = distances.applyAsDouble(j);
            double above = values[j] - column.lower();
            double below = column.upper() - values[j];
            if (above <= distance || below <= distance) {
                x[j] = above <= below ? column.lower() : column.upper();
            } else {
                x[j] = Math.abs(values[j]) <= distance ? 0 : values[j];
            }
        }
        return x;
    }

    private boolean rowsHold() {
        for (int i = 0; i < activity.length; i++) {
            double allowed = Tolerances.FEASIBILITY * size[i];
            if (!(rows.get(i).lower() - activity[i] <= allowed
                            && activity[i] - rows.get(i).upper() <= allowed)
                    || Double.isInfinite(size[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean isAt(int row, double bound) {
        return Math.abs(activity[row] - bound) <= Tolerances.FEASIBILITY * size[row];
    }

    /** Keeps a dual only where its sign names a side of the row that binds. The rest then has to prove the optimum. */
    private double[] signed(double[] duals, boolean dropNoise) {
        double[] y = new double[duals.length];
        for (int i = 0; i < y.length; i++) {
            if (duals[i] != 0
                    && isAt(i, duals[i] > 0 ? rows.get(i).lower() : rows.get(i).upper())
                    && !(dropNoise && isNoise(i, Math.abs(duals[i])))) {
                y[i] = duals[i];
            }
        }
        return y;
    }

    private boolean isNoise(int row, double dual) {
        if (size[row] > 0 && dual * size[row] <= Tolerances.NOISE * objectiveSize) {
            return true;
        }
        Coefficients entries = rows.get(row).coefficients();
        for (int k = 0; k < entries.size(); k++) {
            if (dual * Math.abs(entries.value(k)) > Tolerances.NOISE * largestCost) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Answer prove(double[] y) {
        double[] reduced = new double[x.length];
        double[] terms = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            reduced[j] = costs[j];
            terms[j] = Math.abs(reduced[j]);
        }
        double gap = 0;
        double gapSize = objectiveSize;
        int binding = 0;
        boolean mayTie = false;
        for (int i = 0; i < y.length; i++) {
            Row row = rows.get(i);
            if (y[i] != 0) {
                subtract(y[i], row.coefficients(), reduced, terms);
                gap += Math.abs(y[i] * (activity[i] - (y[i] > 0 ? row.lower() : row.upper())));
                gapSize += Math.abs(y[i]) * size[i];
            }
            if (isAt(i, row.lower()) || isAt(i, row.upper())) {
                binding++;
                mayTie |= y[i] == 0 && row.lower() < row.upper();
            }
        }
        for (int j = 0; j < x.length; j++) {
            Column column = columns.get(j);
            double room = reduced[j] > 0 ? x[j] - column.lower() : column.upper() - x[j];
            if (room > 0 && Math.abs(reduced[j]) > Tolerances.OPTIMALITY * terms[j]) {
                gap += Math.abs(reduced[j]) * (Double.isFinite(room) ? room : reach(j));
            }
            if (room > 0 || Math.abs(reduced[j]) <= Tolerances.ZERO * terms[j]) {
                reduced[j] = 0;
            }
            if (x[j] == column.lower() || x[j] == column.upper()) {
                binding++;
                mayTie |= reduced[j] == 0 && column.lower() < column.upper();
            }
        }
        return gap <= Tolerances.OPTIMALITY * gapSize
                ? Answer.optimal(x, y, reduced, objective, mayTie || binding < x.length)
                : null;
    }

    private static void subtract(double dual, Coefficients entries, double[] reduced, double[] terms) {
        for (int k = 0; k < entries.size(); k++) {
            double worth = dual * entries.value(k);
            reduced[entries.column(k)] -= worth;
            terms[entries.column(k)] += Math.abs(worth);
        }
    }

    /** How far a column without a bound might move: until it alone makes up the row in which it weighs least. */
    private double reach(int column) {
        double reach = 0;
        for (int i = 0; i < size.length; i++) {
            double entry = Math.abs(rows.get(i).coefficients().at(column));
            reach = entry > 0 ? Math.max(reach, size[i] / entry) : reach;
        }
        return reach > 0 ? reach : Double.POSITIVE_INFINITY;
    }
}
