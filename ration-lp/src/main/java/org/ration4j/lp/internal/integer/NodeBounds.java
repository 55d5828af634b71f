package org.ration4j.lp.internal.integer;

import java.util.List;
import java.util.stream.IntStream;
import org.ration4j.solver.LinearProgram.Column;

/** A node's bounds for every column, and which columns count as used in a cardinality constraint. Branching narrows them. */
final class NodeBounds {
    final double[] lower;
    final double[] upper;
    final boolean[] used;

    private NodeBounds(double[] lower, double[] upper, boolean[] used) {
        this.lower = lower;
        this.upper = upper;
        this.used = used;
    }

    static NodeBounds of(List<Column> columns) {
        return new NodeBounds(
                columns.stream().mapToDouble(Column::lower).toArray(),
                columns.stream().mapToDouble(Column::upper).toArray(),
                new boolean[columns.size()]);
    }

    NodeBounds copy() {
        return new NodeBounds(lower.clone(), upper.clone(), used.clone());
    }

    boolean isUsed(int column) {
        return used[column] || lower[column] > 0;
    }

    /** The point, with what rounding has put outside moved in. */
    double[] clamp(double[] point) {
        double[] inside = new double[lower.length];
        for (int j = 0; j < inside.length; j++) {
            double value = point[j];
            inside[j] = value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
        }
        return inside;
    }

    List<Column> columns() {
        return IntStream.range(0, lower.length)
                .mapToObj(j -> new Column(0, lower[j], upper[j]))
                .toList();
    }
}
