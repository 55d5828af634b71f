package org.ration4j.lp.internal.integer;

/**
 * A way to part a box in two, so that neither half holds a point that breaks a rule.
 *
 * @param column the column
 * @param value its value in the point
 * @param down its upper bound in the one half
 * @param up its lower bound in the other; NaN if it only counts as used there
 */
record Branch(int column, double value, double down, double up) {
    boolean isOnCardinality() {
        return Double.isNaN(up);
    }

    /** How far the column must move to be in a half. */
    double distance(boolean upwards) {
        return upwards ? (isOnCardinality() ? 0 : up - value) : value - down;
    }

    NodeBounds half(NodeBounds bounds, boolean upwards) {
        NodeBounds half = bounds.copy();
        if (!upwards) {
            half.upper[column] = down;
        } else if (isOnCardinality()) {
            half.used[column] = true;
        } else {
            half.lower[column] = up;
        }
        return half;
    }
}
