package org.ration4j.lp;

import java.time.Duration;
import java.util.Optional;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.BranchAndBound;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.Halt;
import org.ration4j.lp.internal.ojalgo.Route;
import org.ration4j.result.Outcome;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/**
 * The default solver: ojAlgo's simplex, called directly on a scaled program, and part by part where many periods share only their stock. Integer programs are solved by branch and
 * bound over that simplex, on the caller's thread, to a relative gap of 1e-7.
 */
public final class OjAlgoSolver implements Solver {
    /** A solver. It has no state, so one serves any number of threads. */
    public OjAlgoSolver() {}

    @Override
    public Solution solve(LinearProgram program, Duration timeLimit) {
        if (!program.hasIntegers()) {
            return Route.DECOMPOSED.solve(program, timeLimit);
        }
        try {
            Answer answer = BranchAndBound.solve(new CheckedSolver(Route.DECOMPOSED, timeLimit), program);
            if (answer.isOptimal()) {
                return Solution.optimal(answer.values(), new double[0]);
            }
            return answer.isInfeasible() ? Solution.infeasible() : Solution.unbounded();
        } catch (Halt halt) {
            return halt.reason() == Outcome.Reason.NUMERICAL_FAILURE ? Solution.failed() : Solution.stopped();
        }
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
