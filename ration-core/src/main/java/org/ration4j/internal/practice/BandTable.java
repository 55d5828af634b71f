package org.ration4j.internal.practice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.ration4j.feed.Basis;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.Require;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Span;

/**
 * One species' practice, as its text has it: a Markdown table of kinds of feed, and then one of bands.
 *
 * @param basis what its kinds are recognised on and weighed in: as fed if their header says so, and else dry matter
 * @param columns the classes of animal
 * @param kinds how feeds are recognised, in the order in which it is tried
 * @param rows the bands; of those with one name, the last that applies counts
 * @param usual for each class of animal, the usual range of each key figure
 */
public record BandTable(
        Basis basis, List<String> columns, List<KindRule> kinds, List<Row> rows, Map<String, Map<String, Span>> usual) {
    /** A row's cells before and after those of the classes of animal. */
    private static final int BEFORE = 4;

    private static final int AFTER = 2;

    /** What a band does besides shaping the ration. */
    public enum Use {
        /** It judges a real ration too. */
        ALWAYS,
        /** The same, and stage 2 adds none of it to what stage 1 fed. */
        FILLER,
        /** It is no verdict on a real ration. */
        FORMULATING
    }

    /**
     * An aim and a bound, in per cent or else in the measure's unit per kg.
     *
     * @param aim where the ration should be
     * @param bound how far it may go
     */
    public record Figures(double aim, double bound) {}

    /**
     * One line of the bands.
     *
     * @param band its name, which starts with "most" or "least"
     * @param of a kind of feed, a nutrient, DM or a measure of the model's; or one of these less a multiple of another
     * @param per DM, as fed, or a mass that the model knows
     * @param when a state of the animal, or a kind of feed that is on offer; empty for always
     * @param figures by class of animal, for those that it applies to
     * @param use what else it does
     */
    public record Row(String band, String of, String per, String when, Map<String, Figures> figures, Use use) {
        /** Whether it is a ceiling rather than a floor. */
        public boolean isMost() {
            return band.startsWith("most ");
        }

        /** The name without its first word. */
        public String subject() {
            return band.substring(band.indexOf(' ') + 1);
        }
    }

    /** Reads the two Markdown tables. */
    public static BandTable parse(String markdown) {
        List<KindRule> kinds = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        Map<String, Map<String, Span>> usual = new HashMap<>();
        List<String> header = List.of();
        List<String> columns = List.of();
        Basis basis = Basis.DRY_MATTER;
        for (String line : DataFile.lines(markdown)) {
            List<String> cells =
                    List.of(line.replaceAll("^\\|\\s*|\\s*\\|$", "").split("\\s*\\|\\s*", -1));
            if (List.of("Kind", "Band", "Usual").contains(cells.get(0))) {
                header = cells;
                basis = line.contains("as fed") ? Basis.AS_FED : basis;
                columns = cells.get(0).equals("Band") ? classesIn(line, cells) : columns;
            } else if (cells.size() != header.size()) {
                throw unreadable(
                        line, "put it below a header that starts with 'Kind' or 'Band', and give it as many cells");
            } else if (!cells.get(0).matches(":?-+:?")) {
                try {
                    if (header.get(0).equals("Kind")) {
                        kinds.add(KindRule.parse(cells, basis));
                    } else if (header.get(0).equals("Usual")) {
                        addRanges(usual, header, cells);
                    } else {
                        rows.add(row(header, cells));
                    }
                } catch (IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException e) {
                    throw unreadable(
                            line,
                            "write its cells as the manual's page on practice does, with each aim within its bound");
                }
            }
        }
        if (rows.isEmpty()) {
            throw Require.bad("The table of practice has no band; give it one, after any kinds of feed");
        }
        return new BandTable(basis, columns, List.copyOf(kinds), List.copyOf(rows), Map.copyOf(usual));
    }

    private static List<String> classesIn(String line, List<String> header) {
        if (!String.join("|", header).matches("Band\\|Of\\|Per\\|When\\|.+\\|Use\\|Source")) {
            throw unreadable(line, "head the bands with Band, Of, Per, When, the classes of animal, Use and Source");
        }
        return header.subList(BEFORE, header.size() - AFTER);
    }

    private static IllegalArgumentException unreadable(String line, String mend) {
        return Require.bad("The line '%s' of the table of practice cannot be read; %s", line, mend);
    }

    private static void addRanges(Map<String, Map<String, Span>> usual, List<String> header, List<String> cells) {
        for (int c = 1; c < cells.size(); c++) {
            if (!cells.get(c).isEmpty()) {
                usual.computeIfAbsent(header.get(c), unused -> new HashMap<>())
                        .put(cells.get(0), UsualNutrient.span(cells.get(c).replace(" to ", " "), 1));
            }
        }
    }

    private static Row row(List<String> header, List<String> cells) {
        if (!cells.get(0).matches("(most|least) .+")) {
            throw new IllegalArgumentException("A band is a ceiling or a floor");
        }
        Map<String, Figures> figures = new HashMap<>();
        for (int c = BEFORE; c < cells.size() - AFTER; c++) {
            List<String> two = DataFile.items(cells.get(c), "/");
            if (!two.isEmpty()) {
                double aim = Double.parseDouble(two.get(0));
                double bound = Double.parseDouble(two.get(1));
                if (!Double.isFinite(aim + bound) || (cells.get(0).startsWith("most ") ? aim > bound : aim < bound)) {
                    throw new IllegalArgumentException("The aim lies beyond the bound");
                }
                figures.put(header.get(c), new Figures(aim, bound));
            }
        }
        String use = cells.get(cells.size() - AFTER).toUpperCase(Locale.ROOT);
        return new Row(
                cells.get(0),
                cells.get(1),
                cells.get(2),
                cells.get(3),
                Map.copyOf(figures),
                use.isEmpty() ? Use.ALWAYS : Use.valueOf(use));
    }

    /** The band that a user means, whatever the case, and with spaces or hyphens. */
    public Optional<String> band(String written) {
        return rows.stream()
                .map(Row::band)
                .filter(band -> band.replace('-', ' ').equalsIgnoreCase(written.replace('-', ' ')))
                .findFirst();
    }
}
