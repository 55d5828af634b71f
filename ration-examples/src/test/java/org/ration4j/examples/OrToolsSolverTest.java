package org.ration4j.examples;

import org.ration4j.contract.SolverContract;
import org.ration4j.solver.Solver;

class OrToolsSolverTest extends SolverContract {
    @Override
    protected Solver solver() {
        return new OrToolsSolver();
    }
}
