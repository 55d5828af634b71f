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
import org.ration4j.lp.internal.check.Backend;
import org.ration4j.lp.internal.check.Scales;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** The ways to have ojAlgo solve a continuous program. Each falls back on the next. */
public enum Route implements Backend.WarmStarting {
    /** On a {@link WorkingSet}, and by {@link DantzigWolfe} if the program is large and falls apart but for a few rows; else as the next. */
    DECOMPOSED,
    /** The simplex, called directly, with each row divided by its limit; the sparse one if the program is large. */
    DIRECT,
    /** The dense simplex, with entries balanced around 1. */
    BALANCED,
    /** Through ojAlgo's modelling layer, which presolves and scales in its own way. */
    MODELLED;

    /** ojAlgo takes a reduced cost under 5e-8 for zero, so typical costs are brought well above 1. */
    static final double TYPICAL_COST = 1024;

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
        if (this != DECOMPOSED) {
            return whole(program, timeLimit);
        }
        TimeBudget budget = TimeBudget.of(timeLimit);
        return WorkingSet.solve(program, new ColumnRanking(), part -> whole(part, budget.left()));
    }

    @Override
    public Solver forOneCall(Solver solver) {
        ColumnRanking ranking = new ColumnRanking();
        return (program, timeLimit) -> {
            TimeBudget budget = TimeBudget.of(timeLimit);
            // The solver has a working set of its own, which finds nothing more to leave out of a part that comes from
            // here. Rows of
            // gradual change are left to it, as it would generate them again.
            return WorkingSet.hasLazyRows(program)
                    ? solver.solve(program, timeLimit)
                    : WorkingSet.solve(program, ranking, part -> solver.solve(part, budget.left()));
        };
    }

    private Solution whole(LinearProgram program, Duration timeLimit) {
        Optional<BlockStructure> parts = this == DECOMPOSED ? BlockStructure.of(program) : Optional.empty();
        if (parts.isPresent()) {
            return new DantzigWolfe(program, parts.get(), timeLimit).solve();
        }
        // ojAlgo counts in whole milliseconds.
        TimeBudget budget = TimeBudget.of(Duration.ofMillis(timeLimit.toMillis()));
        if (timeLimit.toMillis() == 0) {
            return Solution.stopped();
        }
        Solution solution =
                switch (this) {
                    case DECOMPOSED ->
                        DualStart.solve(program, DualStart.crash(program), restated -> direct(restated, timeLimit));
                    case DIRECT, BALANCED -> direct(program, timeLimit);
                    case MODELLED -> modelled(program, timeLimit);
                };
        // No state of ojAlgo's means "limit reached".
        return solution.status() == Solution.Status.FAILED
                        && (Thread.currentThread().isInterrupted()
                                || budget.left().isZero())
                ? Solution.stopped()
                : solution;
    }

    private Solution direct(LinearProgram program, Duration timeLimit) {
        boolean sparse = this != BALANCED && TableauSize.isLarge(program);
        if (this == BALANCED) {
            TableauSize.requireRoom(program);
        }
        Scales scales = this == BALANCED || (sparse && this == DECOMPOSED)
                ? Scales.balanced(program)
                : Scales.byLimits(program);
        Simplex simplex = new Simplex(program, scales, scales.objective(program) / TYPICAL_COST, sparse);
        Optimisation.Result result = simplex.solve(timeLimit);
        return result.getState().isOptimal()
                ? Solution.optimal(simplex.values(result), simplex.duals())
                : failure(result);
    }

    private static Solution failure(Optimisation.Result result) {
        return switch (result.getState()) {
            case INFEASIBLE -> Solution.infeasible();
            case UNBOUNDED -> Solution.unbounded();
            default -> Solution.failed();
        };
    }

    /** The private environment has no presolvers: they would drop the duals of one-column rows. */
    private static Solution modelled(LinearProgram program, Duration timeLimit) {
        TableauSize.requireRoom(program);
        Scales scales = Scales.byLimits(program);
        double objectiveSize = scales.objective(program) / TYPICAL_COST;
        double[] duals = new double[program.rows().size()];
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.clearPresolvers();
        ExpressionsBasedModel model = environment.newModel(
                Simplex.newOptions(duals.length + program.columns().size(), false, timeLimit));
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
        if (!result.getState().isOptimal()) {
            return failure(result);
        }
        result.getDualValues().forEach(dual -> {
            if (dual.getKey().getKey() instanceof Expression row) {
                boolean lower = dual.getKey().getValue() == Optimisation.ConstraintType.LOWER;
                duals[Integer.parseInt(row.getName())] += lower ? dual.doubleValue() : -dual.doubleValue();
            }
        });
        double[] values = new double[variables.size()];
        Arrays.setAll(values, j -> result.doubleValue(j) * scales.column(j));
        Arrays.setAll(duals, i -> duals[i] * objectiveSize / scales.row(i));
        return Solution.optimal(values, duals);
    }

    private static @Nullable BigDecimal finite(double bound) {
        return Double.isFinite(bound) ? BigDecimal.valueOf(bound) : null;
    }
}
