package org.ration4j.internal.practice;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.DataFile;

/**
 * One species' practice, as its resource file has it: a Markdown table of kinds of feed, and then one of bands.
 *
 * @param kinds how feeds are recognised, in the order in which it is tried
 * @param rows the bands; of those with one name, the last that applies counts
 */
public record PracticeTable(List<KindRule> kinds, List<Row> rows) {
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
     * @param per DM, or a mass that the model knows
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

    /** Reads a resource. */
    public static PracticeTable read(@Nullable InputStream resource) {
        List<KindRule> kinds = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        List<String> header = List.of();
        for (String line : DataFile.lines(resource)) {
            List<String> cells =
                    List.of(line.substring(1, line.length() - 1).strip().split("\\s*\\|\\s*", -1));
            if (List.of("Kind", "Band").contains(cells.get(0))) {
                header = cells;
            } else if (!cells.get(0).equals("---")) {
                if (header.get(0).equals("Kind")) {
                    kinds.add(KindRule.parse(cells));
                } else {
                    rows.add(row(header, cells));
                }
            }
        }
        return new PracticeTable(List.copyOf(kinds), List.copyOf(rows));
    }

    private static Row row(List<String> header, List<String> cells) {
        Map<String, Figures> figures = new HashMap<>();
        for (int c = BEFORE; c < cells.size() - AFTER; c++) {
            List<String> two = DataFile.items(cells.get(c), "/");
            if (!two.isEmpty()) {
                figures.put(header.get(c), new Figures(Double.parseDouble(two.get(0)), Double.parseDouble(two.get(1))));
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
