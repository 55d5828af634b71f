package org.ration4j.examples;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** A second solver, written against the public interface alone: OR-Tools' GLOP, and SCIP for integers. */
public final class OrToolsSolver implements Solver {
    static {
        Loader.loadNativeLibraries();
    }

    /** A solver. Each call has its own native model, so one serves any number of threads. */
    public OrToolsSolver() {}

    @Override
    public boolean handlesIntegers() {
        return true;
    }

    @Override
    public Solution solve(LinearProgram program, Duration timeLimit) {
        // To OR-Tools, a limit of 0 ms is no limit.
        if (timeLimit.toMillis() == 0 || Thread.currentThread().isInterrupted()) {
            return Solution.stopped();
        }
        long start = System.nanoTime();
        MPSolver solver = MPSolver.createSolver(program.hasIntegers() ? "SCIP" : "GLOP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            solver.setTimeLimit(timeLimit.toMillis());
            if (program.hasIntegers()) {
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-8);
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-9);
            } else {
                solver.setSolverSpecificParametersAsString("primal_feasibility_tolerance: 1e-10");
                // Presolve cannot tell infeasible from unbounded.
                parameters.setIntegerParam(
                        MPSolverParameters.IntegerParam.PRESOLVE,
                        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
            }
            List<MPVariable> variables = new ArrayList<>();
            for (LinearProgram.Column column : program.columns()) {
                MPVariable variable = solver.makeVar(column.lower(), column.upper(), column.integer(), "");
                solver.objective().setCoefficient(variable, column.cost());
                variables.add(variable);
            }
            List<MPConstraint> constraints = program.rows().stream()
                    .map(row -> add(solver, variables, row))
                    .toList();
            return switch (solver.solve(parameters)) {
                case OPTIMAL ->
                    Solution.optimal(
                            variables.stream()
                                    .mapToDouble(MPVariable::solutionValue)
                                    .toArray(),
                            IntStream.range(0, program.hasIntegers() ? 0 : constraints.size())
                                    .mapToDouble(i -> constraints.get(i).dualValue()
                                            / size(program.rows().get(i)))
                                    .toArray());
                case INFEASIBLE -> Solution.infeasible();
                case UNBOUNDED -> Solution.unbounded();
                default ->
                    (System.nanoTime() - start) / 1_000_000 >= timeLimit.toMillis()
                            ? Solution.stopped()
                            : Solution.failed();
            };
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static MPConstraint add(MPSolver solver, List<MPVariable> variables, LinearProgram.Row row) {
        double size = size(row);
        MPConstraint constraint = solver.makeConstraint(row.lower() / size, row.upper() / size);
        for (int k = 0; k < row.coefficients().size(); k++) {
            constraint.setCoefficient(
                    variables.get(row.coefficients().column(k)),
                    row.coefficients().value(k) / size);
        }
        return constraint;
    }

    /** OR-Tools' tolerances are absolute, so each row is divided by its limit, or else by its largest entry. */
    private static double size(LinearProgram.Row row) {
        return DoubleStream.of(row.lower(), row.upper())
                .map(Math::abs)
                .filter(bound -> bound > 0 && Double.isFinite(bound))
                .min()
                .orElseGet(() -> IntStream.range(0, row.coefficients().size())
                        .mapToDouble(k -> Math.abs(row.coefficients().value(k)))
                        .max()
                        .orElse(1));
    }
}
