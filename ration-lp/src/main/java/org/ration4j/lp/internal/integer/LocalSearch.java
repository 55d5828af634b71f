package org.ration4j.lp.internal.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.integer.NodeRelaxation.Estimate;

/**
 * A primal heuristic for cardinality constraints, under which the tree alone finds good sets of feeds late. It is a local search by
 * add and drop: each move lets in a few feeds with low reduced costs, and then drops, one by one, those whose loss costs least. A
 * set that misses rows is valued with their elastic penalties, so it also finds its way to a first feasible set. Its random
 * choices are seeded, and so repeatable.
 */
final class LocalSearch {
    private static final int NEWCOMERS = 4;

    /** After so many moves without gain, a worse set is taken. */
    private static final int PATIENCE = 12;

    private final IntegerConstraints constraints;
    private final NodeBounds whole;
    private final NodeRelaxation relaxation;
    private final int[] counted;
    private final Random random = new Random(1);
    private final Set<BitSet> seen = new HashSet<>();
    private double[] point;
    private double[] reduced;
    private double value = Double.POSITIVE_INFINITY;
    private int stale;

    LocalSearch(IntegerConstraints constraints, NodeBounds whole, Answer root, NodeRelaxation relaxation) {
        this.constraints = constraints;
        this.whole = whole;
        this.relaxation = relaxation;
        this.counted = constraints.cardinalities().stream()
                .flatMapToInt(count -> Arrays.stream(count.columns()))
                .distinct()
                .toArray();
        this.point = root.values();
        this.reduced = root.reducedCosts();
    }

    long solves() {
        return relaxation.solves();
    }

    /** Makes one move. If it ends at a new set that may beat the cutoff, the bounds that allow just that set. */
    Optional<NodeBounds> move(double cutoff) {
        NodeBounds bounds = only(point);
        letIn(bounds);
        relaxation.dropFixedColumns();
        Estimate estimate = relaxation.of(bounds);
        while (estimate != null && !surplus(estimate.point()).isEmpty()) {
            estimate = dropOne(bounds, estimate.point());
        }
        if (estimate == null) {
            return Optional.empty();
        }
        BitSet set = new BitSet();
        for (int j : counted) {
            set.set(j, estimate.point()[j] > IntegerConstraints.roundOff(estimate.point()));
        }
        boolean isNew = seen.add(set);
        if (isNew && (estimate.value() < value || stale >= PATIENCE)) {
            point = estimate.point();
            reduced = estimate.reduced();
            value = estimate.value();
            stale = 0;
        }
        stale++;
        return isNew && estimate.bound() < cutoff ? Optional.of(only(estimate.point())) : Optional.empty();
    }

    private NodeBounds only(double[] amounts) {
        NodeBounds bounds = whole.copy();
        double roundOff = IntegerConstraints.roundOff(amounts);
        for (int j : counted) {
            bounds.upper[j] = amounts[j] > roundOff || bounds.isUsed(j) ? bounds.upper[j] : 0;
        }
        return bounds;
    }

    /** The longer nothing has been gained, the further down the ranking it picks; and then it shuts a feed out, too. */
    private void letIn(NodeBounds bounds) {
        List<Integer> outside = new ArrayList<>(Arrays.stream(counted)
                .filter(j -> bounds.upper[j] < whole.upper[j])
                .boxed()
                .sorted(Comparator.comparingDouble(j -> reduced[j]))
                .toList());
        int[] inside = Arrays.stream(counted)
                .filter(j -> bounds.upper[j] > 0 && !bounds.isUsed(j))
                .toArray();
        if (inside.length > 0 && stale > 1 && random.nextBoolean()) {
            bounds.upper[inside[random.nextInt(inside.length)]] = 0;
        }
        for (int n = 0; n < NEWCOMERS && !outside.isEmpty(); n++) {
            int j = outside.remove(random.nextInt(Math.min(outside.size(), NEWCOMERS * (1 + stale))));
            bounds.upper[j] = whole.upper[j];
        }
    }

    /** The used columns of the first count that is exceeded. */
    private List<Integer> surplus(double[] amounts) {
        double roundOff = IntegerConstraints.roundOff(amounts);
        for (Cardinality count : constraints.cardinalities()) {
            List<Integer> used = Arrays.stream(count.columns())
                    .filter(j -> amounts[j] > roundOff)
                    .boxed()
                    .toList();
            if (used.size() > count.most()) {
                return used;
            }
        }
        return List.of();
    }

    private @Nullable Estimate dropOne(NodeBounds bounds, double[] amounts) {
        Estimate best = null;
        int dropped = -1;
        for (int j : surplus(amounts)) {
            if (!bounds.isUsed(j)) {
                bounds.upper[j] = 0;
                Estimate without = relaxation.of(bounds);
                bounds.upper[j] = whole.upper[j];
                if (without != null && (best == null || without.value() < best.value())) {
                    best = without;
                    dropped = j;
                }
            }
        }
        if (best != null) {
            bounds.upper[dropped] = 0;
        }
        return best;
    }
}
