package org.ration4j.lp.internal.ojalgo;

import java.util.Arrays;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;

/** c − Aᵀy for each column, and the sum of the sizes of its terms. */
final class ReducedCosts {
    private final double[] values;
    private final double[] sizes;

    private ReducedCosts(int columns) {
        this.values = new double[columns];
        this.sizes = new double[columns];
    }

    static ReducedCosts of(LinearProgram program, double[] duals) {
        ReducedCosts reduced = new ReducedCosts(program.columns().size());
        Arrays.setAll(reduced.values, j -> program.columns().get(j).cost());
        Arrays.setAll(reduced.sizes, j -> Math.abs(reduced.values[j]));
        for (int i = 0; i < duals.length; i++) {
            Coefficients entries = program.rows().get(i).coefficients();
            for (int k = 0; duals[i] != 0 && k < entries.size(); k++) {
                double worth = duals[i] * entries.value(k);
                reduced.values[entries.column(k)] -= worth;
                reduced.sizes[entries.column(k)] += Math.abs(worth);
            }
        }
        return reduced;
    }

    double value(int column) {
        return values[column];
    }

    /** As a share of its terms, from −1 to 1, so that a premix can be compared with a silage. */
    double relative(int column) {
        return sizes[column] == 0 ? 0 : values[column] / sizes[column];
    }
}
