package org.ration4j.lp.internal.ojalgo;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ration4j.lp.internal.check.Scales;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** The ways to have ojAlgo solve a continuous program. Each falls back on the next. */
public enum Route implements Solver {
    /** Part by part if the program is large and falls apart but for a few rows; otherwise as the next. */
    DECOMPOSED,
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

    /** Up to so many rows and columns, the limit on pivots ends a solve within milliseconds, and no clock is needed. */
    private static final int SMALL = 150;

    /** Making options takes a sixth of a small solve. These are never changed. */
    private static final class Shared {
        static final Optimisation.Options FOR_SMALL_PROGRAMS = options(SMALL, Duration.ofMinutes(1));
    }

    private static Optimisation.Options options(int lines, Duration timeLimit) {
        Optimisation.Options options = new Optimisation.Options();
        options.time_abort = timeLimit.toMillis();
        options.iterations_abort = PIVOTS_PER_LINE * (20 + lines);
        options.sparse = false;
        options.linear().dual(); // The primal simplex ignores column bounds.
        return options;
    }

    @Override
    public Optional<Solver> fallback() {
        return switch (this) {
            case DECOMPOSED -> Optional.of(DIRECT);
            case DIRECT -> Optional.of(BALANCED);
            case BALANCED -> Optional.of(MODELLED);
            case MODELLED -> Optional.empty();
        };
    }

    @Override
    public Solution solve(LinearProgram program, Duration timeLimit) {
        Optional<Parts> parts = this == DECOMPOSED ? Parts.of(program) : Optional.empty();
        if (parts.isPresent()) {
            return new Decomposition(program, parts.get(), timeLimit).solve();
        }
        long start = System.nanoTime();
        if (timeLimit.toMillis() == 0) {
            return Solution.stopped();
        }
        int lines = program.rows().size() + program.columns().size();
        Optimisation.Options options =
                this != MODELLED && lines <= SMALL ? Shared.FOR_SMALL_PROGRAMS : options(lines, timeLimit);
        Scales scales = this == BALANCED ? Scales.balanced(program) : Scales.byLimits(program);
        double[] duals = new double[program.rows().size()];
        double objectiveSize = scales.objective(program) / TYPICAL_COST;
        Optimisation.Result result = this == MODELLED
                ? modelled(program, scales, objectiveSize, options, duals)
                : Simplex.solve(program, scales, objectiveSize, options, duals);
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
                Thread.currentThread().isInterrupted()
                                || (System.nanoTime() - start) / 1_000_000 >= timeLimit.toMillis()
                        ? Solution.stopped()
                        : Solution.failed();
        };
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
