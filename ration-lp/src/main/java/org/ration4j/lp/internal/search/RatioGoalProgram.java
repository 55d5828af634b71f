package org.ration4j.lp.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.solver.Coefficients;

/**
 * Stage 2 with goals on ratios whose denominators move. The values are those denominators. The rows are exact as they are; only
 * the objectives are not linear:
 *
 * <pre>
 *   Z(x) = Z₀(x) + Σ P(x) (D₀ / D(x) − 1)
 * </pre>
 *
 * <p>Z₀ is the objective as the model counts it, and each P is the part of it that one denominator D divides.
 */
final class RatioGoalProgram implements NonlinearProgram {
    /** Of more denominators, as in a long plan, each solve takes long. */
    private static final int FEW = 4;

    private static final int MOST_STEPS_IF_SLOW = 4;
    private static final double SETTLED = 1e-6;

    private final StageProgram atReference;
    private final List<Quotient> quotients;
    private final double[] held;

    /** Holding the denominators of a point. The program's objectives are Z₀. */
    static RatioGoalProgram at(double[] point, StageProgram atReference, List<Quotient> quotients) {
        return new RatioGoalProgram(
                atReference,
                quotients,
                quotients.stream()
                        .mapToDouble(it -> it.denominator().dot(point))
                        .toArray());
    }

    private RatioGoalProgram(StageProgram atReference, List<Quotient> quotients, double[] held) {
        this.atReference = atReference;
        this.quotients = quotients;
        this.held = held;
    }

    /** Whether many solves can be afforded. */
    boolean isQuick() {
        return !atReference.isMixedInteger() && quotients.size() <= FEW;
    }

    @Override
    public double[] values() {
        return held;
    }

    @Override
    public RatioGoalProgram heldAt(double[] point) {
        return at(point, atReference, quotients);
    }

    @Override
    public StageProgram linear() {
        return linearisedAt(new double[atReference.model().columns().size()], 0);
    }

    /** The linear program in which one denominator has to have this value. */
    StageProgram fixing(int denominator, double value) {
        double[] values = held.clone();
        values[denominator] = value;
        Model model = atReference.model().copy();
        model.addRow(quotients.get(denominator).denominator(), value, value);
        return new RatioGoalProgram(atReference.with(model), quotients, values).linear();
    }

    @Override
    public StageProgram linearisedAt(double[] point, int step) {
        List<Coefficients> objectives = new ArrayList<>(atReference.objectives());
        for (int k = 0; k < held.length; k++) {
            Quotient quotient = quotients.get(k);
            for (int level = 0; level < quotient.parts().size(); level++) {
                objectives.set(level, objectives.get(level).plus(1, quotient.correction(level, point, held[k])));
            }
        }
        return new StageProgram(atReference.layout(), atReference.model(), objectives, List.of());
    }

    @Override
    public boolean admits(double[] point) {
        return true;
    }

    @Override
    public boolean isWorse(StageSolution one, StageSolution other) {
        return Ranking.isBetter(other, one, this::trueLevel);
    }

    /** Z, at one level of priority. */
    double trueLevel(StageSolution solution, int level) {
        double[] point = solution.answer().values();
        double sum = atReference.objectives().get(level).dot(point);
        for (Quotient quotient : quotients) {
            double denominator = quotient.denominator().dot(point);
            sum += denominator > 0
                    ? quotient.part(level).dot(point) * (quotient.reference() / denominator - 1)
                    : Double.POSITIVE_INFINITY;
        }
        return sum;
    }

    @Override
    public TrustRegion trustRegion() {
        return TrustRegion.onDenominators(
                quotients.stream().map(Quotient::denominator).toList());
    }

    @Override
    public boolean mayEndAfter(SuccessiveLp.Step step) {
        StageSolution before = step.before();
        boolean isTie = before != null && !isWorse(step.after(), before) && !isWorse(before, step.after());
        return isTie || step.distance() < SETTLED || (!isQuick() && step.number() + 1 >= MOST_STEPS_IF_SLOW);
    }
}
