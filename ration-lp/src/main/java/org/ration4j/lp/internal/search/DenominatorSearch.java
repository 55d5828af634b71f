package org.ration4j.lp.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.program.Program;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.Share;
import org.ration4j.quantity.Range;
import org.ration4j.solver.Coefficients;

/**
 * Finds the least true penalty where ratio goals have denominators that move. With a denominator held, its goals are
 * linear, so each in turn is searched over as an animal's diet is. Where that cannot be done, with weighable amounts or in a
 * long plan, and to finish where there are several, the objectives are corrected to their true slopes at the best ration so
 * far, and solved again within ever less distance of it.
 */
final class DenominatorSearch {
    private static final int MOST_TO_SCAN = 4;
    private static final int MOST_CORRECTIONS = 40;
    private static final int MOST_CORRECTIONS_IF_SLOW = 4;

    /** A denominator that nothing bounds is searched up to so many times its first value. */
    private static final double FURTHEST = 16;

    private final CheckedSolver solver;
    private final StageSolution first;
    private final List<Quotient> quotients;
    private StageSolution best;

    private DenominatorSearch(CheckedSolver solver, StageSolution first, List<Quotient> quotients) {
        this.solver = solver;
        this.first = first;
        this.quotients = quotients;
        this.best = first;
    }

    /** No worse than the first solution, which held each denominator at its reference, and with the same model. */
    static StageSolution best(CheckedSolver solver, StageSolution first, List<Quotient> all) {
        if (all.isEmpty() || !first.answer().isOptimal()) {
            return first;
        }
        List<Quotient> defined = all.stream()
                .filter(it -> it.denominator().dot(first.answer().values()) > 0)
                .toList();
        DenominatorSearch search = new DenominatorSearch(solver, first, defined);
        boolean perfect = defined.stream()
                .allMatch(it -> IntStream.range(0, it.parts().size()).allMatch(level -> first.level(level) == 0));
        boolean finished = perfect || Halt.orNull(search::run) != null;
        StageSolution found = first.with(search.best.answer());
        return perfect || (finished && search.scans() && defined.size() <= 1) ? found : found.unproven();
    }

    private boolean scans() {
        return first.model().integerRules().isEmpty() && quotients.size() <= MOST_TO_SCAN;
    }

    private StageSolution run() {
        for (int sweep = 0; scans() && sweep < Math.min(2, quotients.size()); sweep++) {
            quotients.forEach(this::scan);
        }
        if (!scans() || quotients.size() > 1) {
            correct(scans() ? MOST_CORRECTIONS : MOST_CORRECTIONS_IF_SLOW);
        }
        return best;
    }

    private double valueOf(Quotient quotient) {
        return quotient.denominator().dot(best.answer().values());
    }

    private void scan(Quotient held) {
        StageSolution found = new LineSearch<StageSolution>(
                        value -> solve(Map.of(held, new Range(value, value))), this::isBetter)
                .best(range(held));
        best = isBetter(found, best) ? found : best;
    }

    /** Its values over the rations whose other penalties leave room to be better than the best. */
    private Range range(Quotient quotient) {
        Coefficients others = first.objectives().get(0);
        for (Quotient each : quotients) {
            others = others.plus(-1, each.part(0));
        }
        Model model = first.model().copy();
        model.addRow(others, Double.NEGATIVE_INFINITY, level(best, 0) * (1 + Tolerances.EVALUATION) + Tolerances.ZERO);
        Answer least = new Program(solver, model).minimise(quotient.denominator());
        Answer most = new Program(solver, model).minimise(Coefficients.of().plus(-1, quotient.denominator()));
        double now = valueOf(quotient);
        double to = most.isOptimal() ? Math.max(now, -most.objective()) : FURTHEST * now;
        return new Range(Math.min(now, Math.max(least.isOptimal() ? least.objective() : 0, to * 1e-4)), to);
    }

    private void correct(int rounds) {
        double reach = 0.5;
        for (int round = 0; round < rounds && reach > Tolerances.EVALUATION; round++) {
            Map<Quotient, Range> near = new LinkedHashMap<>();
            for (Quotient quotient : quotients) {
                near.put(quotient, new Range(valueOf(quotient) * (1 - reach), valueOf(quotient) * (1 + reach)));
            }
            StageSolution next = solve(near);
            if (isBetter(next, best)) {
                best = next;
            } else if (!next.answer().isOptimal() || !isBetter(best, next)) {
                return;
            } else {
                reach /= 4;
            }
        }
    }

    /** Each denominator counts at the middle of its range, or else at its best value so far. */
    private StageSolution solve(Map<Quotient, Range> ranges) {
        Model model = first.model().copy();
        List<Coefficients> objectives = new ArrayList<>(first.objectives());
        double[] point = best.answer().values();
        for (Quotient quotient : quotients) {
            Range range = ranges.get(quotient);
            double value = range == null ? valueOf(quotient) : (range.from() + range.to()) / 2;
            if (range != null) {
                model.addRow(quotient.denominator(), range.from(), range.to());
            }
            double[] tilt = range == null || range.from() == range.to() ? new double[point.length] : point;
            for (int level = 0; level < quotient.parts().size(); level++) {
                objectives.set(level, objectives.get(level).plus(1, quotient.correction(level, tilt, value)));
            }
        }
        return StageSolution.solve(solver.forStep(Share.SLP_STEP), first.layout(), model, objectives, point);
    }

    /** The true value of an objective. */
    private double level(StageSolution solution, int level) {
        double[] point = solution.answer().values();
        double sum = first.objectives().get(level).dot(point);
        for (Quotient quotient : quotients) {
            double denominator = quotient.denominator().dot(point);
            sum += denominator > 0
                    ? quotient.part(level).dot(point) * (quotient.reference() / denominator - 1)
                    : Double.POSITIVE_INFINITY;
        }
        return sum;
    }

    private boolean isBetter(StageSolution solution, StageSolution than) {
        return Ranking.isBetter(solution, than, this::level);
    }
}
