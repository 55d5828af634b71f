package org.ration4j.lp.internal.integer;

import java.util.ArrayList;
import java.util.List;

/** The pruned nodes that may hold a point as good as the incumbent. The next objective's search need look nowhere else. */
final class TiedLeaves {
    private final NodeBounds whole;
    private final List<SearchNode> kept = new ArrayList<>();
    private double lowest = Double.POSITIVE_INFINITY;
    private boolean complete = true;

    TiedLeaves(NodeBounds whole) {
        this.whole = whole;
    }

    void add(NodeBounds bounds, double bound, double tieValue) {
        lowest = Math.min(lowest, bound);
        if (complete && kept.size() * (whole.lower.length + 10L) > NodeQueue.MOST_COLUMNS) {
            int before = kept.size();
            kept.removeIf(node -> node.bound() > tieValue);
            complete = kept.size() < before / 2;
        }
        if (complete) {
            kept.add(new SearchNode(bounds, bound, null, false));
        }
    }

    /** Notes that a node with this bound was dropped unsearched. */
    void lose(double bound) {
        lowest = Math.min(lowest, bound);
        complete = false;
    }

    double lowest() {
        return lowest;
    }

    List<NodeBounds> upTo(double value) {
        return complete
                ? kept.stream()
                        .filter(node -> node.bound() <= value)
                        .map(SearchNode::bounds)
                        .toList()
                : List.of(whole);
    }
}
