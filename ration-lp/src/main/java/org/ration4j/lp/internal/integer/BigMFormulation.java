package org.ration4j.lp.internal.integer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ration4j.internal.Tolerances;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/**
 * The integer constraints as rows, for an outside solver. With n a whole number, u of 0 or 1, and M the column's upper bound:
 *
 * <pre>
 *   a step:               x = step × n
 *   a minimum if used:    least × u ≤ x ≤ M × u
 *   a number of feeds:    Σ u ≤ most
 * </pre>
 */
final class BigMFormulation {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final List<Column> columns;
    private final List<Row> rows;
    private final Map<Integer, Integer> used = new LinkedHashMap<>();

    BigMFormulation(LinearProgram program, IntegerConstraints constraints) {
        this.columns = new ArrayList<>(program.columns());
        this.rows = new ArrayList<>(program.rows());
        for (ColumnDomain domain : constraints.domains()) {
            int j = domain.column();
            if (domain.step() > 0) {
                link(
                        j,
                        domain.step(),
                        addColumn(Math.rint(domain.below(columns.get(j).upper()) / domain.step())),
                        0,
                        0);
            }
            if (domain.least() > domain.step()) {
                link(j, domain.least(), used(j), 0, NONE);
            }
        }
        for (Cardinality count : constraints.cardinalities()) {
            Coefficients sum = Coefficients.of();
            for (int j : count.columns()) {
                sum = sum.plus(1, Coefficients.startingAt(used(j), 1));
            }
            rows.add(new Row(sum, -NONE, count.most()));
        }
    }

    private int used(int amount) {
        return used.computeIfAbsent(amount, unused -> {
            int column = addColumn(1);
            link(amount, columns.get(amount).upper(), column, -NONE, 0);
            return column;
        });
    }

    private int addColumn(double upper) {
        columns.add(new Column(0, 0, upper, true));
        return columns.size() - 1;
    }

    private void link(int amount, double size, int integer, double lower, double upper) {
        rows.add(new Row(
                Coefficients.startingAt(amount, 1).plus(-size, Coefficients.startingAt(integer, 1)), lower, upper));
    }

    LinearProgram program() {
        return new LinearProgram(columns, rows);
    }

    /** The solver's values, without what it let slip through a switch that is off. */
    double[] amounts(double[] values) {
        double[] amounts = values.clone();
        used.forEach((amount, flag) -> amounts[amount] = values[flag] < 0.5
                ? 0
                : Math.max(values[amount], Tolerances.ZERO * columns.get(amount).upper()));
        return amounts;
    }
}
