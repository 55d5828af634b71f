package org.ration4j.io.internal.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;

/** Collects the problems of a file, so that its author sees them all at once. */
final class Faults {
    private final Set<String> problems = new LinkedHashSet<>();

    /** The value; empty if making it went wrong. */
    <T> Optional<T> attempt(Supplier<T> value) {
        try {
            return Optional.of(value.get());
        } catch (Fault fault) {
            problems.addAll(fault.problems());
            if (problems.size() > Cap.NOTES.most()) {
                throwIfAny();
            }
            return Optional.empty();
        }
    }

    /** The items that could be read. */
    <T> List<T> each(Collection<Node> items, Function<Node, T> read) {
        List<T> values = new ArrayList<>();
        items.forEach(item -> attempt(() -> item.make(() -> read.apply(item))).ifPresent(values::add));
        return values;
    }

    /** Reads a key if it is there. False if that went wrong. */
    boolean read(Optional<Node> key, Function<Node, ?> read) {
        return key.isEmpty() || !each(List.of(key.get()), read).isEmpty();
    }

    /** Ends the reading of something that depends on a fault which is already told. */
    static Fault followOn() {
        return new Fault(List.of());
    }

    void add(String problem) {
        problems.add(problem);
    }

    void throwIfAny() {
        if (!problems.isEmpty()) {
            throw new Fault(problems);
        }
    }
}
