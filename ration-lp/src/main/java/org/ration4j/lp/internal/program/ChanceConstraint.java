package org.ration4j.lp.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ration4j.internal.Normal;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.model.Constraint;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.model.Origin;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Row;

/**
 * A chance constraint on normal contents: a limit that holds with its confidence. With margins m to its sides and standard deviation σ(x) = √Σ(s x)², that asks
 * Φ(m/σ) ≥ p of one side, and Φ(m₁/σ) + Φ(m₂/σ) − 1 ≥ p of two. Both sets are convex, so a point outside is cut off by
 * a tangent, for {@link CuttingPlanes}.
 */
final class ChanceConstraint {
    /** Further than so many standard deviations, a side no longer matters. */
    private static final double FAR = 8;

    private final List<Row> sides = new ArrayList<>();
    private final Coefficients spread;
    private final double confidence;

    private ChanceConstraint(Coefficients spread, double confidence) {
        this.spread = spread;
        this.confidence = confidence;
    }

    /** One for each limit of the model that has a confidence. */
    static List<ChanceConstraint> of(Model model) {
        List<ChanceConstraint> all = new ArrayList<>();
        Origin last = null;
        for (Constraint constraint : model.constraints()) {
            Origin origin = constraint.origin();
            if (constraint.spread() != null && origin != null) {
                if (!origin.equals(last)) {
                    all.add(new ChanceConstraint(
                            constraint.spread(),
                            origin.limit().confidence().orElseThrow().base()));
                }
                Row row = constraint.row();
                all.get(all.size() - 1)
                        .sides
                        .add(
                                Double.isFinite(row.lower())
                                        ? row
                                        : new Row(
                                                Coefficients.of().plus(-1, row.coefficients()),
                                                -row.upper(),
                                                Double.POSITIVE_INFINITY));
                last = origin;
            }
        }
        return all;
    }

    /** A row that every admissible point meets and this one misses by more than the tolerance; empty if there is none. */
    Optional<Row> cut(double[] x, double tolerance) {
        double[] gradient = new double[x.length];
        double sigma = 0;
        for (int k = 0; k < spread.size(); k++) {
            int j = spread.column(k);
            gradient[j] = spread.value(k) * spread.value(k) * x[j];
            sigma = Math.hypot(sigma, spread.value(k) * x[j]);
        }
        if (sigma == 0) {
            return Optional.empty();
        }
        double[] margins = new double[sides.size()];
        for (int s = 0; s < margins.length; s++) {
            margins[s] = Math.max(
                    0,
                    Math.min(
                            FAR,
                            (sides.get(s).coefficients().dot(x) - sides.get(s).lower()) / sigma));
        }
        double lacking = Normal.solve(
                more -> 1
                        - Arrays.stream(margins)
                                .map(margin -> Normal.below(-margin - more))
                                .sum(),
                confidence);
        double densities = Arrays.stream(margins)
                .map(margin -> Normal.density(margin + lacking))
                .sum();
        Coefficients cut = Coefficients.of();
        double bound = 0;
        double size = 0;
        double z = 0;
        for (int s = 0; s < margins.length; s++) {
            double weight = Normal.density(margins[s] + lacking) / densities;
            cut = cut.plus(weight, sides.get(s).coefficients());
            bound += weight * sides.get(s).lower();
            size += weight * Certificate.size(sides.get(s).coefficients(), x);
            z += weight * (margins[s] + lacking);
        }
        return lacking * sigma > tolerance * (size + z * sigma)
                ? Optional.of(new Row(cut.plus(-z / sigma, Coefficients.of(gradient)), bound, Double.POSITIVE_INFINITY))
                : Optional.empty();
    }
}
