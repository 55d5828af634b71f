package org.ration4j.cattle;

import org.ration4j.feed.Measure;
import org.ration4j.internal.message.Label;
import org.ration4j.problem.Limit;
import org.ration4j.quantity.Quantity;

/** The limit that a ration's dry matter is what the animal eats. */
final class Intake {
    private static final Limit OPEN = Label.term("intake")
            .from(Label.Origin.INTAKE)
            .on(Limit.on(Measure.dryMatter()).firm());

    private Intake() {}

    static Limit between(double least, double most) {
        return OPEN.between(Quantity.kilograms(least), Quantity.kilograms(most));
    }

    static Limit of(double kilograms) {
        return OPEN.exactly(Quantity.kilograms(kilograms));
    }
}
