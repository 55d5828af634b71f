package org.ration4j.lp.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.program.Program;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.quantity.Range;
import org.ration4j.solver.Coefficients;

/**
 * The least true penalty of a {@link RatioGoalProgram}. Where solves are quick, a {@link Scan} over each denominator in turn finds
 * the best valley. {@link SuccessiveLp} then goes to its floor.
 */
final class RatioGoalSearch {
    /** A denominator that nothing bounds is scanned up to so many times its first value. */
    private static final double FURTHEST = 16;

    /** No denominator is scanned below this share of its greatest value. */
    private static final double SMALLEST = 1e-4;

    private final CheckedSolver solver;
    private final StageSolution first;
    private final List<Quotient> quotients;
    private final RatioGoalProgram program;
    private StageSolution best;

    private RatioGoalSearch(CheckedSolver solver, StageSolution first, List<Quotient> quotients) {
        this.solver = solver;
        this.first = first;
        this.quotients = quotients;
        this.program = RatioGoalProgram.at(
                first.answer().values(),
                new StageProgram(first.layout(), first.model(), first.objectives(), List.of()),
                quotients);
        this.best = first;
    }

    /**
     * No worse than the first solution, which counted each denominator at its reference, and with the same model. It is marked as
     * unproven unless it has no penalty, or there is one denominator and all of its range was scanned.
     */
    static StageSolution best(CheckedSolver solver, StageSolution first, List<Quotient> all) {
        if (!first.answer().isOptimal()) {
            return first;
        }
        List<Quotient> defined = all.stream()
                .filter(it -> it.denominator().dot(first.answer().values()) > 0)
                .toList();
        if (defined.stream()
                .allMatch(it -> IntStream.range(0, it.parts().size()).allMatch(level -> first.level(level) == 0))) {
            return first;
        }
        RatioGoalSearch search = new RatioGoalSearch(solver, first, defined);
        boolean scanned = search.program.isQuick() && Halt.orNull(search::scanEach) != null;
        StageSolution found = first.with(
                SuccessiveLp.improve(solver, search.program, search.best).answer());
        return scanned && defined.size() == 1 ? found : found.unproven();
    }

    /** Each scan holds the other denominators where the best ration has them, so several are scanned twice. */
    private StageSolution scanEach() {
        for (int sweep = 0; sweep < Math.min(2, quotients.size()); sweep++) {
            IntStream.range(0, quotients.size()).forEach(this::scan);
        }
        return best;
    }

    private void scan(int denominator) {
        double[] point = best.answer().values();
        RatioGoalProgram held = program.heldAt(point);
        StageSolution found = new Scan<StageSolution>(
                        value -> held.fixing(denominator, value).solve(solver, point),
                        (better, worse) -> program.isWorse(worse, better))
                .best(range(quotients.get(denominator), point), Ranking::precision);
        best = program.isWorse(best, found) ? found : best;
    }

    /** A denominator's values over the rations whose other penalties leave room to be better than the best. */
    private Range range(Quotient quotient, double[] point) {
        Coefficients others = first.objectives().get(0);
        for (Quotient each : quotients) {
            others = others.plus(-1, each.part(0));
        }
        Model model = first.model().copy();
        model.addRow(
                others,
                Double.NEGATIVE_INFINITY,
                program.trueLevel(best, 0) * (1 + Tolerances.EVALUATION) + Tolerances.ZERO);
        Answer least = new Program(solver, model).minimise(quotient.denominator());
        Answer most = new Program(solver, model).minimise(Coefficients.of().plus(-1, quotient.denominator()));
        double now = quotient.denominator().dot(point);
        double to = most.isOptimal() ? Math.max(now, -most.objective()) : FURTHEST * now;
        return new Range(Math.min(now, Math.max(least.isOptimal() ? least.objective() : 0, SMALLEST * to)), to);
    }
}
