package org.ration4j.lp.internal.ojalgo;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/**
 * Which columns a {@link WorkingSet} should start with. The programs of one call have their feeds in the same columns, so what
 * was used of late comes first, and then what came nearest to it in the last solve. It never changes the optimal value, but may decide between tied optima.
 */
final class ColumnRanking {
    /** A column stays in front for so many solves after it was last used. */
    private static final int REMEMBERED = 16;

    /** So many feeds for each one that was last used are enough to start with. */
    private static final int FOR_EACH_USED = 3;

    /** For each column its last relative reduced cost, from −1 to 1. */
    private double[] reducedCosts = {};

    /** For each column the solves for which it still stays in front; zero if it was not used of late. */
    private int[] inFront = {};

    /** How many of some columns, given in rising order, to start with: a few for each that the last solve used, or else all. */
    int enoughOf(int[] feeds) {
        return knows(feeds)
                ? FOR_EACH_USED
                        * (int) Arrays.stream(feeds)
                                .filter(j -> inFront[j] == REMEMBERED)
                                .count()
                : feeds.length;
    }

    /** The best so many of them. */
    IntStream best(LinearProgram program, int[] feeds, int count) {
        if (knows(feeds) || count == feeds.length) {
            return lowest(feeds, j -> inFront[j] > 0 ? -1 - inFront[j] : reducedCosts[j], count);
        }
        double[] guessed = guess(program, feeds);
        return lowest(feeds, j -> guessed[j], count);
    }

    private boolean knows(int[] feeds) {
        return feeds.length > 0 && feeds[feeds.length - 1] < inFront.length;
    }

    /** From an optimum and its relative reduced costs, which are NaN where they say nothing. */
    void learn(double[] values, IntToDoubleFunction reduced) {
        inFront = Arrays.copyOf(inFront, Math.max(inFront.length, values.length));
        reducedCosts = Arrays.copyOf(reducedCosts, inFront.length);
        for (int j = 0; j < values.length; j++) {
            double now = reduced.applyAsDouble(j);
            inFront[j] = values[j] != 0 ? REMEMBERED : Math.max(0, inFront[j] - 1);
            reducedCosts[j] = Double.isNaN(now) ? reducedCosts[j] : now;
        }
    }

    /**
     * With nothing to go by: what a feed costs, per share of the minimums that it supplies. In stage 2 feeds have no cost of their
     * own, and their share of the maximums stands for it; the cost goal is one of those.
     */
    private static double[] guess(LinearProgram program, int[] feeds) {
        boolean priced =
                Arrays.stream(feeds).anyMatch(j -> program.columns().get(j).cost() != 0);
        double[] costs = program.columns().stream().mapToDouble(Column::cost).toArray();
        double[] supplies = new double[costs.length];
        for (Row row : program.rows()) {
            if (row.lower() > 0) {
                addShares(row.coefficients(), row.lower(), supplies);
            } else if (!priced && row.upper() > 0) {
                addShares(row.coefficients(), row.upper(), costs);
            }
        }
        Arrays.setAll(costs, j -> costs[j] / Math.max(Double.MIN_NORMAL, supplies[j]));
        return costs;
    }

    private static void addShares(Coefficients entries, double bound, double[] sums) {
        double share = 1 / bound;
        for (int k = 0; k < entries.size(); k++) {
            sums[entries.column(k)] += share * entries.value(k);
        }
    }

    /** So many of some columns, those with the lowest scores; of equals, the first. */
    static IntStream lowest(int[] columns, IntToDoubleFunction score, int count) {
        if (columns.length <= count) {
            return Arrays.stream(columns);
        }
        double[] sorted = Arrays.stream(columns).mapToDouble(score).toArray();
        Arrays.sort(sorted);
        double cut = sorted[count];
        return IntStream.concat(
                        Arrays.stream(columns).filter(j -> score.applyAsDouble(j) < cut),
                        Arrays.stream(columns).filter(j -> score.applyAsDouble(j) == cut))
                .limit(count);
    }
}
