package org.ration4j.explanation;

import java.util.List;
import org.ration4j.feed.Ration;
import org.ration4j.quantity.Range;

/**
 * The least-cost ration as one price or limit runs through a range. Values without a least-cost ration have no piece.
 *
 * @param pieces the stretches over which the same feeds are used and the same limits bind, in rising order
 * @param exact false if a degenerate ratio limit hid some breakpoints, so that pieces there are steps of 1/64 of the range
 */
public record Sweep(List<Piece> pieces, boolean exact) {
    /** Copies the list. */
    public Sweep {
        pieces = List.copyOf(pieces);
    }

    /** The values at which one piece gives way to the next. */
    public List<Double> breakpoints() {
        return pieces.stream().skip(1).map(piece -> piece.range().from()).toList();
    }

    /**
     * One stretch. Over a price the ration stays as it is; over a limit it moves along a line from the first to the last.
     *
     * @param range the prices per kg, or the values of the limit in the unit of the sweep's start
     * @param first the ration at its lower end
     * @param last the ration at its upper end
     */
    public record Piece(Range range, Ration first, Ration last) {}
}
