package org.ration4j.lp;

import org.ration4j.contract.SolverContract;
import org.ration4j.solver.Solver;

class OjAlgoSolverTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new OjAlgoSolver();
    }
}
