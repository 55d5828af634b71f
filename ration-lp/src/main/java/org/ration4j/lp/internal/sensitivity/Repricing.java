package org.ration4j.lp.internal.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.program.Attempt;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/** An optimum, kept so that it can be put to the check again at other costs. Immutable. */
public final class Repricing {
    private final LinearProgram program;
    private final double[] point;
    private final int[] rows;
    private final int[] columns;
    private final double @Nullable [][] inverse;

    private Repricing(LinearProgram program, Answer optimum) {
        this.program = program;
        this.point = optimum.values();
        this.rows = IntStream.range(0, program.rows().size())
                .filter(i -> optimum.duals()[i] != 0
                        || program.rows().get(i).lower()
                                == program.rows().get(i).upper())
                .toArray();
        this.columns = IntStream.range(0, point.length)
                .filter(j -> point[j] != program.columns().get(j).lower()
                        && point[j] != program.columns().get(j).upper())
                .toArray();
        this.inverse = rows.length == columns.length
                ? Inversion.of(
                        Arrays.stream(rows)
                                .mapToObj(i -> program.rows().get(i).coefficients())
                                .toList(),
                        columns,
                        point)
                : null;
    }

    /** Empty unless the attempt is the optimum of a plain linear program in which prices are only costs. */
    public static Optional<Repricing> of(Attempt attempt) {
        return attempt.answer().isOptimal()
                        && attempt.model().isLinear()
                        && attempt.dietEnergy().isEmpty()
                        && Pricing.pricesAreOnlyCosts(attempt)
                ? Optional.of(new Repricing(
                        attempt.program().linearProgram(attempt.objectives().get(0)), attempt.answer()))
                : Optional.empty();
    }

    /** The optimal amounts. */
    public double[] point() {
        return point;
    }

    /** This, if its point passes the check at the new costs; else a new optimum; empty if there is none. */
    public Optional<Repricing> at(CheckedSolver solver, double[] costs) {
        Column[] priced = new Column[costs.length];
        Arrays.setAll(
                priced,
                j -> new Column(
                        costs[j],
                        program.columns().get(j).lower(),
                        program.columns().get(j).upper()));
        LinearProgram next = new LinearProgram(List.of(priced), program.rows());
        if (inverse != null && Certificate.checkAsItIs(next, point, duals(inverse, costs)) != null) {
            return Optional.of(this);
        }
        Answer answer = solver.solve(next);
        return answer.isOptimal() ? Optional.of(new Repricing(next, answer)) : Optional.empty();
    }

    /** y = B⁻ᵀ c: the only duals that could prove the point optimal. */
    private double[] duals(double[][] basisInverse, double[] costs) {
        double[] duals = new double[program.rows().size()];
        for (int c = 0; c < columns.length; c++) {
            for (int r = 0; r < rows.length; r++) {
                duals[rows[r]] += basisInverse[c][r] * costs[columns[c]];
            }
        }
        return duals;
    }
}
