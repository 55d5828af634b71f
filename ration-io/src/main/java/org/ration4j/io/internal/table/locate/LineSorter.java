package org.ration4j.io.internal.table.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.Vocabulary;

/** Sorts the lines of a table: those that are feeds, those that add to a feed, and totals, needs and remarks. */
final class LineSorter {
    private final Roles roles;
    private final Lexicon words;
    private final TableOptions.Names wanted;
    private final int[] numeric;

    /** Whether several rows are named just "SD", so that this is the table's way. */
    private final boolean eachHasStatistics;

    /** Likewise, whether many names end in such a word. */
    private final boolean suffixesAreUsual;

    private final Restatements restatements;
    private final Set<String> groups = new HashSet<>();
    private final List<Block.Line> lines = new ArrayList<>();
    private final Set<Integer> summaries = new LinkedHashSet<>();
    private final List<Note> notes = new ArrayList<>();

    /** The feed that a row of statistics would belong to; empty after a total. */
    private String current = "";

    private LineSorter(Roles roles, Lexicon words, TableOptions.Names wanted) {
        this.roles = roles;
        this.words = words;
        this.wanted = wanted;
        this.numeric = roles.region()
                .fields()
                .filter(field -> !roles.head().title(field).isEmpty()
                        && roles.meaning(field).isNumeric())
                .toArray();
        this.restatements = new Restatements(
                roles.view(), Arrays.stream(numeric).limit(Restatements.FIELDS).toArray());
        List<String> names = roles.head().bodyLines().mapToObj(roles::name).toList();
        long suffixed = names.stream()
                .filter(name -> words.isStatistic(name.substring(name.lastIndexOf(' ') + 1)))
                .count();
        this.eachHasStatistics =
                names.stream().filter(name -> words.is(name, Role.DEVIATION)).count() > 1;
        this.suffixesAreUsual = suffixed > 1 && 3 * suffixed >= names.size();
    }

    static Block sort(Roles roles, Lexicon words, TableOptions.Names wanted) {
        LineSorter sorter = new LineSorter(roles, words, wanted);
        roles.head()
                .bodyLines()
                .filter(line -> roles.region().filled(line).findAny().isPresent())
                .forEach(sorter::sort);
        return new Block(roles, sorter.lines, List.copyOf(sorter.summaries), sorter.notes);
    }

    private void sort(int line) {
        String written = roles.name(line);
        String own = ownStatistic(written, line);
        String kind = own.isEmpty() ? roles.text(line, Meaning.STATISTIC) : own;
        String name = feedOf(written, own, kind);
        if (name.isEmpty()
                || Arrays.stream(numeric)
                        .noneMatch(field -> isValue(roles.view().cell(line, field)))) {
            note(name.isEmpty() ? NoteCode.ROW_WITHOUT_NAME : NoteCode.ROW_WITHOUT_VALUES, line, name);
            current = name.isEmpty() ? current : name;
        } else if (words.is(kind, Role.SPREAD)) {
            note(NoteCode.ROW_NO_FEED, line, name + " " + kind.strip());
        } else if (!isWanted(name, line) && isSummary(name, line)) {
            note(NoteCode.ROW_NO_FEED, line, name);
            summaries.add(line);
            restatements.startSection();
            current = "";
        } else {
            if (words.is(own, Role.DEVIATION) && !suffixesAreUsual) {
                note(NoteCode.ROW_OF_DEVIATIONS, line, written);
            }
            lines.add(new Block.Line(line, name, words.is(kind, Role.DEVIATION)));
            restatements.add(line);
            groups.add(Vocabulary.key(roles.text(line, Meaning.GROUP)));
            current = name;
        }
    }

    private boolean isWanted(String name, int line) {
        return wanted.feeds().contains(name)
                || (wanted.groups().contains(roles.text(line, Meaning.GROUP))
                        && hasPrice(line)
                        && !words.isStatistic(name)
                        && !words.is(name, Role.TOTAL));
    }

    /** "SD" under a feed, or "Hay SD" under "Hay", is a statistic of that feed; a lone "Premix Std" with a price is not. */
    private String ownStatistic(String name, int line) {
        if (current.isEmpty() || wanted.feeds().contains(name) || isOneSample()) {
            return "";
        }
        boolean suffixed = !roles.has(Meaning.STATISTIC)
                && name.length() > current.length()
                && name.startsWith(current)
                && !Character.isLetterOrDigit(name.charAt(current.length()));
        String own = suffixed ? name.substring(current.length()) : eachHasStatistics ? name : "";
        boolean isOfAnother = words.is(own, Role.MEAN)
                ? !lines.isEmpty() && lines.get(lines.size() - 1).feed().equals(current)
                : suffixed && !suffixesAreUsual && hasPrice(line);
        return words.isStatistic(own) && !isOfAnother ? own : "";
    }

    /** A laboratory's report on one sample has a row for each basis, and no names. */
    private boolean isOneSample() {
        return roles.nameFields().isEmpty() && roles.has(Meaning.BASIS);
    }

    private String feedOf(String written, String ownStatistic, String kind) {
        if (isOneSample()) {
            return roles.view().sheet().title();
        }
        boolean continues = written.isEmpty() && (!kind.isEmpty() || roles.has(Meaning.VALUE));
        return !ownStatistic.isEmpty() || continues ? current : written;
    }

    private static boolean isValue(Cell cell) {
        return !cell.isBlank() && (cell.kind() != Cell.Kind.TEXT || !Numeral.isWord(cell));
    }

    /** A name such as "SD" or "Sum grass" is a feed's if the row has a price and a full analysis, and does not restate those above. */
    private boolean isSummary(String name, int line) {
        if (name.length() > 80 || words.has(name, Role.FEED)) {
            return false;
        }
        Optional<String> totalOf = words.after(name, Role.TOTAL)
                .or(() -> words.before(name, Role.TOTAL).filter(rest -> words.is(rest, Role.MIX)));
        boolean plainly = Stream.of(Role.MEAN, Role.MIX).anyMatch(role -> words.is(name, role))
                || (words.isStatistic(name) && (words.is(name, Role.LEAST) || words.is(name, Role.MOST)))
                || (words.has(name, Role.NEED) && !hasPrice(line))
                || totalOf.filter(this::isNoProduct).isPresent();
        return plainly
                || ((words.isStatistic(name) || totalOf.isPresent())
                        && (!hasPrice(line)
                                || !isFull(line)
                                || summaries.contains(line - 1)
                                || restatements.includes(line)));
    }

    /** What follows "total" is nothing, or the mix, a cost, a nutrient or a group of the rows above. */
    private boolean isNoProduct(String rest) {
        return Vocabulary.key(rest).isEmpty()
                || Stream.of(Role.MIX, Role.PRICE, Role.NAME, Role.NUTRIENT, Role.SHARE)
                        .anyMatch(role -> words.has(rest, role))
                || groups.contains(Vocabulary.key(rest))
                || roles.head().headings().stream().anyMatch(heading -> words.has(heading.title(), Role.SHARE));
    }

    /** It has a figure wherever the feed above it has one. */
    private boolean isFull(int line) {
        int above = lines.isEmpty() ? line + 1 : lines.get(lines.size() - 1).index();
        return numeric.length > 1
                && Arrays.stream(numeric)
                        .noneMatch(field -> Numeral.of(roles.view().cell(line, field)) == null
                                && Numeral.of(roles.view().cell(above, field)) != null);
    }

    private boolean hasPrice(int line) {
        Numeral price = Numeral.of(roles.text(line, Meaning.PRICE));
        return price != null && price.value('.') > 0;
    }

    private void note(NoteCode code, int line, String name) {
        notes.add(Note.of(code, roles.view().linePlace(line), name));
    }
}
