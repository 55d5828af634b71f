package org.ration4j.wgp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** One way to state a problem. All ways have the same result. */
final class Telling {
    enum Change {
        NONE,
        NAMES,
        ORDER,
        UNITS,
        FAR_BOUND,
        DEAR_FEED
    }

    private static final List<String> AWKWARD = List.of(
            "Total",
            "max",
            "min",
            "DCAD",
            "K cap for DCAD",
            "milk",
            "feeds",
            "number of feeds",
            "intake",
            "cost",
            "MP",
            "ration",
            "Phytase",
            "premix",
            "water",
            "excreted N",
            "Hay near today's",
            "most starch",
            "CP per DM");
    private static final List<Unit> MASSES =
            List.of(Unit.MILLIGRAM, Unit.GRAM, Unit.KILOGRAM, Unit.TONNE, Unit.POUND, Unit.SHORT_TON);
    private static final List<Unit> SHARES =
            Stream.of("%", "g/kg", "ppm", "lb/short ton").map(Unit::parse).toList();
    private static final List<Unit> ENERGIES = List.of(Unit.MEGAJOULE, Unit.MEGACALORIE, Unit.KILOCALORIE);

    private final Change change;
    private final Random random;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, Deque<String>> unusedNames = new HashMap<>();

    Telling(Change change, long seed) {
        this.change = change;
        this.random = new Random(new SplittableRandom(seed).split().nextLong());
    }

    boolean has(Change other) {
        return change == other;
    }

    /** Things of one kind keep different names; a feed and a limit may come to share one. */
    String name(String kind, String plain) {
        return !has(Change.NAMES)
                ? plain
                : names.computeIfAbsent(plain, unused -> {
                    Deque<String> left = unusedNames.computeIfAbsent(kind, none -> new ArrayDeque<>(shuffled(AWKWARD)));
                    return left.isEmpty() || random.nextInt(3) == 0 ? plain : left.pop();
                });
    }

    <T> List<T> inOrder(List<T> items) {
        return has(Change.ORDER) ? shuffled(items) : items;
    }

    /** The same mass, share or energy. */
    Quantity stated(Quantity plain) {
        if (!has(Change.UNITS)) {
            return plain;
        }
        List<Unit> units = Stream.of(MASSES, SHARES, ENERGIES)
                .flatMap(List::stream)
                .filter(plain.unit()::convertsTo)
                .toList();
        Unit unit = units.get(random.nextInt(units.size()));
        return Quantity.of(plain.in(unit), unit);
    }

    <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    @Override
    public String toString() {
        return change + " " + names;
    }
}
