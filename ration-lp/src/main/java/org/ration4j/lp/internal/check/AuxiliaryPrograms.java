package org.ration4j.lp.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ration4j.internal.Tolerances;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** The phase-1 and ray programs of a program. Each always has an optimum, which proves the program infeasible or unbounded. */
public final class AuxiliaryPrograms {
    private AuxiliaryPrograms() {}

    /** Minimises the sum of the rows' relative violations. Above zero, the program is infeasible. */
    public static LinearProgram phaseOne(LinearProgram program) {
        return elastic(program, Scales.byLimits(program), 0, 1);
    }

    /** The program with its costs times a weight, in which missing a row by all of its size costs a penalty. */
    public static LinearProgram elastic(LinearProgram program, Scales scales, double weight, double penalty) {
        List<Column> columns = new ArrayList<>();
        program.columns()
                .forEach(column -> columns.add(new Column(weight * column.cost(), column.lower(), column.upper())));
        Column violation = new Column(penalty, 0, Double.POSITIVE_INFINITY);
        List<Row> rows = new ArrayList<>();
        for (Row row : program.rows()) {
            double size = scales.row(rows.size());
            boolean lower = Double.isFinite(row.lower());
            boolean upper = Double.isFinite(row.upper());
            double[] give = lower && upper ? new double[] {size, -size} : new double[] {lower ? size : -size};
            rows.add(new Row(
                    row.coefficients().plus(1, Coefficients.startingAt(columns.size(), give)),
                    row.lower(),
                    row.upper()));
            columns.addAll(Collections.nCopies(give.length, violation));
        }
        return new LinearProgram(columns, rows);
    }

    /** Minimises over the directions in which one can go for ever. Below zero, a feasible program is unbounded. */
    static LinearProgram ray(LinearProgram program) {
        Scales scales = Scales.byLimits(program);
        List<Column> columns = new ArrayList<>();
        for (Column column : program.columns()) {
            double size = scales.column(columns.size());
            columns.add(new Column(column.cost(), open(column.lower(), -size), open(column.upper(), size)));
        }
        return new LinearProgram(
                columns,
                program.rows().stream()
                        .map(row -> new Row(
                                row.coefficients(), open(row.lower(), row.lower()), open(row.upper(), row.upper())))
                        .toList());
    }

    /** The same program with each row wider by a tenth of what the check allows. */
    static LinearProgram widened(LinearProgram program) {
        Scales scales = Scales.byLimits(program);
        List<Row> rows = new ArrayList<>();
        for (Row row : program.rows()) {
            double hair = Tolerances.FEASIBILITY / 10 * scales.row(rows.size());
            rows.add(new Row(row.coefficients(), row.lower() - hair, row.upper() + hair));
        }
        return new LinearProgram(program.columns(), rows);
    }

    private static double open(double bound, double ifOpen) {
        return Double.isFinite(bound) ? 0 : ifOpen;
    }
}
