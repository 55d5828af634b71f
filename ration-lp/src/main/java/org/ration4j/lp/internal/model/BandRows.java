package org.ration4j.lp.internal.model;

import java.util.List;
import org.ration4j.explanation.Bound;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.practice.Band;
import org.ration4j.internal.practice.Bands;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Side;
import org.ration4j.quantity.Quantity;

/** The bounds of the bands of practice, as rows of stage 1. */
public final class BandRows {
    private BandRows() {}

    /** Says where a band's row stands. */
    public interface Level {
        /** At each band's own bound. */
        Level BOUND = (block, band) -> band.bound();

        /** For a band of a period. */
        Quantity of(Block block, Band band);
    }

    /** Whether any period of a plan is fed by practice. */
    public static boolean applyIn(Plan plan) {
        for (Period period : plan.periods()) {
            if (Bands.of(period.problem()).apply()) {
                return true;
            }
        }
        return false;
    }

    /** The bands of a period. */
    public static List<Band> bands(Block block) {
        return Bands.of(block.problem()).all();
    }

    /** Adds a row for each band of each period, and returns the model. */
    public static Model addAll(Model model, Layout layout, Level level) {
        for (Block block : layout.blocks()) {
            bands(block).forEach(band -> add(model, block, band, level.of(block, band)));
        }
        return model;
    }

    /** Adds one row, which is the model's last. */
    public static void add(Model model, Block block, Band band, Quantity level) {
        Limit limit = band.label().on(Limit.on(band.metric())).with(band.isMost() ? Side.MAX : Side.MIN, level);
        LimitRows.add(model, block, Bound.Kind.EDGE, limit);
    }

    /** Whether a row is that of a band. */
    public static boolean isOfABand(Constraint row) {
        return row.origin() != null && Label.of(row.origin().limit()).origin() == Label.Origin.BAND;
    }

    /** A band's figure at a point, in base units. */
    public static double value(Block block, Band band, double[] point) {
        double top = block.coefficients(band.metric().measures().get(0)).dot(point);
        return band.metric() instanceof Ratio ratio
                ? top / block.coefficients(ratio.denominator()).dot(point)
                : top;
    }

    /** By how much a band's row moves when its figure moves by the band's width. */
    public static double width(Block block, Band band) {
        return band.width()
                * (band.metric() instanceof Ratio ? Bands.of(block.problem()).intake() : 1);
    }
}
