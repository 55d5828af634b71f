package org.ration4j.lp.internal.integer;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/** The default: branch and bound on ojAlgo's simplex. Each later objective is searched among the ties of the last. */
public final class BuiltInSearch implements IntegerSearch {
    private final IntegerConstraints constraints;

    private @Nullable List<NodeBounds> ties;

    /** A search under these constraints. */
    public BuiltInSearch(IntegerConstraints constraints) {
        this.constraints = constraints;
    }

    @Override
    public Answer minimise(CheckedSolver solver, LpRelaxation problem, Answer root, @Nullable Answer incumbent) {
        Answer start = incumbent != null
                ? incumbent
                : Halt.orNull(() -> RelaxAndFix.point(solver, problem.program(), constraints, root)
                        .flatMap(point -> problem.confirm(constraints, point))
                        .orElse(null));
        BranchAndBound search = new BranchAndBound(constraints, problem, root, solver.gap(), solver.budget());
        Answer found = search.run(
                ties != null ? ties : List.of(NodeBounds.of(problem.program().columns())), start);
        ties = found.isOptimal() ? search.ties() : ties;
        return found;
    }

    /** For a program whose rows are all known. Only the constraints say which of its columns are integers. */
    public Answer minimise(CheckedSolver solver, LinearProgram program) {
        LinearProgram relaxed = within(program, program.columns());
        Answer root = solver.solve(relaxed);
        LpRelaxation problem = new LpRelaxation() {
            @Override
            public LinearProgram program() {
                return relaxed;
            }

            @Override
            public Answer within(List<Column> bounds) {
                return solver.solve(BuiltInSearch.within(program, bounds));
            }
        };
        return root.isOptimal() ? minimise(solver, problem, root, null) : root;
    }

    private static LinearProgram within(LinearProgram program, List<Column> bounds) {
        return new LinearProgram(
                IntStream.range(0, bounds.size())
                        .mapToObj(j -> new Column(
                                program.columns().get(j).cost(),
                                bounds.get(j).lower(),
                                bounds.get(j).upper()))
                        .toList(),
                program.rows());
    }
}
