package org.ration4j.lp.internal.program;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.integer.BuiltInSearch;
import org.ration4j.lp.internal.integer.ExternalSearch;
import org.ration4j.lp.internal.integer.IntegerConstraints;
import org.ration4j.lp.internal.integer.IntegerSearch;
import org.ration4j.lp.internal.integer.LpRelaxation;
import org.ration4j.lp.internal.model.IntegerRule;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/**
 * Minimises objectives in {@link Lexicographic} order under steps, minimums if used and greatest numbers of feeds. The back
 * end decides who searches. Each search starts from the ration of the last.
 */
final class MixedIntegerProgram {
    private final CheckedSolver solver;
    private final FeasibleRegion region;
    private final IntegerConstraints constraints;
    private final IntegerSearch search;

    /** The region becomes its own. Halts if the solver takes no integers, or a rule needs a largest amount that nothing gives. */
    MixedIntegerProgram(CheckedSolver solver, FeasibleRegion region, List<IntegerRule> rules) {
        IntegerConstraints given = IntegerPresolve.of(rules);
        IntegerPresolve.boundAmounts(solver, region, given, rules);
        if (!solver.backend().solver().handlesIntegers()) {
            throw Halt.refused(Message.of("error.no-integers"));
        }
        boolean builtIn = solver.backend().offersWarmStarts();
        this.solver = solver;
        this.region = region;
        this.constraints = builtIn ? IntegerPresolve.withSums(given, region) : given;
        this.search = builtIn ? new BuiltInSearch(constraints) : new ExternalSearch(constraints);
    }

    /** The start is a point whose choices may give a first ration; it may be empty, and may lack the last columns. */
    Answer minimise(List<Coefficients> objectives, double[] start) {
        Answer answer = Lexicographic.minimise(this::minimise, region, objectives, start);
        if (answer.isUnbounded()
                && minimise(region, Coefficients.of(), start, false).isInfeasible()) {
            return Answer.noIntegerPoint();
        }
        Answer exact =
                answer.isOptimal() && objectives.size() > 1 ? withChoicesFixed(objectives, answer.values()) : null;
        return exact != null ? exact.with(answer.quality()) : answer;
    }

    private Answer minimise(FeasibleRegion part, Coefficients objective, double[] start, boolean othersFollow) {
        Answer root = part.minimise(solver, objective);
        if (!root.isOptimal()) {
            return root;
        }
        LpRelaxation problem = new LpRelaxation() {
            @Override
            public LinearProgram program() {
                return part.program(objective, part.columns());
            }

            @Override
            public Answer within(List<Column> bounds) {
                return part.minimise(withGrace(), objective, bounds);
            }
        };
        Answer incumbent = start.length == 0
                ? null
                : Halt.orNull(() -> problem.confirm(
                                constraints, Arrays.copyOf(start, part.columns().size()))
                        .orElse(null));
        return search.minimise(othersFollow ? solver.forStep(Share.OBJECTIVE) : solver, problem, root, incumbent);
    }

    /** With the choices of a point fixed, the rest is continuous, and is minimised in order without any slack. */
    private @Nullable Answer withChoicesFixed(List<Coefficients> objectives, double[] point) {
        return Halt.orNull(() -> constraints
                .fixedAt(region.columns(), point)
                .map(bounds -> Lexicographic.minimise(withGrace(), region.within(bounds), objectives))
                .filter(answer -> answer.isOptimal() && answer.quality().settled())
                .orElse(null));
    }

    private CheckedSolver withGrace() {
        return solver.with(solver.budget().withGrace());
    }
}
