package org.ration4j.io;

import java.math.BigDecimal;
import java.math.MathContext;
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

/** One way to write a problem down. All ways have the same result. */
final class Phrasing {
    enum Change {
        NONE,
        NAMES,
        ORDER,
        UNITS,
        WATER,
        FAR_BOUND,
        DEAR_FEED
    }

    private static final List<String> AWKWARD = List.of(
            "Total",
            "Average",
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
    private static final List<Scale> MASSES = List.of(
            new Scale("kg", 1),
            new Scale("g", 1e-3),
            new Scale("t", 1e3),
            new Scale("Mg", 1e3),
            new Scale("lb", 0.45359237),
            new Scale("short ton", 907.18474));
    private static final List<Scale> SHARES =
            List.of(new Scale("%", 1), new Scale("g/kg", 0.1), new Scale("ppm", 1e-4));
    private static final List<Scale> PRICES =
            List.of(new Scale("EUR/kg", 1), new Scale("EUR/t", 1e-3), new Scale("EUR/25 kg", 0.04));

    /** A unit, and its size in kg, per cent or EUR/kg. */
    record Scale(String symbol, double size) {
        String number(double value) {
            return BigDecimal.valueOf(value / size)
                    .round(new MathContext(14))
                    .stripTrailingZeros()
                    .toPlainString();
        }

        String of(double value) {
            return number(value) + " " + symbol;
        }
    }

    private final Change change;
    private final Random random;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, Deque<String>> unusedNames = new HashMap<>();

    Phrasing(Change change, long seed) {
        this.change = change;
        this.random = new Random(new SplittableRandom(seed).split().nextLong());
    }

    boolean has(Change other) {
        return change == other;
    }

    /** Things of one kind keep different names; a feed and a limit may come to share one. */
    String name(String kind, String plain) {
        return names.computeIfAbsent(plain, unused -> {
            Deque<String> left = unusedNames.computeIfAbsent(kind, none -> new ArrayDeque<>(shuffled(AWKWARD)));
            return has(Change.NAMES) && random.nextInt(3) > 0 ? left.pop() : plain;
        });
    }

    /** The names that were given, by their plain ones. */
    Map<String, String> names() {
        return Collections.unmodifiableMap(names);
    }

    <T> List<T> inOrder(List<T> items) {
        return has(Change.ORDER) ? shuffled(items) : items;
    }

    Scale mass() {
        return scale(MASSES);
    }

    Scale share() {
        return scale(SHARES);
    }

    Scale price() {
        return scale(PRICES);
    }

    <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private Scale scale(List<Scale> scales) {
        return has(Change.UNITS) ? anyOf(scales) : scales.get(0);
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
