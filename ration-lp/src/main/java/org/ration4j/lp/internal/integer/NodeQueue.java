package org.ration4j.lp.internal.integer;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Node selection: best bound first, with plunging. The newest node lies close to the simplex's basis, so it comes next for as long as
 * its bound is among the better.
 */
final class NodeQueue {
    /** The newest node comes next if its bound is within this share of the way from the best bound to the incumbent. */
    private static final double PROMISING = 0.3;

    /** Once the waiting nodes have so many columns in all, about 35 MB, the search goes depth first and adds no more. */
    static final int MOST_COLUMNS = 2_000_000;

    /** With no incumbent, the search jumps to the best bound after so many pruned nodes. */
    private static final int MISSES_BEFORE_A_JUMP = 8;

    private final Deque<SearchNode> newest = new ArrayDeque<>();
    private final Queue<SearchNode> waiting = new PriorityQueue<>(Comparator.comparingDouble(SearchNode::bound));
    private int misses;

    void add(SearchNode node) {
        newest.push(node);
    }

    boolean isEmpty() {
        return newest.isEmpty() && waiting.isEmpty();
    }

    /** The incumbent's value is infinite while there is none. A dive goes on to its end. */
    SearchNode next(double incumbent, boolean diving) {
        SearchNode node = newest.peek();
        if (node == null) {
            return waiting.remove();
        }
        boolean full = waiting.size() * (node.bounds().lower.length + 10L) > MOST_COLUMNS;
        double lowest = lowest();
        boolean promising = diving
                || (Double.isFinite(incumbent)
                        ? node.bound() <= lowest + PROMISING * (incumbent - lowest)
                        : ++misses % MISSES_BEFORE_A_JUMP != 0);
        if (full || promising) {
            return newest.pop();
        }
        waiting.addAll(newest);
        newest.clear();
        return waiting.remove();
    }

    /** The least bound; infinite if there is no node. */
    double lowest() {
        SearchNode first = waiting.peek();
        SearchNode oldest = newest.peekLast();
        return Math.min(
                first == null ? Double.POSITIVE_INFINITY : first.bound(),
                oldest == null ? Double.POSITIVE_INFINITY : oldest.bound());
    }

    Stream<SearchNode> all() {
        return Stream.concat(newest.stream(), waiting.stream());
    }
}
