package org.ration4j.cattle;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Production;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;

/** The production of a cow in milk. */
record Milk(DairyCow cow) implements Production {
    /** In kg a day. */
    static final Range RANGE = new Range(5, 65);

    /** The kg a day that a fresh cow's reserves usually change by. */
    private static final Range FRESH_GAIN = new Range(-1.7, -0.5);

    @Override
    public String name() {
        return "milk";
    }

    @Override
    public Quantity level() {
        return cow.milk();
    }

    @Override
    public Range range() {
        return RANGE;
    }

    @Override
    public double resolution() {
        return 0.1;
    }

    @Override
    public Animal at(Quantity level) {
        return cow.milk(level).animal();
    }

    @Override
    public Map<String, Production> withoutEachGuard() {
        Map<String, Production> freed = new LinkedHashMap<>();
        Arrays.stream(Guard.values()).forEach(guard -> freed.put(guard.toString(), new Milk(cow.without(guard))));
        return freed;
    }

    @Override
    public List<String> advice() {
        boolean sparesHerReserves = cow.daysInMilk() < DairyPerformance.FRESH_DAYS
                && cow.reserveGain().base() > FRESH_GAIN.to();
        return sparesHerReserves
                ? Messages.of(List.of(Message.of(
                        "conflict.fresh-cow",
                        Quantity.kilograms(FRESH_GAIN.to()),
                        Quantity.kilograms(FRESH_GAIN.from()))))
                : List.of();
    }
}
