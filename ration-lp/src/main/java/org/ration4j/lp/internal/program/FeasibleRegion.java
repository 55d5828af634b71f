package org.ration4j.lp.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.CuttingPlanes;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** Where a ration may lie: bounds, rows, and limits with a confidence, which become rows as points miss them. */
final class FeasibleRegion {
    private static final int MOST_CUT_ROUNDS = 1000;

    /** A point this many times along a ray shows whether a confidence holds all the way. */
    private static final double FAR_ALONG = 1e9;

    private final List<Column> columns;
    private final List<Row> rows;
    private final List<ChanceConstraint> chances;
    private double[] lastCutOff = {};

    /** The lists become its own. */
    FeasibleRegion(List<Column> columns, List<Row> rows, List<ChanceConstraint> chances) {
        this.columns = columns;
        this.rows = rows;
        this.chances = chances;
    }

    FeasibleRegion within(List<Column> bounds) {
        return new FeasibleRegion(new ArrayList<>(bounds), new ArrayList<>(rows), chances);
    }

    /** The part in which an objective is at most this. */
    FeasibleRegion upTo(Coefficients objective, double value) {
        FeasibleRegion part = within(columns);
        part.rows.add(new Row(objective, Double.NEGATIVE_INFINITY, value));
        return part;
    }

    /** By complementary slackness, the optima are the points at which all that has a price still binds. No tolerance is given away. */
    FeasibleRegion optimalFace(Answer optimum) {
        FeasibleRegion face = within(columns);
        for (int j = 0; j < columns.size(); j++) {
            if (optimum.reducedCosts()[j] != 0) {
                face.columns.set(j, new Column(0, optimum.values()[j], optimum.values()[j]));
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            if (optimum.duals()[i] != 0) {
                double bound = optimum.duals()[i] > 0
                        ? rows.get(i).lower()
                        : rows.get(i).upper();
                face.rows.set(i, new Row(rows.get(i).coefficients(), bound, bound));
            }
        }
        return face;
    }

    List<Column> columns() {
        return columns;
    }

    List<Row> rows() {
        return rows;
    }

    boolean isLinear() {
        return chances.isEmpty();
    }

    LinearProgram program(Coefficients objective, List<Column> bounds) {
        Column[] priced = bounds.toArray(Column[]::new);
        for (int k = 0; k < objective.size(); k++) {
            Column column = priced[objective.column(k)];
            priced[objective.column(k)] = new Column(objective.value(k), column.lower(), column.upper());
        }
        return new LinearProgram(List.of(priced), rows);
    }

    Answer minimise(CheckedSolver solver, Coefficients objective) {
        return minimise(solver, objective, columns);
    }

    /** Solves, and solves again for as long as a confidence is missed. Of the rows that this adds, those that bind stay. */
    Answer minimise(CheckedSolver solver, Coefficients objective, List<Column> bounds) {
        if (chances.isEmpty()) {
            return solver.solve(program(objective, bounds));
        }
        FeasibleRegion cut = within(bounds);
        Answer answer = cut.minimiseWithCuts(solver, objective);
        for (int i = rows.size(); i < cut.rows.size(); i++) {
            if (answer.isUnbounded() || answer.duals()[i] != 0) {
                rows.add(cut.rows.get(i));
            }
        }
        return answer;
    }

    private Answer minimiseWithCuts(CheckedSolver solver, Coefficients objective) {
        return CuttingPlanes.solve(MOST_CUT_ROUNDS, () -> solver.solve(program(objective, columns)), this::cutOff)
                .orElseThrow(() -> Halt.numerical("the limits with a confidence did not settle"));
    }

    /** Adds a row for each confidence that an answer misses, and says whether there was any. */
    private boolean cutOff(Answer answer) {
        if (answer.isInfeasible()) {
            return false;
        }
        double[] point = Arrays.stream(answer.values())
                .map(value -> answer.isOptimal() ? value : value * FAR_ALONG)
                .toArray();
        // A point that a cut did not move is as near as this solver gets.
        double tolerance = Arrays.equals(point, lastCutOff) ? Tolerances.EVALUATION : 10 * Tolerances.ZERO;
        lastCutOff = point;
        return rows.addAll(chances.stream()
                .flatMap(chance -> chance.cut(point, tolerance).stream())
                .toList());
    }
}
