package org.ration4j.lp.internal.integer;

import java.util.ArrayList;
import java.util.List;

/** The boxes that were closed although they may hold a point as good as the best. A tie-break need look nowhere else. */
final class TiedBoxes {
    private final Box whole;
    private final List<Node> kept = new ArrayList<>();
    private double lowest = Double.POSITIVE_INFINITY;
    private boolean complete = true;

    TiedBoxes(Box whole) {
        this.whole = whole;
    }

    void add(Box box, double bound, double tieValue) {
        lowest = Math.min(lowest, bound);
        if (complete && kept.size() * (whole.lower.length + 10L) > OpenNodes.MOST_COLUMNS) {
            int before = kept.size();
            kept.removeIf(node -> node.bound() > tieValue);
            complete = kept.size() < before / 2;
        }
        if (complete) {
            kept.add(new Node(box, bound, null, false));
        }
    }

    /** Notes that a box with this bound was dropped unseen. */
    void lose(double bound) {
        lowest = Math.min(lowest, bound);
        complete = false;
    }

    double lowest() {
        return lowest;
    }

    List<Box> upTo(double value) {
        return complete
                ? kept.stream()
                        .filter(node -> node.bound() <= value)
                        .map(Node::box)
                        .toList()
                : List.of(whole);
    }
}
