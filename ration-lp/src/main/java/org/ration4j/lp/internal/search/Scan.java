package org.ration4j.lp.internal.search;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ration4j.quantity.Range;

/**
 * The least value of a function of one number that need not be convex: an even grid, then golden-section search around each
 * grid point that is better than its neighbours. With the best point b so far between a and c, and c − b the longer side:
 *
 * <pre>
 *   probe b + (3 − √5) / 2 × (c − b), and keep the part of [a, c] around the better of the two
 * </pre>
 *
 * @param <T> the function's result
 */
public final class Scan<T> {
    private static final int GRID_STEPS = 16;

    /** Shares of the range, to which a valley is narrowed down. */
    public static final double FINE = 1e-6;

    static final double COARSE = 1e-3;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private record Probe<T>(double at, T result) {}

    private final DoubleFunction<T> function;
    private final BiPredicate<T, T> isBetter;

    /** The predicate says whether its first result is strictly better than its second. */
    public Scan(DoubleFunction<T> function, BiPredicate<T, T> isBetter) {
        this.function = function;
        this.isBetter = isBetter;
    }

    /** The best result found in the range. The precision is the share of the range to which the valley around a result is narrowed. */
    public T best(Range range, ToDoubleFunction<T> precision) {
        double width = range.to() - range.from();
        List<Probe<T>> grid = grid(range, GRID_STEPS);
        T best = grid.get(0).result();
        for (int i = 0; i < grid.size(); i++) {
            Probe<T> left = grid.get(Math.max(0, i - 1));
            Probe<T> here = grid.get(i);
            Probe<T> right = grid.get(Math.min(grid.size() - 1, i + 1));
            if ((i == 0 || isBetter.test(here.result(), left.result()))
                    && !isBetter.test(right.result(), here.result())) {
                T refined = refine(left.at(), here, right.at(), result -> width * precision.applyAsDouble(result));
                best = isBetter.test(refined, best) ? refined : best;
            }
        }
        return best;
    }

    /** The best result at the ends of so many even steps. */
    T bestOfGrid(Range range, int steps) {
        return grid(range, steps).stream()
                .map(Probe::result)
                .reduce((best, next) -> isBetter.test(next, best) ? next : best)
                .orElseThrow();
    }

    private List<Probe<T>> grid(Range range, int steps) {
        double width = range.to() - range.from();
        return IntStream.rangeClosed(0, width == 0 ? 0 : steps)
                .mapToObj(step -> probe(Math.min(range.to(), range.from() + width * step / steps)))
                .toList();
    }

    private Probe<T> probe(double at) {
        return new Probe<>(at, function.apply(at));
    }

    /** The best point so far is kept, and the larger side of it is probed. */
    private T refine(double from, Probe<T> start, double to, ToDoubleFunction<T> precision) {
        Probe<T> best = start;
        double low = from;
        double high = to;
        while (high - low > Math.max(precision.applyAsDouble(best.result()), 8 * Math.ulp(high))) {
            boolean upwards = high - best.at() > best.at() - low;
            Probe<T> next = probe(best.at() + GOLDEN * ((upwards ? high : low) - best.at()));
            boolean better = isBetter.test(next.result(), best.result());
            double cut = better ? best.at() : next.at();
            low = upwards == better ? cut : low;
            high = upwards == better ? high : cut;
            best = better ? next : best;
        }
        return best.result();
    }
}
