package org.ration4j.lp.internal.ojalgo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;

/**
 * A year of gradual change has thousands of rows of two entries, and few of them bind. So the program is solved without
 * them, and again with those that its answer breaks or comes near to, until none is broken.
 */
final class LazyRows {
    private static final int FEWEST = 200;

    private final LinearProgram program;
    private final boolean[] taken;

    LazyRows(LinearProgram program) {
        this.program = program;
        this.taken = new boolean[program.rows().size()];
        IntStream.range(0, taken.length)
                .forEach(i -> taken[i] = !isLazy(program.rows().get(i)));
    }

    private static boolean isLazy(Row row) {
        return row.coefficients().size() == 2 && row.lower() < row.upper();
    }

    static boolean suit(LinearProgram program) {
        return program.rows().size() >= FEWEST
                && program.rows().stream().filter(LazyRows::isLazy).count() >= FEWEST;
    }

    /** The function solves a program with fewer rows, and without the columns that are fixed at zero. */
    Solution solve(Function<LinearProgram, Solution> solver) {
        int[] columns = IntStream.range(0, program.columns().size())
                .filter(j -> program.columns().get(j).lower() != 0
                        || program.columns().get(j).upper() != 0)
                .toArray();
        LinearProgram open = Restriction.of(program, columns);
        double[] values = new double[program.columns().size()];
        double[] duals = new double[taken.length];
        do {
            int[] rows = IntStream.range(0, taken.length).filter(i -> taken[i]).toArray();
            Solution solution = solver.apply(startingFrom(duals, open, rows));
            if (solution.status() != Solution.Status.OPTIMAL) {
                return solution.status() == Solution.Status.UNBOUNDED ? Solution.failed() : solution;
            }
            double[] found = solution.values();
            double[] changes = solution.duals();
            IntStream.range(0, columns.length).forEach(k -> values[columns[k]] = found[k]);
            IntStream.range(0, rows.length).forEach(r -> {
                double sum = duals[rows[r]] + changes[r];
                duals[rows[r]] = Math.abs(sum) <= Tolerances.ZERO * Math.abs(changes[r]) ? 0 : sum;
            });
        } while (takeBroken(values));
        return Solution.optimal(values, duals);
    }

    /**
     * ojAlgo takes no basis, but its dual simplex starts from duals of zero. So the program is restated with these duals y
     * taken out of the costs: c − Aᵀy for the columns, and y for a new column that carries a priced row's sum.
     */
    private static LinearProgram startingFrom(double[] duals, LinearProgram open, int[] chosen) {
        double[] costs = open.columns().stream().mapToDouble(Column::cost).toArray();
        double[] sizes = new double[costs.length];
        List<Column> sums = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int i : chosen) {
            Row row = open.rows().get(i);
            Coefficients entries = row.coefficients();
            for (int k = 0; k < entries.size(); k++) {
                costs[entries.column(k)] -= duals[i] * entries.value(k);
                sizes[entries.column(k)] += Math.abs(duals[i] * entries.value(k));
            }
            if (duals[i] != 0 && row.lower() < row.upper()) {
                row = new Row(entries.plus(-1, Coefficients.startingAt(costs.length + sums.size(), 1)), 0, 0);
                sums.add(new Column(
                        duals[i], open.rows().get(i).lower(), open.rows().get(i).upper()));
            }
            rows.add(row);
        }
        Stream<Column> repriced = IntStream.range(0, costs.length)
                .mapToObj(j -> new Column(
                        Math.abs(costs[j]) <= Tolerances.ZERO * sizes[j] ? 0 : costs[j],
                        open.columns().get(j).lower(),
                        open.columns().get(j).upper()));
        return new LinearProgram(Stream.concat(repriced, sums.stream()).toList(), rows);
    }

    /** Also takes those with less room than their terms, which the next answer is likely to break. */
    private boolean takeBroken(double[] values) {
        boolean any = false;
        for (int i = 0; i < taken.length; i++) {
            Row row = program.rows().get(i);
            double activity = row.coefficients().dot(values);
            double room = Math.min(activity - row.lower(), row.upper() - activity);
            double size = Certificate.size(row.coefficients(), values);
            any |= !taken[i] && room < -Tolerances.ZERO * size;
            taken[i] |= room < size;
        }
        return any;
    }
}
