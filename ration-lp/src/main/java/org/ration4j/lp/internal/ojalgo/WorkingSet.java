package org.ration4j.lp.internal.ojalgo;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.AuxiliaryPrograms;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;

/**
 * Solves a program on a working set of its columns and rows, by column and row generation. Few of many feeds are ever used, and few of
 * a year's rows of gradual change ever bind.
 *
 * <pre>
 *   repeat:  x, y = the optimum and duals of the working set, with all other columns at zero
 *            add the columns with  c − Aᵀy &lt; 0,  and the rows that x breaks or comes near to
 *   until no column enters and no row is broken
 * </pre>
 *
 * <p>Then x and y are optimal for the whole program. A {@link ColumnRanking} says which columns to start with, and each round
 * starts from the duals of the last. If the set is infeasible, the phase-1 program, solved in the same way, finds the columns that it lacks.
 */
final class WorkingSet {
    /** The first set has so many feeds for each row. With fewer, the rounds cost more than they save. */
    private static final double FEEDS_PER_ROW = 1.5;

    /** It pays if the first set leaves out this share of the columns. */
    private static final double WORTH_LEAVING_OUT = 1 / 3.0;

    private static final int FEWEST_COLUMNS = 40;
    private static final int FEWEST_LAZY_ROWS = 200;

    private final LinearProgram program;
    private final ColumnRanking ranking;
    private final Function<LinearProgram, Solution> solver;
    private final BitSet columns = new BitSet();
    private final BitSet rows = new BitSet();
    private final boolean hasLazyRows;
    private final double[] values;
    private final double[] duals;

    private WorkingSet(LinearProgram program, ColumnRanking ranking, Function<LinearProgram, Solution> solver) {
        this.program = program;
        this.ranking = ranking;
        this.solver = solver;
        this.values = new double[program.columns().size()];
        this.duals = new double[program.rows().size()];
        this.hasLazyRows = hasLazyRows(program);
        for (int i = 0; i < duals.length; i++) {
            rows.set(i, !hasLazyRows || !isLazy(program.rows().get(i)));
        }
    }

    /** The function solves a part of the program, or all of it if no part would be much smaller. */
    static Solution solve(LinearProgram program, ColumnRanking ranking, Function<LinearProgram, Solution> solver) {
        if (program.columns().size() < FEWEST_COLUMNS) {
            return solver.apply(program);
        }
        WorkingSet set = new WorkingSet(program, ranking, solver);
        return set.chooseColumns() ? set.solve() : solver.apply(program);
    }

    static boolean hasLazyRows(LinearProgram program) {
        return program.rows().size() >= FEWEST_LAZY_ROWS
                && program.rows().stream().filter(WorkingSet::isLazy).count() >= FEWEST_LAZY_ROWS;
    }

    /** Rows of gradual change have two entries. */
    private static boolean isLazy(Row row) {
        return row.coefficients().size() == 2 && row.lower() < row.upper();
    }

    /** Says whether a working set pays. A column of few entries, such as a deviation, costs little and is often needed, so only feeds are ranked. */
    private boolean chooseColumns() {
        int[] entries = new int[values.length];
        for (Row row : program.rows()) {
            for (int k = 0; k < row.coefficients().size(); k++) {
                entries[row.coefficients().column(k)]++;
            }
        }
        int[] feeds = new int[values.length];
        int count = 0;
        for (int j = 0; j < values.length; j++) {
            Column column = program.columns().get(j);
            if (column.lower() != 0 || (column.upper() > 0 && entries[j] <= 2)) {
                columns.set(j);
            } else if (column.upper() > 0) {
                feeds[count++] = j;
            }
        }
        feeds = Arrays.copyOf(feeds, count);
        // With lazy rows the time goes into the basis, whose size the rows decide, and fewer feeds only mean more
        // rounds.
        int size = hasLazyRows
                ? count
                : Math.min(Math.min(count, (int) (FEEDS_PER_ROW * rows.cardinality())), ranking.enoughOf(feeds));
        if (!hasLazyRows && columns.cardinality() + size > (1 - WORTH_LEAVING_OUT) * values.length) {
            return false;
        }
        ranking.best(program, feeds, size).forEach(columns::set);
        return true;
    }

    private Solution solve() {
        Solution.Status status = solveTheSet();
        if (status == Solution.Status.INFEASIBLE && !hasEveryOpenColumn()) {
            Solution phaseOne = solve(AuxiliaryPrograms.phaseOne(program), ranking, solver);
            if (phaseOne.status() != Solution.Status.OPTIMAL) {
                return phaseOne.status() == Solution.Status.STOPPED ? phaseOne : Solution.failed();
            }
            double[] nearest = phaseOne.values();
            if (Arrays.stream(nearest, values.length, nearest.length).sum() > Tolerances.NOISE) {
                return Solution.infeasible();
            }
            IntStream.range(0, values.length).filter(j -> nearest[j] != 0).forEach(columns::set);
            status = solveTheSet();
        }
        for (; status == Solution.Status.OPTIMAL; status = solveTheSet()) {
            boolean anyEnters = addImprovingColumns();
            if (!addBrokenRows() && !anyEnters) {
                return Solution.optimal(values, duals);
            }
        }
        return withoutOptimum(status);
    }

    /** A set without all rows may be unbounded where the program is not, and one without all columns infeasible. */
    private Solution withoutOptimum(Solution.Status status) {
        return switch (status) {
            case STOPPED -> Solution.stopped();
            case INFEASIBLE -> hasEveryOpenColumn() ? Solution.infeasible() : Solution.failed();
            case UNBOUNDED -> hasLazyRows ? Solution.failed() : Solution.unbounded();
            case OPTIMAL, FAILED -> Solution.failed();
        };
    }

    private boolean hasEveryOpenColumn() {
        return IntStream.range(0, values.length).noneMatch(this::mayEnter);
    }

    private boolean mayEnter(int column) {
        return !columns.get(column) && program.columns().get(column).upper() > 0;
    }

    /** Keeps the values and duals, if there is an optimum. */
    private Solution.Status solveTheSet() {
        Restriction kept = new Restriction(columns.stream().toArray());
        int[] chosen = rows.stream().toArray();
        LinearProgram part = new LinearProgram(
                kept.columnsOf(program),
                Arrays.stream(chosen)
                        .mapToObj(i -> kept.of(program.rows().get(i)))
                        .toList());
        double[] start = Arrays.stream(chosen).mapToDouble(i -> duals[i]).toArray();
        Solution solution = DualStart.solve(part, start, solver);
        if (solution.status() == Solution.Status.OPTIMAL) {
            if (solution.values().length != part.columns().size() || solution.duals().length != chosen.length) {
                return Solution.Status.FAILED;
            }
            kept.spread(solution.values(), values);
            new Restriction(chosen).spread(solution.duals(), duals);
        }
        return solution.status();
    }

    /** Pricing. Of many, those that promise most enter. */
    private boolean addImprovingColumns() {
        if (isAtItsLowerBound()) {
            // Zero duals prove that. The simplex's own might call for one useless column after another.
            Arrays.fill(duals, 0);
            ranking.learn(values, j -> Double.NaN);
            return false;
        }
        ReducedCosts reduced = ReducedCosts.of(program, duals);
        ranking.learn(values, j -> program.columns().get(j).upper() > 0 ? reduced.relative(j) : Double.NaN);
        int[] improving = IntStream.range(0, values.length)
                .filter(j -> mayEnter(j) && reduced.relative(j) < -Tolerances.ZERO)
                .toArray();
        ColumnRanking.lowest(improving, reduced::relative, 1 + rows.cardinality() / 2)
                .forEach(columns::set);
        return improving.length > 0;
    }

    /** Whether the objective is as low as the columns' bounds alone allow, as when no violation or penalty is left. */
    private boolean isAtItsLowerBound() {
        for (int j = 0; j < values.length; j++) {
            Column column = program.columns().get(j);
            if (column.cost() != 0 && values[j] != (column.cost() > 0 ? column.lower() : column.upper())) {
                return false;
            }
        }
        return true;
    }

    /** Separation. It also adds the rows that the next answer is likely to break: those whose slack is less than the amounts in them. */
    private boolean addBrokenRows() {
        boolean any = false;
        for (int i = rows.nextClearBit(0); i < duals.length; i = rows.nextClearBit(i + 1)) {
            Row row = program.rows().get(i);
            double activity = row.coefficients().dot(values);
            double room = Math.min(activity - row.lower(), row.upper() - activity);
            double size = Certificate.size(row.coefficients(), values);
            any |= room < -Tolerances.ZERO * size;
            rows.set(i, room < size);
        }
        return any;
    }
}
