package org.ration4j.solver;

import java.util.Arrays;

/** What a {@link Solver} says of a program. Immutable. */
public final class Solution {
    /** How a solve ended. */
    public enum Status {
        /** The values are optimal. */
        OPTIMAL,
        /** No values meet all rows and bounds. */
        INFEASIBLE,
        /** The objective falls without end. */
        UNBOUNDED,
        /** The time ran out or the thread was interrupted. */
        STOPPED,
        /** The solver gave up for another reason. */
        FAILED
    }

    private final Status status;
    private final double[] values;
    private final double[] duals;

    private Solution(Status status, double[] values, double[] duals) {
        this.status = status;
        this.values = values;
        this.duals = duals;
    }

    private static Solution empty(Status status) {
        return new Solution(status, new double[0], new double[0]);
    }

    /**
     * An optimum.
     *
     * @param values one for each column
     * @param duals for each row, the change in the objective per unit rise of the bound that binds: positive at a
     *     lower bound, negative at an upper one. Empty for an integer program.
     */
    public static Solution optimal(double[] values, double[] duals) {
        return new Solution(Status.OPTIMAL, values.clone(), duals.clone());
    }

    /** No values meet all rows and bounds. A solver that cannot tell this from unbounded may give either. */
    public static Solution infeasible() {
        return empty(Status.INFEASIBLE);
    }

    /** The objective falls without end. */
    public static Solution unbounded() {
        return empty(Status.UNBOUNDED);
    }

    /** The time ran out or the thread was interrupted. */
    public static Solution stopped() {
        return empty(Status.STOPPED);
    }

    /** The solver gave up for another reason. */
    public static Solution failed() {
        return empty(Status.FAILED);
    }

    /** How the solve ended. */
    public Status status() {
        return status;
    }

    /** A copy of the columns' values; empty unless optimal. */
    public double[] values() {
        return values.clone();
    }

    /** A copy of the rows' dual values; empty unless optimal. */
    public double[] duals() {
        return duals.clone();
    }

    @Override
    public String toString() {
        return status + " " + Arrays.toString(values);
    }
}
