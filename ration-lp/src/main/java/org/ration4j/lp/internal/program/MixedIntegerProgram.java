package org.ration4j.lp.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.integer.BuiltInSearch;
import org.ration4j.lp.internal.integer.ExternalSearch;
import org.ration4j.lp.internal.integer.IntegerConstraints;
import org.ration4j.lp.internal.integer.IntegerSearch;
import org.ration4j.lp.internal.integer.LpRelaxation;
import org.ration4j.lp.internal.integer.RelaxAndFix;
import org.ration4j.lp.internal.integer.SearchResult;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/** {@link Lexicographic} with weighable amounts: a search for each objective, which starts from the ration of the last. */
final class MixedIntegerProgram {

    private final CheckedSolver solver;
    private final IntegerConstraints rules;
    private final IntegerSearch searcher;

    MixedIntegerProgram(CheckedSolver solver, IntegerConstraints rules) {
        this.solver = solver;
        this.rules = rules;
        this.searcher = solver.isDefault()
                ? new BuiltInSearch(rules, solver.gap())
                : new ExternalSearch(solver.solver(), rules, solver.gap());
    }

    /** The hint is a point whose choices may give a first ration; it may be empty, and may lack the last columns. */
    Optimum minimise(FeasibleRegion region, List<Coefficients> objectives, double[] hint) {
        SearchResult first = search(region, objectives.get(0), hint, objectives.size() > 1);
        if (first.answer().isUnbounded()
                && search(region, Coefficients.of(), hint, false).answer().isInfeasible()) {
            return Optimum.exact(Answer.noIntegerPoint(), true);
        }
        if (!first.answer().isOptimal()) {
            return Optimum.exact(first.answer(), true);
        }
        Answer answer = first.answer();
        FeasibleRegion ties = region;
        boolean settled = true;
        for (int level = 1; level < objectives.size(); level++) {
            TieBreak next = amongTies(ties, objectives, level, answer);
            if (next == null || next.found().answer().isUnbounded()) {
                settled &= next != null;
                break;
            }
            settled &= next.found().finished();
            answer = next.found().answer();
            ties = next.ties();
        }
        Answer exact = objectives.size() == 1 ? null : withoutSlack(region, objectives, answer.values());
        return new Optimum(
                exact != null ? exact : answer, OptionalDouble.of(first.gap()), !first.finished(), true, settled);
    }

    /** The optima of the objectives so far, and the best among them. */
    private record TieBreak(FeasibleRegion ties, SearchResult found) {}

    /** Null if it fails. */
    private @Nullable TieBreak amongTies(FeasibleRegion region, List<Coefficients> objectives, int level, Answer last) {
        Coefficients held = objectives.get(level - 1);
        double size = Certificate.size(held, last.values());
        for (double slack : DoubleStream.concat(
                        region.isLinear() ? DoubleStream.of(Tolerances.ZERO) : DoubleStream.empty(),
                        Arrays.stream(Lexicographic.SLACKS))
                .toArray()) {
            FeasibleRegion ties = region.upTo(held, last.objective() + slack * size);
            SearchResult found = Halt.orNull(
                    () -> search(ties, objectives.get(level), last.values(), level + 1 < objectives.size()));
            if (found != null && !found.answer().isInfeasible()) {
                return new TieBreak(ties, found);
            }
        }
        return null;
    }

    private SearchResult search(FeasibleRegion region, Coefficients objective, double[] hint, boolean othersFollow) {
        Answer root = region.minimise(solver, objective);
        if (!root.isOptimal()) {
            return new SearchResult(root, root.objective(), true);
        }
        LpRelaxation problem = new LpRelaxation() {
            @Override
            public LinearProgram program() {
                return region.program(objective, region.columns());
            }

            @Override
            public Answer within(List<Column> bounds) {
                return region.minimise(solver.with(solver.budget().withGrace()), objective, bounds);
            }
        };
        Answer known = hint.length == 0
                ? null
                : Halt.orNull(() -> problem.confirm(
                                rules, Arrays.copyOf(hint, region.columns().size()))
                        .orElse(null));
        if (known == null && solver.isDefault()) {
            known = Halt.orNull(() -> RelaxAndFix.point(solver, problem.program(), rules, root)
                    .flatMap(point -> problem.confirm(rules, point))
                    .orElse(null));
        }
        return searcher.minimise(
                problem, root, known, othersFollow ? solver.budget().forStep(Share.OBJECTIVE) : solver.budget());
    }

    /** With the choices made, what is left is continuous, and is minimised in order without any slack. */
    private @Nullable Answer withoutSlack(FeasibleRegion region, List<Coefficients> objectives, double[] point) {
        CheckedSolver late = solver.with(solver.budget().withGrace());
        return Halt.orNull(() -> rules.fixedAt(region.columns(), point)
                .map(bounds -> Lexicographic.minimise(late, region.within(bounds), objectives))
                .filter(optimum -> optimum.settled() && optimum.answer().isOptimal())
                .map(Optimum::answer)
                .orElse(null));
    }
}
