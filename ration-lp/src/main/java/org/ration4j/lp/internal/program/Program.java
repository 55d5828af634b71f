package org.ration4j.lp.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** A model made ready for a solver. For one call only. */
public final class Program {
    private final CheckedSolver solver;
    private final Model model;
    private final List<Column> columns;

    /** For each constraint its row, or -1 if it became a bound of its one column. */
    private final int[] rowOf;

    private final FeasibleRegion region;

    /** Rows of one entry become bounds. */
    public Program(CheckedSolver solver, Model model) {
        this.solver = solver;
        this.model = model;
        this.columns = new ArrayList<>(model.columns());
        this.rowOf = new int[model.constraints().size()];
        List<Row> rows = new ArrayList<>();
        for (int c = 0; c < rowOf.length; c++) {
            Row row = model.constraints().get(c).row();
            rowOf[c] = row.coefficients().size() == 1 && foldIntoBounds(row) ? -1 : rows.size();
            if (rowOf[c] >= 0) {
                rows.add(row);
            }
        }
        this.region = new FeasibleRegion(columns, rows, ChanceConstraint.of(model));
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

    /** The continuous program with these costs. */
    public LinearProgram linearProgram(Coefficients objective) {
        return region.program(objective, columns);
    }

    /** Infeasible, or some optimum that shows that it is not. */
    public Answer feasibility() {
        return model.isLinear() ? solver.feasibility(linearProgram(Coefficients.of())) : minimise(Coefficients.of());
    }

    /** Minimises one objective. */
    public Answer minimise(Coefficients objective) {
        return minimiseInOrder(List.of(objective), new double[0]);
    }

    /**
     * Minimises each objective among the optima of those before it. Halts if an integer rule needs a largest amount that
     * the model does not give.
     *
     * @param hint a point whose integer choices may give a first ration; it may be empty
     */
    public Answer minimiseInOrder(List<Coefficients> objectives, double[] hint) {
        return model.integerRules().isEmpty()
                ? Lexicographic.minimise(solver, region, objectives)
                : new MixedIntegerProgram(solver, region.within(columns), model.integerRules())
                        .minimise(objectives, hint);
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
