package org.ration4j.io.internal.table.locate;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.Lexicon;
import org.ration4j.io.internal.words.Lexicon.Role;
import org.ration4j.io.internal.words.Phrase;
import org.ration4j.io.internal.words.PriceUnit;
import org.ration4j.io.internal.words.Vocabulary;

/** Reads the titles, section rows and footnotes around a sheet's feeds. */
final class RemarkReader {
    /** Titles and footnotes are few; beyond so many, lines are leftovers. */
    private static final int READ = 200;

    private record Remark(String text, boolean amongFeeds) {}

    private final Headers headers;
    private final List<Remark> remarks;

    /** Those that speak of all the figures, with their units and bases in English. */
    private final List<String> general;

    private RemarkReader(List<Remark> remarks, Headers headers) {
        this.headers = headers;
        this.remarks = remarks;
        this.general = remarks.stream()
                .limit(READ)
                .filter(remark -> !remark.amongFeeds() && speaksOfAll(remark.text(), headers.lexicon()))
                .map(remark -> headers.grammar().plain(remark.text()))
                .toList();
    }

    /** Of the tables of one sheet. */
    static Remarks read(List<Block> tables, Headers headers) {
        RemarkReader reader = new RemarkReader(remarks(tables), headers);
        Optional<String> per =
                only(reader.general.stream().flatMap(Phrase.PER_MASS::each).map(match -> "/" + match.group(1)));
        if (reader.general.stream().anyMatch(Phrase.AIR_DRY::in)) {
            // Contents at 88 % of dry matter are as fed for dry feeds, and on neither basis for a feed with its own dry
            // matter.
            boolean givesDryMatter =
                    tables.stream().anyMatch(table -> table.roles().has(Meaning.DRY_MATTER));
            return new Remarks(
                    Optional.empty(),
                    Optional.of(Basis.AS_FED).filter(unused -> !givesDryMatter),
                    per,
                    reader.doubtsBarePrices());
        }
        Optional<Basis> stated = reader.stated();
        return new Remarks(
                stated, stated.isPresent() ? Optional.empty() : reader.basisOfUnits(), per, reader.doubtsBarePrices());
    }

    private static List<Remark> remarks(List<Block> tables) {
        View view = tables.get(0).view();
        TreeSet<Integer> feeds = tables.stream()
                .flatMap(table -> table.lines().stream())
                .map(Block.Line::index)
                .collect(Collectors.toCollection(TreeSet::new));
        Set<Integer> heads =
                tables.stream().flatMap(table -> table.head().lines().stream()).collect(Collectors.toSet());
        return IntStream.range(0, view.lines())
                .filter(line -> !feeds.contains(line) && !heads.contains(line))
                .mapToObj(line -> {
                    String text = view.filled(line, 0, view.fields())
                            .limit(5)
                            .map(Cell::text)
                            .collect(joining(" "));
                    return new Remark(
                            text.substring(0, Math.min(500, text.length())),
                            line > feeds.first() && line < feeds.last());
                })
                .filter(remark -> !remark.text().isEmpty())
                .toList();
    }

    /** It names no nutrient or price, and makes no exception. */
    private static boolean speaksOfAll(String text, Lexicon words) {
        return !Phrase.EXCEPTION.in(text)
                && !words.has(text, Role.DOUBT)
                && !words.has(text, Role.PRICE)
                && Arrays.stream(text.split("[^\\p{L}]+", -1))
                        .noneMatch(word -> word.length() > 1
                                && !word.equals("mg")
                                && Vocabulary.USUAL
                                        .nameOf(word)
                                        .or(() -> words.nutrient(word))
                                        .isPresent());
    }

    private Stream<Remark> mentions() {
        return remarks.stream().filter(remark -> Phrase.BASIS_IN_A_TITLE.in(remark.text()));
    }

    /** A basis is mentioned among the feeds, or with a reservation. */
    private boolean isContested() {
        return mentions().anyMatch(remark -> remark.amongFeeds() || Phrase.EXCEPTION.in(remark.text()));
    }

    private Optional<Basis> stated() {
        return isContested() || mentions().noneMatch(remark -> Phrase.STATEMENT.in(remark.text()))
                ? Optional.empty()
                : basis(mentions().map(Remark::text), Phrase.BASIS_IN_A_TITLE);
    }

    private Optional<Basis> basisOfUnits() {
        Lexicon words = headers.lexicon();
        return isContested()
                ? Optional.empty()
                : basis(
                        general.stream()
                                .filter(text -> Phrase.PER_MASS.in(text)
                                        || text.contains("%")
                                        || words.has(text, Role.BASIS)
                                        || words.has(text, Role.VALUE)),
                        Phrase.BASIS_OF_A_UNIT);
    }

    private static Optional<Basis> basis(Stream<String> texts, Phrase bases) {
        return only(texts.flatMap(bases::each).map(match -> match.group(1) != null ? Basis.DRY_MATTER : Basis.AS_FED));
    }

    private static <T> Optional<T> only(Stream<T> values) {
        List<T> distinct = values.distinct().toList();
        return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
    }

    private boolean doubtsBarePrices() {
        return remarks.stream().anyMatch(remark -> Phrase.PRICE_PER_OTHER_MASS.in(remark.text()))
                || remarks.stream()
                        .limit(READ)
                        .flatMap(remark -> PriceUnit.within(headers.grammar().plain(remark.text())).stream())
                        .anyMatch(unit -> !unit.endsWith("/kg"));
    }
}
