package org.ration4j.lp;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Backend;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.integer.BuiltInSearch;
import org.ration4j.lp.internal.integer.IntegerConstraints;
import org.ration4j.lp.internal.ojalgo.Route;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.result.Outcome;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/**
 * The default solver: ojAlgo's simplex, called directly on a scaled program, and part by part where many periods share only
 * their stock. Integer programs are solved by branch and bound over that simplex, on the caller's thread.
 */
public final class OjAlgoSolver implements Solver {
    /** A solver. It has no state, so one serves any number of threads. */
    public OjAlgoSolver() {}

    @Override
    public Solution solve(LinearProgram program, Duration timeLimit) {
        return solve(program, timeLimit, 0);
    }

    @Override
    public Solution solve(LinearProgram program, Duration timeLimit, double gap) {
        if (!program.hasIntegers()) {
            return Route.DECOMPOSED.solve(program, timeLimit);
        }
        try {
            CheckedSolver checked =
                    new CheckedSolver(Backend.of(Route.DECOMPOSED), OptionalDouble.of(gap), TimeBudget.of(timeLimit));
            IntegerConstraints integers = IntegerConstraints.ofIntegers(program);
            Answer answer = new BuiltInSearch(integers).minimise(checked, program);
            if (answer.isOptimal()) {
                return solution(answer);
            }
            return answer.isInfeasible()
                            || new BuiltInSearch(integers)
                                    .minimise(checked, withoutCosts(program))
                                    .isInfeasible()
                    ? Solution.infeasible()
                    : Solution.unbounded();
        } catch (Halt halt) {
            return halt.reason() == Outcome.Reason.TIME_LIMIT || halt.reason() == Outcome.Reason.INTERRUPTED
                    ? Solution.stopped()
                    : Solution.failed();
        }
    }

    private static Solution solution(Answer incumbent) {
        Solution solution = incumbent.quality().timedOut()
                ? Solution.stopped(incumbent.values())
                : Solution.optimal(incumbent.values(), new double[0]);
        double gap = incumbent.quality().gap().orElseThrow();
        double objective = incumbent.objective();
        // A fraction of zero says nothing of the bound.
        return objective == 0 && gap > 0 ? solution : solution.withBound(objective - gap * Math.abs(objective));
    }

    /** A program whose LP relaxation is unbounded may still have no integer point. */
    private static LinearProgram withoutCosts(LinearProgram program) {
        return new LinearProgram(
                program.columns().stream()
                        .map(column -> new Column(0, column.lower(), column.upper()))
                        .toList(),
                program.rows());
    }

    @Override
    public boolean handlesIntegers() {
        return true;
    }

    @Override
    public Optional<Solver> fallback() {
        return Route.DECOMPOSED.fallback();
    }
}
