package org.ration4j.internal.practice;

import org.ration4j.feed.Metric;
import org.ration4j.internal.message.Label;
import org.ration4j.quantity.Quantity;

/**
 * One side of good practice, for one problem. In stage 1 the bound is a limit, and in stage 2 the aim is a goal.
 *
 * @param label its name, such as "most straw"
 * @param subject the name of what it is on, such as "straw"
 * @param per the name of what that is a share of, such as "DM"
 * @param metric what it is on
 * @param isMost whether it is a ceiling rather than a floor
 * @param aim where the ration should be
 * @param bound how far it may go
 * @param judges whether it is a verdict on a ration that is really fed
 */
public record Band(
        Label label,
        Label subject,
        Label per,
        Metric metric,
        boolean isMost,
        Quantity aim,
        Quantity bound,
        boolean judges) {
    /** Less than this share of its width beyond the bound is not worth a word. */
    private static final double NEGLIGIBLE = 0.01;

    /** From the aim to the bound, in base units. Where they are one, a tenth of that, or else 0.1 of its unit. */
    public double width() {
        double width = Math.abs(bound.base() - aim.base());
        return width > 0
                ? width
                : 0.1
                        * Quantity.of(aim.value() == 0 ? 1 : Math.abs(aim.value()), aim.unit())
                                .base();
    }

    /** Whether a value in base units lies beyond the bound. */
    public boolean isPassedBy(double value) {
        return (isMost ? 1 : -1) * (value - bound.base()) > NEGLIGIBLE * width();
    }
}
