package org.ration4j.feed;

import java.util.List;
import org.ration4j.quantity.Unit;

/** What a limit or a goal is about: a {@link Measure}, or a {@link Ratio} of two. */
public sealed interface Metric permits Measure, Ratio {
    /** The name that reports use, such as "Ca" or "Ca per P". */
    String name();

    /** A unit that its values convert to, used where the user has named none. */
    Unit unit();

    /** The one measure, or the numerator and the denominator. */
    List<Measure> measures();
}
