package org.ration4j.lp.internal.ojalgo;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ojalgo.array.SparseArray;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate1D;
import org.ration4j.lp.internal.check.Scales;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** The ways to have ojAlgo solve a continuous program. Each falls back on the next. */
public enum Route implements Solver {
    /** The simplex, called directly, with each row divided by its limit. */
    DIRECT,
    /** The same, with entries balanced around 1. */
    BALANCED,
    /** Through ojAlgo's modelling layer, which presolves and scales in its own way. */
    MODELLED;

    /** ojAlgo takes a reduced cost under 5e-8 for zero, so typical costs are brought well above 1. */
    private static final double TYPICAL_COST = 1024;

    /** A sound solve takes a few pivots for each row. Far beyond that, it is cycling. */
    private static final int PIVOTS_PER_LINE = 50;

    @Override
    public Optional<Solver> fallback() {
        return switch (this) {
            case DIRECT -> Optional.of(BALANCED);
            case BALANCED -> Optional.of(MODELLED);
            case MODELLED -> Optional.empty();
        };
    }

    @Override
    public Solution solve(LinearProgram program, Duration timeLimit) {
        long start = System.nanoTime();
        Optimisation.Options options = new Optimisation.Options();
        options.time_abort = timeLimit.toMillis();
        options.iterations_abort = PIVOTS_PER_LINE
                * (20 + program.rows().size() + program.columns().size());
        Scales scales = this == BALANCED ? Scales.balanced(program) : Scales.byLimits(program);
        double[] duals = new double[program.rows().size()];
        double objectiveSize = scales.objective(program) / TYPICAL_COST;
        Optimisation.Result result = this == MODELLED
                ? modelled(program, scales, objectiveSize, options, duals)
                : direct(program, scales, objectiveSize, options, duals);
        if (result.getState().isOptimal()) {
            double[] values = new double[program.columns().size()];
            Arrays.setAll(values, j -> result.doubleValue(j) * scales.column(j));
            Arrays.setAll(duals, i -> duals[i] * objectiveSize / scales.row(i));
            return Solution.optimal(values, duals);
        }
        return switch (result.getState()) {
            case INFEASIBLE -> Solution.infeasible();
            case UNBOUNDED -> Solution.unbounded();
            // No state of ojAlgo's means "limit reached".
            default ->
                Thread.currentThread().isInterrupted() || (System.nanoTime() - start) / 1_000_000 >= options.time_abort
                        ? Solution.stopped()
                        : Solution.failed();
        };
    }

    /** Every row becomes "at most"; its other side is an upper bound on its slack, which spares a second row. */
    private static Optimisation.Result direct(
            LinearProgram program, Scales scales, double objectiveSize, Optimisation.Options options, double[] duals) {
        int n = program.columns().size();
        double[] costs = new double[n];
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            Column column = program.columns().get(j);
            costs[j] = column.cost() * scales.column(j) / objectiveSize;
            lower[j] = column.lower() / scales.column(j);
            upper[j] = column.upper() / scales.column(j);
        }
        LinearSolver.Builder builder =
                LinearSolver.newBuilder(costs).lower(lower).upper(upper);
        for (int i = 0; i < duals.length; i++) {
            Row row = program.rows().get(i);
            double factor = sign(row) / scales.row(i);
            Mutate1D entries = builder.inequality(factor == 0 ? 0 : factor * (factor > 0 ? row.upper() : row.lower()));
            for (int k = 0; factor != 0 && k < row.coefficients().size(); k++) {
                int j = row.coefficients().column(k);
                append(entries, j, row.coefficients().value(k) * factor * scales.column(j));
            }
        }
        options.sparse = false;
        options.linear().dual(); // The primal simplex ignores column bounds.
        LinearSolver solver = builder.build(options);
        for (int i = 0; i < duals.length; i++) {
            double width = program.rows().get(i).upper() - program.rows().get(i).lower();
            if (Double.isFinite(width)) {
                solver.updateRange(n + i, 0, width / scales.row(i));
            }
        }
        Optimisation.Result result = solver.solve();
        if (result.getState().isOptimal()) {
            Arrays.setAll(duals, i -> -sign(program.rows().get(i)) * solver.getDualMultiplier(i));
        }
        return result;
    }

    /** Counts from the bound that is nearer to zero, so that a huge other bound costs no digits. */
    private static int sign(Row row) {
        if (Double.isInfinite(row.lower()) && Double.isInfinite(row.upper())) {
            return 0;
        }
        return Math.abs(row.upper()) <= Math.abs(row.lower()) ? 1 : -1;
    }

    private static void append(Mutate1D entries, int column, double value) {
        if (entries instanceof SparseArray<?> sparse) {
            sparse.putLast(column, value); // Spares a binary search for each entry.
        } else {
            entries.set(column, value);
        }
    }

    /** The private environment has no presolvers: they would drop the duals of one-column rows. */
    private static Optimisation.Result modelled(
            LinearProgram program, Scales scales, double objectiveSize, Optimisation.Options options, double[] duals) {
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.clearPresolvers();
        ExpressionsBasedModel model = environment.newModel(options);
        List<Variable> variables = new ArrayList<>();
        for (Column column : program.columns()) {
            double size = scales.column(variables.size());
            variables.add(model.addVariable()
                    .weight(column.cost() * size / objectiveSize)
                    .lower(finite(column.lower() / size))
                    .upper(finite(column.upper() / size)));
        }
        for (int i = 0; i < duals.length; i++) {
            Row row = program.rows().get(i);
            Expression expression = model.addExpression(Integer.toString(i))
                    .lower(finite(row.lower() / scales.row(i)))
                    .upper(finite(row.upper() / scales.row(i)));
            for (int k = 0; k < row.coefficients().size(); k++) {
                int j = row.coefficients().column(k);
                expression.set(variables.get(j), row.coefficients().value(k) * scales.column(j) / scales.row(i));
            }
        }
        Optimisation.Result result = model.minimise();
        if (result.getState().isOptimal()) {
            result.getDualValues().forEach(dual -> {
                if (dual.getKey().getKey() instanceof Expression row) {
                    boolean lower = dual.getKey().getValue() == Optimisation.ConstraintType.LOWER;
                    duals[Integer.parseInt(row.getName())] += lower ? dual.doubleValue() : -dual.doubleValue();
                }
            });
        }
        return result;
    }

    private static @Nullable BigDecimal finite(double bound) {
        return Double.isFinite(bound) ? BigDecimal.valueOf(bound) : null;
    }
}
