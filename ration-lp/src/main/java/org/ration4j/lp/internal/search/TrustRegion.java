package org.ration4j.lp.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Column;

/**
 * How far one step of {@link SuccessiveLp} may go: for each of some sums a, |a·x − a·x₀| ≤ its move limit. The region is a box that never
 * grows, and each side shrinks on its own. A sum that swings back and forth is near its best value, so its limit is halved.
 */
final class TrustRegion {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    /** After so many steps, a sum has its limit halved unless it goes on in the same direction. */
    private static final int FREE_STEPS = 8;

    /** After so many, it has in any case. That makes the search end. */
    private static final int PATIENT_STEPS = 24;

    /** An amount below this share of the largest may be one that halved limits have kept from reaching zero. */
    private static final double VANISHING = 1e-4;

    private final List<Coefficients> sums;

    /** Whether the sums are the first columns themselves, rather than denominators. */
    private final boolean isOnAmounts;

    private final double[] limits;
    private final double[] lastMoves;
    private final BitSet heldAtZero = new BitSet();

    private TrustRegion(List<Coefficients> sums, boolean isOnAmounts) {
        this.sums = sums;
        this.isOnAmounts = isOnAmounts;
        this.limits = new double[sums.size()];
        this.lastMoves = new double[sums.size()];
        Arrays.fill(limits, OPEN);
    }

    /** On each of the first so many columns, which are amounts. At first they move freely. */
    static TrustRegion onAmounts(int columns) {
        return new TrustRegion(
                IntStream.range(0, columns)
                        .mapToObj(j -> Coefficients.startingAt(j, 1))
                        .toList(),
                true);
    }

    /** On sums that have to stay above zero. None ever moves by more than half of its value. */
    static TrustRegion onDenominators(List<Coefficients> sums) {
        return new TrustRegion(sums, false);
    }

    /** The program, within this region around a point. */
    StageProgram around(double[] point, StageProgram program) {
        Model model = program.model().copy();
        for (int k = 0; k < limits.length; k++) {
            double value = heldAtZero.get(k) ? 0 : sums.get(k).dot(point);
            if (!isOnAmounts) {
                double limit = Math.min(limits[k], value / 2);
                model.addRow(sums.get(k), value - limit, value + limit);
            } else if (limits[k] < OPEN) {
                model.columns().set(k, new Column(0, Math.max(0, value - limits[k]), value + limits[k]));
            }
        }
        return program.with(model);
    }

    /** After a step that was taken. */
    void follow(double[] from, double[] to, int step) {
        double noise = Tolerances.ZERO * largest(to);
        for (int k = 0; k < limits.length; k++) {
            double move = sums.get(k).dot(to) - sums.get(k).dot(from);
            move = Math.abs(move) > noise ? move : 0;
            boolean swings = move * lastMoves[k] < 0 && Math.abs(move) > Math.abs(lastMoves[k]) / 3;
            boolean pushesOn = move * lastMoves[k] > 0 && step < PATIENT_STEPS;
            if (swings || (step >= FREE_STEPS && move != 0 && !pushesOn)) {
                limits[k] = Math.min(limits[k], Math.abs(move) / 2);
            }
            lastMoves[k] = move;
        }
    }

    /** After a step on denominators that was rejected: none may go further, as a share of its value, than a quarter of the longest move. */
    void shrink(double[] from, double[] to) {
        double longest = sums.stream()
                .mapToDouble(sum -> Math.abs(sum.dot(to) / sum.dot(from) - 1))
                .max()
                .orElse(0);
        Arrays.setAll(limits, k -> Math.min(limits[k], longest / 4 * sums.get(k).dot(from)));
    }

    /** Lifts the limits, and says whether there were any. */
    boolean open() {
        boolean wasLimited = Arrays.stream(limits).anyMatch(Double::isFinite);
        Arrays.fill(limits, OPEN);
        return wasLimited;
    }

    /**
     * Holds at zero the amounts that were closing in on it, and lets the others move by just enough to make up for them. Says
     * whether there were any.
     */
    boolean dropVanishing(double[] point) {
        double tiny = VANISHING * largest(point);
        IntPredicate vanishes = j -> point[j] > 0 && point[j] < tiny && limits[j] < OPEN;
        if (!isOnAmounts || IntStream.range(0, limits.length).noneMatch(vanishes)) {
            return false;
        }
        IntStream.range(0, limits.length)
                .filter(vanishes.or(j -> point[j] == 0))
                .forEach(heldAtZero::set);
        Arrays.setAll(limits, j -> heldAtZero.get(j) ? 0 : 10 * tiny);
        return true;
    }

    /** Cuts every limit to a tenth. */
    void tighten() {
        Arrays.setAll(limits, k -> limits[k] / 10);
    }

    private double largest(double[] point) {
        return sums.stream().mapToDouble(sum -> sum.dot(point)).max().orElse(0);
    }
}
