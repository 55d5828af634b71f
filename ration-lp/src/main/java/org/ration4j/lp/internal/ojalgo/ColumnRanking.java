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
 * was used of late comes first, and then what came nearest to it in the last solve. It changes the speed, and never the optimum.
 */
final class ColumnRanking {
    /** A column stays in front for so many solves after it was last used. */
    private static final int REMEMBERED = 16;

    /** So many feeds for each one that was last used are enough to start with. */
    private static final int FOR_EACH_USED = 3;

    /** For each column its last relative reduced cost, or if it was used of late, minus the solves for which it stays in front. */
    private double[] scores = {};

    /** How many of some columns are enough to start with, for all that is known. They are in rising order. */
    int enoughOf(int[] feeds) {
        return knows(feeds)
                ? FOR_EACH_USED
                        * (int) Arrays.stream(feeds)
                                .filter(j -> scores[j] == -REMEMBERED)
                                .count()
                : feeds.length;
    }

    /** The best so many of them. */
    IntStream best(LinearProgram program, int[] feeds, int count) {
        double[] known = knows(feeds) || count == feeds.length ? scores : guess(program, feeds);
        return lowest(feeds, j -> known[j], count);
    }

    private boolean knows(int[] feeds) {
        return feeds.length > 0 && feeds[feeds.length - 1] < scores.length;
    }

    /** From an optimum and its relative reduced costs, which are NaN where they say nothing. */
    void learn(double[] values, IntToDoubleFunction reduced) {
        scores = Arrays.copyOf(scores, Math.max(scores.length, values.length));
        for (int j = 0; j < values.length; j++) {
            double now = reduced.applyAsDouble(j);
            if (values[j] != 0) {
                scores[j] = -REMEMBERED;
            } else if (scores[j] < -1) {
                scores[j]++;
            } else if (!Double.isNaN(now)) {
                scores[j] = now;
            }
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
