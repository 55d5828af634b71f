package org.ration4j.lp.internal.integer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/** The default: branch and bound on ojAlgo's simplex. Each later objective is searched among the ties of the last. */
public final class BuiltInSearch implements IntegerSearch {
    private final IntegerConstraints constraints;
    private final OptionalDouble gap;
    private @Nullable List<NodeBounds> ties;

    /** The gap is the user's, if there is one. */
    public BuiltInSearch(IntegerConstraints constraints, OptionalDouble gap) {
        this.constraints = constraints;
        this.gap = gap;
    }

    @Override
    public SearchResult minimise(LpRelaxation problem, Answer root, @Nullable Answer known, TimeBudget budget) {
        BranchAndBound search = new BranchAndBound(constraints, problem, root, gap, budget);
        SearchResult found = search.run(
                ties != null ? ties : List.of(NodeBounds.of(problem.program().columns())), known);
        ties = found.answer().isOptimal() ? search.ties() : ties;
        return found;
    }

    /** For a program whose rows are all known. Only the rules say which of its columns are integers. */
    public SearchResult minimise(CheckedSolver solver, LinearProgram program) {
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
        return root.isOptimal()
                ? minimise(problem, root, null, solver.budget())
                : new SearchResult(root, root.objective(), true);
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
