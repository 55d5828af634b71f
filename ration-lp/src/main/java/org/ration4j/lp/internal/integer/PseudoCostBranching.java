package org.ration4j.lp.internal.integer;

import java.util.ArrayList;
import java.util.List;

/**
 * Reliability branching. A column's pseudo-cost is the mean rise in the bound per unit that it was moved. The branch with the highest
 *
 * <pre>
 *   (expected rise of the down child) × (expected rise of the up child)
 * </pre>
 *
 * <p>is chosen. A column that has hardly been branched on has its children solved first, which is strong branching.
 */
final class PseudoCostBranching {
    private static final int TRIES_TO_TRUST = 2;

    /** A child that promises nothing still counts for this share of the other. */
    private static final double FLOOR = 0.01;

    private static final int WAYS = 3;

    private final IntegerConstraints constraints;
    private final ColumnDomain[] domains;
    private final double[] pseudoCosts;
    private final int[] tries;

    /** Solves one child of a branch. */
    interface Probe {
        double rise(Branch branch, boolean upwards);
    }

    PseudoCostBranching(IntegerConstraints constraints, int columns) {
        this.constraints = constraints;
        this.domains = constraints.all();
        this.pseudoCosts = new double[WAYS * columns];
        this.tries = new int[pseudoCosts.length];
    }

    private static int way(Branch branch, boolean upwards) {
        return WAYS * branch.column() + (branch.isOnCardinality() ? 2 : upwards ? 1 : 0);
    }

    void learn(Branch branch, boolean upwards, double rise) {
        if (branch.distance(upwards) > 0 && Double.isFinite(rise)) {
            pseudoCosts[way(branch, upwards)] += Math.max(0, rise) / branch.distance(upwards);
            tries[way(branch, upwards)]++;
        }
    }

    double expected(Branch branch, boolean upwards) {
        int way = way(branch, upwards);
        return pseudoCosts[way] / Math.max(1, tries[way]) * branch.distance(upwards);
    }

    /** One for each constraint that the point breaks. */
    List<Branch> branches(NodeBounds bounds, double[] point) {
        List<Branch> branches = new ArrayList<>();
        for (ColumnDomain domain : domains) {
            double value = point[domain.column()];
            double down = domain.below(value);
            double up = domain.above(value);
            if (down < up) {
                branches.add(new Branch(domain.column(), value, down, up));
            }
        }
        for (Cardinality count : constraints.cardinalities()) {
            double roundOff = IntegerConstraints.roundOff(point);
            int used = 0;
            for (int j : count.columns()) {
                used += point[j] > roundOff || bounds.isUsed(j) ? 1 : 0;
            }
            for (int j : count.columns()) {
                if (used > count.most() && point[j] > roundOff && !bounds.isUsed(j)) {
                    branches.add(new Branch(j, point[j], 0, Double.NaN));
                }
            }
        }
        // Which feeds are in decides so much more than their amounts that it is settled first.
        if (branches.stream().anyMatch(Branch::isOnCardinality)) {
            branches.removeIf(branch ->
                    branch.down() > 0 && constraints.sums().stream().noneMatch(sum -> sum.column() == branch.column()));
        }
        return branches;
    }

    Branch choose(List<Branch> branches, double room, Probe probe) {
        Branch best = branches.get(0);
        double top = -1;
        for (Branch branch : branches.size() == 1 ? List.<Branch>of() : branches) {
            double down = Math.min(room, rise(branch, false, probe));
            double up = Math.min(room, rise(branch, true, probe));
            double score =
                    branch.isOnCardinality() ? down * down : Math.max(down, FLOOR * up) * Math.max(up, FLOOR * down);
            if (score > top) {
                best = branch;
                top = score;
            }
        }
        return best;
    }

    private double rise(Branch branch, boolean upwards, Probe probe) {
        if (branch.distance(upwards) == 0 || tries[way(branch, upwards)] >= TRIES_TO_TRUST) {
            return expected(branch, upwards);
        }
        double rise = Math.max(0, probe.rise(branch, upwards));
        learn(branch, upwards, rise);
        return rise;
    }
}
