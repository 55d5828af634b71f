package org.ration4j.problem;

import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;

/** The production of a growing animal. */
record DailyGain(Animal animal) implements Production {
    @Override
    public String name() {
        return "gain";
    }

    @Override
    public Quantity level() {
        return animal.dailyGain();
    }

    @Override
    public Range range() {
        return animal.model().gains();
    }

    @Override
    public Animal at(Quantity level) {
        return animal.gaining(level);
    }
}
