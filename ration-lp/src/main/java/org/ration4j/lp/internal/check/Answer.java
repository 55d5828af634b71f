package org.ration4j.lp.internal.check;

import org.ration4j.solver.Solution;

/** A verdict on a linear program that has passed the check. Its arrays are shared: read them, never write. */
public final class Answer {
    private static final double[] NONE = {};

    private final Solution.Status status;
    private final double[] values;
    private final double[] duals;
    private final double[] reducedCosts;
    private final double objective;
    private final boolean mayTie;
    private final Quality quality;

    private Answer(
            Solution.Status status,
            double[] values,
            double[] duals,
            double[] reducedCosts,
            double objective,
            boolean mayTie,
            Quality quality) {
        this.status = status;
        this.values = values;
        this.duals = duals;
        this.reducedCosts = reducedCosts;
        this.objective = objective;
        this.mayTie = mayTie;
        this.quality = quality;
    }

    static Answer optimal(double[] values, double[] duals, double[] reducedCosts, double objective, boolean mayTie) {
        return new Answer(Solution.Status.OPTIMAL, values, duals, reducedCosts, objective, mayTie, Quality.EXACT);
    }

    static Answer infeasible(Answer phaseOne) {
        return new Answer(
                Solution.Status.INFEASIBLE,
                phaseOne.values,
                phaseOne.duals,
                phaseOne.reducedCosts,
                phaseOne.objective,
                false,
                Quality.EXACT);
    }

    /** No choice of the integers works. There are no duals to say why. */
    public static Answer noIntegerPoint() {
        return new Answer(Solution.Status.INFEASIBLE, NONE, NONE, NONE, 0, false, Quality.EXACT);
    }

    static Answer unbounded(double[] ray) {
        return new Answer(Solution.Status.UNBOUNDED, ray, NONE, NONE, Double.NEGATIVE_INFINITY, false, Quality.EXACT);
    }

    /** Whether there is an optimum. */
    public boolean isOptimal() {
        return status == Solution.Status.OPTIMAL;
    }

    /** Whether no point meets the rows and bounds. */
    public boolean isInfeasible() {
        return status == Solution.Status.INFEASIBLE;
    }

    /** Whether the objective falls without end. */
    public boolean isUnbounded() {
        return status == Solution.Status.UNBOUNDED;
    }

    /** The optimal point; if unbounded, a direction in which the objective falls for ever; if infeasible, the point of the least violation, if known. */
    public double[] values() {
        return values;
    }

    /** The rows' duals, exactly zero where they are noise; if infeasible, those of the least violation. */
    public double[] duals() {
        return duals;
    }

    /** c − Aᵀy, exactly zero where it is noise; if infeasible, that of the least violation. */
    public double[] reducedCosts() {
        return reducedCosts;
    }

    /** The optimum; if infeasible, the least sum of relative violations; if unbounded, negative infinity. */
    public double objective() {
        return objective;
    }

    /** False if the duals prove that no other point is optimal. */
    public boolean mayTie() {
        return mayTie;
    }

    /** How far it can be relied on to be the best. */
    public Quality quality() {
        return quality;
    }

    /** The same verdict, of another quality. */
    public Answer with(Quality other) {
        return new Answer(status, values, duals, reducedCosts, objective, mayTie, other);
    }

    /** The same verdict, from a search that is only local. */
    public Answer unproven() {
        return with(quality.unproven());
    }
}
