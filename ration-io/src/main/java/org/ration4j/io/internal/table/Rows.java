package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.table.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;

/** Sorts the lines of a table: those that are feeds, those that add to a feed, and totals, needs and remarks. */
final class Rows {
    /**
     * A line with figures of a feed.
     *
     * @param deviations whether they are standard deviations
     */
    record Line(int index, String feed, boolean deviations) {}

    private final TableHead heading;
    private final FieldRoles names;
    private final Lexicon words;
    private final View view;
    private final TableOptions options;
    private final Consumer<Unusable> gaps;
    private final int[] numeric;
    private final OptionalInt statistic;

    /** Whether rows are named just "SD", or end in such a word, often enough for that to be the table's way. */
    private final boolean eachHasStatistics;

    private final boolean suffixesAreUsual;

    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> summaries = new ArrayList<>();

    /** The feed that a row of statistics would belong to; empty after a total. */
    private String current = "";

    /** A name that the problem refers to is a feed whatever it looks like. Lines that are not used are noted in the gaps. */
    Rows(TableHead heading, Headers headers, TableOptions options, Consumer<Unusable> gaps) {
        this.heading = heading;
        this.names = new FieldRoles(heading, headers);
        this.words = headers.lexicon();
        this.options = options;
        this.gaps = gaps;
        Region region = heading.region();
        this.view = region.view();
        this.statistic = names.field(Meaning.STATISTIC);
        this.numeric = IntStream.range(region.from(), region.to())
                .filter(field -> !heading.title(field).isEmpty()
                        && Header.of(names.meaning(field), "").isNumeric())
                .toArray();
        this.eachHasStatistics = count(name -> words.is(name, Role.DEVIATION)) > 1;
        long suffixed = count(name -> isStatistic(name.substring(name.lastIndexOf(' ') + 1)));
        this.suffixesAreUsual = suffixed > 1 && 3 * suffixed >= region.end() - heading.body();
        for (int line = heading.body(); line < region.end(); line++) {
            if (view.filled(line, region.from(), region.to()).findAny().isPresent()) {
                sort(line);
            }
        }
    }

    private long count(Predicate<String> name) {
        return IntStream.range(heading.body(), heading.region().end())
                .mapToObj(names::name)
                .filter(name)
                .count();
    }

    private void sort(int line) {
        String written = names.name(line);
        String own = ownStatistic(written, line);
        String kind = own.isEmpty() ? names.text(line, statistic) : own;
        String name = feedOf(written, own, kind);
        boolean hasValues = Arrays.stream(numeric).anyMatch(field -> isValue(view.cell(line, field)));
        if (name.isEmpty() || !hasValues) {
            note(name.isEmpty() ? "row-without-name" : "row-without-values", line, name);
            current = name.isEmpty() ? current : name;
        } else if (words.is(kind, Role.SPREAD)) {
            note("row-no-feed", line, name + " " + kind.strip());
        } else if (!isWanted(name, line) && isSummary(name, line)) {
            note("row-no-feed", line, name);
            summaries.add(line);
            current = "";
        } else {
            if (words.is(own, Role.DEVIATION) && !suffixesAreUsual) {
                note("row-of-deviations", line, written);
            }
            lines.add(new Line(line, name, words.is(kind, Role.DEVIATION)));
            current = name;
        }
    }

    private boolean isWanted(String name, int line) {
        String group = names.text(line, names.field(Meaning.GROUP));
        return options.refersTo(name)
                || (!group.isEmpty()
                        && hasPrice(line)
                        && options.refersToGroup(group)
                        && !isStatistic(name)
                        && !words.is(name, Role.TOTAL));
    }

    /** "SD" under a feed, or "Hay SD" under "Hay", is a statistic of that feed; a lone "Premix Std" with a price is not. */
    private String ownStatistic(String name, int line) {
        if (current.isEmpty() || options.refersTo(name) || isOneSample()) {
            return "";
        }
        boolean suffixed = statistic.isEmpty()
                && name.length() > current.length()
                && name.startsWith(current)
                && !Character.isLetterOrDigit(name.charAt(current.length()));
        String own = suffixed ? name.substring(current.length()) : eachHasStatistics ? name : "";
        boolean isOfAnother = words.is(own, Role.MEAN)
                ? !lines.isEmpty() && lines.get(lines.size() - 1).feed().equals(current)
                : suffixed && !suffixesAreUsual && hasPrice(line);
        return isStatistic(own) && !isOfAnother ? own : "";
    }

    /** A laboratory's report on one sample has a row for each basis, and no names. */
    private boolean isOneSample() {
        return names.fields().isEmpty() && names.field(Meaning.BASIS).isPresent();
    }

    private String feedOf(String written, String ownStatistic, String kind) {
        if (isOneSample()) {
            return view.sheet().title();
        }
        boolean continues = written.isEmpty()
                && (!kind.isEmpty() || names.field(Meaning.VALUE).isPresent());
        return !ownStatistic.isEmpty() || continues ? current : written;
    }

    private static boolean isValue(Cell cell) {
        return !cell.isBlank()
                && (cell.kind() != Cell.Kind.TEXT || Numeral.isUnknown(cell) || Numeral.of(cell) != null);
    }

    private boolean isStatistic(String text) {
        return !text.isEmpty()
                && (words.is(text, Role.MEAN) || words.is(text, Role.DEVIATION) || words.is(text, Role.SPREAD));
    }

    private boolean isSummary(String name, int line) {
        if (name.length() > 80 || words.has(name, Role.FEED)) {
            return false;
        }
        return isStatistic(name)
                || words.is(name, Role.MIX)
                || words.after(name, Role.TOTAL).isPresent()
                || (words.has(name, Role.NEED) && !hasPrice(line))
                || words.before(name, Role.TOTAL)
                        .filter(rest -> words.is(rest, Role.MIX))
                        .isPresent();
    }

    private boolean hasPrice(int line) {
        Numeral price = Numeral.of(names.text(line, names.field(Meaning.PRICE)));
        return price != null && price.value('.') > 0;
    }

    private void note(String kind, int line, String name) {
        gaps.accept(Unusable.of(Unusable.TABLE, Note.of(kind, view.linePlace(line), name)));
    }

    TableHead heading() {
        return heading;
    }

    FieldRoles names() {
        return names;
    }

    List<Line> lines() {
        return lines;
    }

    /** The lines of totals and needs. */
    List<Integer> summaries() {
        return summaries;
    }
}
