package org.ration4j.lp.internal.integer;

/**
 * A split of one column's range into two children, neither of which holds the relaxation's point.
 *
 * @param column the column
 * @param value its value in the point
 * @param down its upper bound in the down child
 * @param up its lower bound in the up child; NaN on a cardinality constraint, where that child only counts it as used
 */
record Branch(int column, double value, double down, double up) {
    boolean isOnCardinality() {
        return Double.isNaN(up);
    }

    /** How far the column must move to be in a child. */
    double distance(boolean upwards) {
        return upwards ? (isOnCardinality() ? 0 : up - value) : value - down;
    }

    NodeBounds child(NodeBounds bounds, boolean upwards) {
        NodeBounds child = bounds.copy();
        if (!upwards) {
            child.upper[column] = down;
        } else if (isOnCardinality()) {
            child.used[column] = true;
        } else {
            child.lower[column] = up;
        }
        return child;
    }
}
