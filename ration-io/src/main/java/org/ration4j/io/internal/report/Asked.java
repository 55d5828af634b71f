package org.ration4j.io.internal.report;

import java.util.Optional;
import org.ration4j.internal.message.Message;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;

/** What a limit or goal asks for, in a few words. */
final class Asked {
    private Asked() {}

    /** Empty if it has neither a minimum nor a maximum. */
    static Optional<Message> of(Limit limit, Figures figures) {
        Optional<Figure> min = limit.min().map(figures::withUnit);
        Optional<Figure> max = limit.max().map(figures::withUnit);
        if (min.isPresent() && max.isPresent()) {
            return Optional.of(
                    limit.isExact()
                            ? Message.of("asked.exact", min.get())
                            : Message.of("asked.between", min.get(), max.get()));
        }
        return min.map(it -> Message.of("asked.min", it)).or(() -> max.map(it -> Message.of("asked.max", it)));
    }

    static Message of(Goal goal, Figures figures) {
        return Message.of("asked.target", figures.withUnit(goal.target()));
    }
}
