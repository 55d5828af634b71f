package org.ration4j.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A line of {@code units.txt}, which explains its parts. */
public record KnownUnit(
        String symbol, String dimension, double size, double parts, Set<Use> uses, List<String> spellings) {

    /** Where a table's header may have it. */
    public enum Use {
        AMOUNT,
        PER,
        PRICE,
        SYSTEM
    }

    private static final List<KnownUnit> ALL = DataFile.lines(KnownUnit.class.getResourceAsStream("units.txt")).stream()
            .map(line -> line.split("\\s*\\|\\s*", -1))
            .map(cells -> new KnownUnit(
                    cells[0],
                    cells[1],
                    Double.parseDouble(cells[2]),
                    Double.parseDouble(cells[3]),
                    DataFile.items(cells[4], ",").stream()
                            .map(use -> Use.valueOf(use.toUpperCase(Locale.ROOT)))
                            .collect(Collectors.toSet()),
                    DataFile.items(cells[0] + "," + cells[5], ",")))
            .toList();

    /** All of them. */
    public static List<KnownUnit> all() {
        return ALL;
    }

    /** The spellings of those that have a use, the longest first. */
    public static List<String> spellings(Use use) {
        return ALL.stream()
                .filter(unit -> unit.uses.contains(use))
                .flatMap(unit -> unit.spellings.stream())
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
    }
}
