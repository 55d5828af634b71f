package org.ration4j.lp;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.integer.BuiltInSearch;
import org.ration4j.lp.internal.integer.IntegerConstraints;
import org.ration4j.lp.internal.integer.SearchResult;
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
                    new CheckedSolver(Route.DECOMPOSED, true, OptionalDouble.of(gap), TimeBudget.of(timeLimit));
            IntegerConstraints rules = IntegerConstraints.ofIntegers(program);
            SearchResult found = new BuiltInSearch(rules, checked.gap()).minimise(checked, program);
            Answer answer = found.answer();
            if (answer.isOptimal()) {
                return (found.finished()
                                ? Solution.optimal(answer.values(), new double[0])
                                : Solution.stopped(answer.values()))
                        .withBound(found.bound());
            }
            return answer.isInfeasible()
                            || new BuiltInSearch(rules, checked.gap())
                                    .minimise(checked, withoutCosts(program))
                                    .answer()
                                    .isInfeasible()
                    ? Solution.infeasible()
                    : Solution.unbounded();
        } catch (Halt halt) {
            return halt.reason() == Outcome.Reason.TIME_LIMIT || halt.reason() == Outcome.Reason.INTERRUPTED
                    ? Solution.stopped()
                    : Solution.failed();
        }
    }

    /** A program whose free amounts are unbounded may still have no integer point. */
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
