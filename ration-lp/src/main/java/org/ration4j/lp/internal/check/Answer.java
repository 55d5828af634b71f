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

    Answer(
            Solution.Status status,
            double[] values,
            double[] duals,
            double[] reducedCosts,
            double objective,
            boolean mayTie) {
        this.status = status;
        this.values = values;
        this.duals = duals;
        this.reducedCosts = reducedCosts;
        this.objective = objective;
        this.mayTie = mayTie;
    }

    static Answer infeasible(Answer phaseOne) {
        return new Answer(
                Solution.Status.INFEASIBLE,
                phaseOne.values,
                phaseOne.duals,
                phaseOne.reducedCosts,
                phaseOne.objective,
                false);
    }

    /** No choice of the integers works. There are no duals to say why. */
    public static Answer noIntegerPoint() {
        return new Answer(Solution.Status.INFEASIBLE, NONE, NONE, NONE, 0, false);
    }

    static Answer unbounded(double[] ray) {
        return new Answer(Solution.Status.UNBOUNDED, ray, NONE, NONE, Double.NEGATIVE_INFINITY, false);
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
}
