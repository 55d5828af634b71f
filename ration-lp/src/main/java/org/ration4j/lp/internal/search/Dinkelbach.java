package org.ration4j.lp.internal.search;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.Quality;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.result.Outcome;
import org.ration4j.solver.Coefficients;

/**
 * The least ratio N(x) / D(x), for D above zero, by Dinkelbach's method.
 *
 * <pre>
 *   repeat:  λ = N(x) / D(x)
 *            x = argmin N − λ D
 *   until λ no longer falls
 * </pre>
 *
 * <p>A direction without end has a ratio too, which points come ever nearer to. It is the answer, as "unbounded", unless a
 * point reaches that ratio.
 */
public final class Dinkelbach {
    private static final int MOST_STEPS = 50;

    /** λ stays this share below the ratio found. At the ratio itself N − λ D can be rounding noise, which proves nothing. */
    private static final double MARGIN = 1e-7;

    private Dinkelbach() {}

    /**
     * One solve.
     *
     * @param <T> what the caller keeps of it
     * @param solved that
     * @param answer its verdict
     * @param numerator N
     * @param denominator D
     */
    public record Step<T>(T solved, Answer answer, Coefficients numerator, Coefficients denominator) {
        /** N / D at its point or along its direction; empty if there is none, or D is zero. */
        public OptionalDouble ratio() {
            double below = answer.isInfeasible() ? 0 : denominator.dot(answer.values());
            return below > 0 ? OptionalDouble.of(numerator.dot(answer.values()) / below) : OptionalDouble.empty();
        }

        private Step<T> with(Quality quality) {
            return new Step<>(solved, answer.with(quality), numerator, denominator);
        }

        private Step<T> abandoned(boolean forLackOfTime) {
            return with(answer.quality().abandoned(forLackOfTime));
        }
    }

    /** The λ that goes with a ratio. */
    static double lambda(double ratio) {
        return ratio - MARGIN * Math.abs(ratio);
    }

    /** The best step from a first one on. The function minimises N − λ D. A step that halts leaves the point before it. */
    public static <T> Step<T> minimise(Step<T> first, DoubleFunction<Step<T>> solve) {
        Step<T> best = first;
        Step<T> incumbent = null;
        for (int steps = 0; best.ratio().isPresent(); steps++) {
            incumbent = best.answer().isOptimal() ? best : incumbent;
            Step<T> next;
            try {
                next = solve.apply(lambda(best.ratio().getAsDouble()));
            } catch (Halt halt) {
                if (incumbent == null || halt.reason() == Outcome.Reason.INTERRUPTED) {
                    throw halt;
                }
                return incumbent.abandoned(halt.reason() == Outcome.Reason.TIME_LIMIT);
            }
            if (steps == MOST_STEPS || next.answer().isInfeasible()) {
                return incumbent == null ? best : incumbent.abandoned(false);
            }
            if (next.answer().isOptimal() && !improves(next, best)) {
                return best.answer().isOptimal()
                        ? best.with(best.answer()
                                .quality()
                                .confirmedBy(next.answer().quality()))
                        : best;
            }
            best = next;
        }
        return best;
    }

    private static boolean improves(Step<?> next, Step<?> best) {
        double ratio = best.ratio().orElseThrow();
        double leeway = best.answer().isOptimal() ? -Tolerances.ZERO : MARGIN;
        return next.ratio().orElse(Double.POSITIVE_INFINITY) < ratio + leeway * Math.abs(ratio);
    }
}
