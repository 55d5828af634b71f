package org.ration4j.lp.internal.integer;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.AuxiliaryPrograms;
import org.ration4j.lp.internal.check.Scales;
import org.ration4j.lp.internal.ojalgo.WarmSimplex;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/**
 * The LP relaxation of a node, with a safe bound (Neumaier and Shcherbina). The warm simplex gives a point and duals y. Whatever y is,
 * no point of the node that meets the rows costs less than
 *
 * <pre>
 *   Σᵢ yᵢ × (the bound of row i that the sign of yᵢ names) + Σⱼ min (c − Aᵀy)ⱼ xⱼ,  with xⱼ within the node's bounds
 * </pre>
 *
 * <p>That is worked out from the program's own numbers, so a simplex that drifts can slow the search, but not mislead it. The rows are
 * elastic: each may be missed for a heavy penalty. Every node then has duals, and those of an infeasible node prove that it is.
 */
final class NodeRelaxation {
    /** Missing a row by all of its size costs so many times the highest price of a row or column. */
    private static final double ELASTIC_PENALTY = 1000;

    private static final double TYPICAL_COST = 64;

    private final Row[] rows;
    private final double[] costs;
    private final double[] noise;
    private final WarmSimplex simplex;
    private final double[] elasticCosts;
    private final double costNoise;
    private boolean fresh = true;
    private boolean narrowing;
    private long solves;
    private @Nullable Estimate last;

    /** A bound, which is infinite if the node is infeasible; and a point with its value, elastic penalties included, and its reduced costs. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Estimate(double bound, double value, double[] point, double[] reduced) {}

    NodeRelaxation(LinearProgram program, Answer root, List<Row> implied, TimeBudget budget) {
        this.rows = Stream.concat(program.rows().stream(), implied.stream()).toArray(Row[]::new);
        this.costs = program.columns().stream().mapToDouble(Column::cost).toArray();
        LinearProgram whole = new LinearProgram(program.columns(), List.of(rows));
        Scales scales = Scales.near(whole, root.values());
        double typical = scales.objective(whole);
        double highest = typical;
        for (int i = 0; i < Math.min(program.rows().size(), root.duals().length); i++) {
            highest = Math.max(highest, Math.abs(root.duals()[i]) * scales.row(i));
        }
        LinearProgram elastic = AuxiliaryPrograms.elastic(whole, scales, 1, ELASTIC_PENALTY * highest);
        this.simplex = new WarmSimplex(
                elastic,
                scales.ofColumns(
                        elastic, IntStream.range(0, elastic.columns().size()).toArray()),
                typical / TYPICAL_COST,
                budget);
        this.elasticCosts = elastic.columns().stream().mapToDouble(Column::cost).toArray();
        this.costNoise = Tolerances.ZERO * typical;
        this.noise = IntStream.range(0, costs.length)
                .mapToDouble(j -> costNoise / scales.column(j))
                .toArray();
    }

    /** Differences in the objective below this are rounding. */
    double noise() {
        return costNoise;
    }

    /** Whether a column's reduced cost is too small to be told from zero. */
    boolean isRoundOff(int column, double reduced) {
        return Math.abs(reduced) <= noise[column];
    }

    /** Has the next solve leave out the columns that are fixed at zero. That pays if the nodes after it keep them so. */
    void dropFixedColumns() {
        narrowing = true;
    }

    long solves() {
        return solves;
    }

    /** Null if ojAlgo fails. */
    @Nullable
    Estimate of(NodeBounds bounds) {
        boolean moved = last == null;
        for (int j = 0; j < costs.length; j++) {
            moved |= simplex.bound(j, bounds.lower[j], bounds.upper[j]);
        }
        if (narrowing) {
            simplex.renewWithoutShutColumns();
        }
        if (moved || narrowing) {
            narrowing = false;
            last = solve(bounds);
            if (last == null && !fresh) {
                simplex.renew();
                fresh = true;
                last = solve(bounds);
            }
            fresh = false;
        }
        return last;
    }

    private @Nullable Estimate solve(NodeBounds bounds) {
        if (!simplex.solve()) {
            return null;
        }
        solves++;
        double[] point = simplex.values();
        double claimed = 0;
        boolean isElastic = false;
        for (int j = 0; j < point.length; j++) {
            claimed += elasticCosts[j] * point[j];
            isElastic |= j >= costs.length && point[j] > Tolerances.ZERO;
        }
        double[] reduced = costs.clone();
        double bound = bound(bounds, simplex.duals(), reduced);
        if (isElastic && bound(bounds, simplex.duals(), new double[costs.length]) > costNoise) {
            return new Estimate(Double.POSITIVE_INFINITY, claimed, bounds.clamp(point), reduced);
        }
        boolean drifted = !(Math.abs(claimed - bound) <= Tolerances.EVALUATION * Math.abs(claimed) + 1e3 * costNoise);

        return drifted && !(fresh && Double.isFinite(bound))
                ? null
                : new Estimate(bound, claimed, bounds.clamp(point), reduced);
    }

    /** The bound for these costs, which are turned into reduced costs. */
    private double bound(NodeBounds bounds, double[] duals, double[] reduced) {
        double bound = 0;
        double size = 0;
        for (int i = 0; i < rows.length; i++) {
            double dual = duals[i];
            double side = dual > 0 ? rows[i].lower() : rows[i].upper();
            if (dual != 0 && Double.isFinite(side)) {
                bound += dual * side;
                size += Math.abs(dual * side);
                Coefficients entries = rows[i].coefficients();
                for (int k = 0; k < entries.size(); k++) {
                    reduced[entries.column(k)] -= dual * entries.value(k);
                }
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            double at = reduced[j] > 0 ? bounds.lower[j] : bounds.upper[j];
            if (Double.isFinite(at) || !isRoundOff(j, reduced[j])) {
                bound += reduced[j] * at;
                size += Math.abs(reduced[j] * at);
            }
        }
        return bound - Tolerances.NOISE * size;
    }
}
