package org.ration4j.lp.internal.integer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.stop.Deadline;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/** The default: branch and bound on ojAlgo's simplex. Each later objective is searched among the ties of the last. */
public final class OwnSearcher implements Searcher {
    private final Rules rules;
    private final OptionalDouble gap;
    private @Nullable List<Box> ties;

    /** The gap is the user's, if there is one. */
    public OwnSearcher(Rules rules, OptionalDouble gap) {
        this.rules = rules;
        this.gap = gap;
    }

    @Override
    public SearchResult minimise(FreeAmounts problem, Answer root, @Nullable Answer known, Deadline deadline) {
        BranchAndBound search = new BranchAndBound(rules, problem, root, gap, deadline);
        SearchResult found = search.run(
                ties != null ? ties : List.of(Box.of(problem.program().columns())), known);
        ties = found.answer().isOptimal() ? search.ties() : ties;
        return found;
    }

    /** For a program whose rows are all known. Only the rules say which of its columns are integers. */
    public SearchResult minimise(CheckedSolver solver, LinearProgram program) {
        LinearProgram relaxed = within(program, program.columns());
        Answer root = solver.solve(relaxed);
        FreeAmounts problem = new FreeAmounts() {
            @Override
            public LinearProgram program() {
                return relaxed;
            }

            @Override
            public Answer within(List<Column> bounds) {
                return solver.solve(OwnSearcher.within(program, bounds));
            }
        };
        return root.isOptimal()
                ? minimise(problem, root, null, solver.deadline())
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
