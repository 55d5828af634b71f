package org.ration4j.lp.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.Halt;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** A model made ready for a solver, and narrowed as objectives are minimised one after another. For one call only. */
public final class Program {
    private static final int MOST_CUT_ROUNDS = 1000;

    /** A point this many times along a ray shows whether a confidence holds all the way. */
    private static final double FAR_ALONG = 1e9;

    private final CheckedSolver solver;
    private final Model model;
    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();

    /** For each constraint its row, or -1 if it became a bound of its one column. */
    private final int[] rowOf;

    private final List<ChanceCuts> chances;
    private final @Nullable IntegerRows integers;
    private OptionalDouble gap = OptionalDouble.empty();

    /** Halts if a weighing rule needs a largest amount that the model does not give. */
    public Program(CheckedSolver solver, Model model) {
        this.solver = solver;
        this.model = model;
        this.columns = new ArrayList<>(model.columns());
        this.rowOf = new int[model.constraints().size()];
        for (int c = 0; c < rowOf.length; c++) {
            Row row = model.constraints().get(c).row();
            rowOf[c] = row.coefficients().size() == 1 && foldIntoBounds(row) ? -1 : rows.size();
            if (rowOf[c] >= 0) {
                rows.add(row);
            }
        }
        this.chances = ChanceCuts.of(model);
        this.integers =
                model.weighings().isEmpty() ? null : new IntegerRows(model.weighings(), columns.size(), this::most);
    }

    /** Bounds that would cross stay a row, so that the solver finds, and the check confirms, the infeasibility. */
    private boolean foldIntoBounds(Row row) {
        int j = row.coefficients().column(0);
        double lower = Math.max(columns.get(j).lower(), boundOnColumn(row, true));
        double upper = Math.min(columns.get(j).upper(), boundOnColumn(row, false));
        if (lower <= upper) {
            columns.set(j, new Column(0, lower + 0.0, upper + 0.0));
        }
        return lower <= upper;
    }

    private static double boundOnColumn(Row row, boolean lower) {
        double entry = row.coefficients().value(0);
        return ((entry > 0) == lower ? row.lower() : row.upper()) / entry;
    }

    private double most(int column) {
        if (Double.isFinite(columns.get(column).upper())) {
            return columns.get(column).upper();
        }
        Answer largest = continuous(Coefficients.startingAt(column, -1));
        return largest.isInfeasible() ? 0 : -largest.objective() * (1 + Tolerances.EVALUATION);
    }

    /** The continuous program with these costs. */
    public LinearProgram linearProgram(Coefficients objective) {
        return linearProgram(objective, List.of(), List.of());
    }

    private LinearProgram linearProgram(Coefficients objective, List<Column> moreColumns, List<Row> moreRows) {
        Column[] priced = new Column[columns.size() + moreColumns.size()];
        Arrays.setAll(priced, j -> j < columns.size() ? columns.get(j) : moreColumns.get(j - columns.size()));
        for (int k = 0; k < objective.size(); k++) {
            Column column = priced[objective.column(k)];
            priced[objective.column(k)] = new Column(objective.value(k), column.lower(), column.upper());
        }
        return new LinearProgram(
                List.of(priced),
                moreRows.isEmpty()
                        ? rows
                        : Stream.concat(rows.stream(), moreRows.stream()).toList());
    }

    /** Infeasible, or some optimum that shows that it is not. */
    public Answer feasibility() {
        return integers == null && chances.isEmpty()
                ? solver.feasibility(linearProgram(Coefficients.of()))
                : minimise(Coefficients.of());
    }

    /** Minimises one objective. */
    public Answer minimise(Coefficients objective) {
        return minimiseInOrder(List.of(objective));
    }

    /**
     * Minimises each objective among the optima of those before it. It goes on to the next only while there is a tie,
     * and a later objective that is unbounded leaves the choice as it was.
     */
    public Answer minimiseInOrder(List<Coefficients> objectives) {
        if (integers != null) {
            Answer relaxed = continuous(objectives.get(0));
            int rowsBefore = rows.size();
            Answer choice = relaxed.isInfeasible() ? relaxed : inOrder(objectives, integers);
            if (!choice.isOptimal()) {
                return choice;
            }
            rows.subList(rowsBefore, rows.size()).clear();
            integers.settle(choice.values(), columns);
            Answer settled = inOrder(objectives, null);
            if (!settled.isOptimal()) {
                throw Halt.numerical("the amounts do not meet the limits once they are exact steps");
            }
            double reached = objectives.get(0).dot(settled.values());
            gap = OptionalDouble.of(
                    reached == 0 ? 0 : Math.max(0, (reached - relaxed.objective()) / Math.abs(reached)));
            return settled;
        }
        return inOrder(objectives, null);
    }

    private Answer inOrder(List<Coefficients> objectives, @Nullable IntegerRows whole) {
        boolean dualsTell = whole == null && chances.isEmpty();
        Answer answer = solve(objectives.get(0), whole);
        for (int level = 1;
                level < objectives.size() && answer.isOptimal() && (answer.mayTie() || !dualsTell);
                level++) {
            if (dualsTell) {
                keepToFace(answer);
            } else {
                double slack =
                        (chances.isEmpty() ? Tolerances.ZERO : Tolerances.OPTIMALITY) * Math.abs(answer.objective());
                rows.add(new Row(objectives.get(level - 1), Double.NEGATIVE_INFINITY, answer.objective() + slack));
            }
            Answer next = solve(objectives.get(level), whole);
            if (next.isInfeasible()) {
                throw Halt.numerical("an optimum was lost in choosing among its ties");
            }
            if (next.isUnbounded()) {
                break;
            }
            answer = next;
        }
        return answer;
    }

    /** The optima are exactly the points at which all that has a price still binds. No tolerance is given away. */
    private void keepToFace(Answer optimum) {
        for (int j = 0; j < columns.size(); j++) {
            if (optimum.reducedCosts()[j] != 0) {
                columns.set(j, new Column(0, optimum.values()[j], optimum.values()[j]));
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            if (optimum.duals()[i] != 0) {
                double bound = optimum.duals()[i] > 0
                        ? rows.get(i).lower()
                        : rows.get(i).upper();
                rows.set(i, new Row(rows.get(i).coefficients(), bound, bound));
            }
        }
    }

    private Answer continuous(Coefficients objective) {
        return solver.solve(linearProgram(objective));
    }

    /** Solves, and solves again for as long as a confidence is missed. */
    private Answer solve(Coefficients objective, @Nullable IntegerRows whole) {
        double[] previous = {};
        for (int round = 0; round < MOST_CUT_ROUNDS; round++) {
            Answer answer = whole == null
                    ? continuous(objective)
                    : solver.solve(linearProgram(objective, whole.columns(), whole.rows()));
            if (chances.isEmpty() || answer.isInfeasible()) {
                return answer;
            }
            double[] point = Arrays.stream(answer.values())
                    .map(value -> answer.isOptimal() ? value : value * FAR_ALONG)
                    .toArray();
            // A point that a cut did not move is as near as this solver gets.
            double tolerance = Arrays.equals(point, previous) ? Tolerances.EVALUATION : 10 * Tolerances.ZERO;
            List<Row> cuts = chances.stream()
                    .flatMap(chance -> chance.cut(point, tolerance).stream())
                    .toList();
            if (cuts.isEmpty()) {
                return answer;
            }
            rows.addAll(cuts);
            previous = point;
        }
        throw Halt.numerical("the limits with a confidence did not settle");
    }

    /** After a solve with integers: the fraction by which the first objective lies above its continuous optimum. */
    public OptionalDouble gap() {
        return gap;
    }

    /** The dual of a constraint of the model in an answer to this program. */
    public double dual(int constraint, Answer answer) {
        if (rowOf[constraint] >= 0) {
            return answer.duals()[rowOf[constraint]];
        }
        Row row = model.constraints().get(constraint).row();
        int j = row.coefficients().column(0);
        double reduced = answer.reducedCosts()[j];
        boolean setsBound = boundOnColumn(row, reduced > 0)
                == (reduced > 0 ? columns.get(j).lower() : columns.get(j).upper());
        return setsBound ? reduced / row.coefficients().value(0) : 0;
    }
}
