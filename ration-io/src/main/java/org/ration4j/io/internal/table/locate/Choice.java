package org.ration4j.io.internal.table.locate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.grid.Book;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;

/** Among the tables of a file, picks those that hold its feeds and its prices. */
final class Choice {
    private static final Set<Meaning> FACTS =
            Set.of(Meaning.DRY_MATTER, Meaning.MOISTURE, Meaning.CONTENT, Meaning.VALUE);

    private final Book book;
    private final List<Region> all;
    private final List<String> sheets;
    private final Headers headers;
    private final Function<Region, Block> blocks;
    private final Map<Region, Topic> topics = new HashMap<>();

    /** The sheets are those that the user names. */
    Choice(Book book, List<Region> all, List<String> sheets, Headers headers, Function<Region, Block> blocks) {
        this.book = book;
        this.all = all;
        this.sheets = sheets;
        this.headers = headers;
        this.blocks = blocks;
    }

    /** The tables of the sheets that are named; else of the visible sheet of feeds with the most nutrients. */
    List<Region> feeds(Notes notes) {
        if (!sheets.isEmpty()) {
            return sheets.stream()
                    .map(this::sheet)
                    .distinct()
                    .flatMap(sheet -> ofSheet(sheet, notes).stream())
                    .toList();
        }
        List<Region> asked = asked();
        Sheet chosen = best(asked).view().sheet();
        List<String> rivals = asked.stream()
                .filter(region -> region.view().sheet() != chosen && hasFacts(region) && topic(region) == Topic.FEEDS)
                .map(region -> Fault.quote(region.view().sheet().name()))
                .distinct()
                .toList();
        noteOthers(chosen, false, notes);
        noteOthers(chosen, true, notes);
        if (!rivals.isEmpty()) {
            notes.add(Note.of(NoteCode.SHEET_ASSUMED, chosen.place(), chosen.name(), Words.shortList(rivals))
                    .on(Note.TABLE, Set.of()));
        }
        List<Region> tables = ofSheet(chosen, notes);
        if (tables.size() == 1 && topic(tables.get(0)) == Topic.REQUIREMENTS) {
            throw Fault.at(
                    tables.get(0).place().toString(),
                    "this looks like a table of what animals need, and not of feeds; if its rows are feeds, head their names 'Feed', or map that column to 'name'");
        }
        return tables;
    }

    private List<Region> asked() {
        List<Sheet> named = sheets.stream().map(this::sheet).toList();
        List<Region> asked = all.stream()
                .filter(region -> named.isEmpty()
                        ? !isHidden(region)
                        : named.contains(region.view().sheet()))
                .toList();
        return named.isEmpty() && asked.stream().noneMatch(region -> hasFacts(region) || hasPrices(region))
                ? all
                : asked;
    }

    private Region best(List<Region> regions) {
        Map<Region, Long> ranks = new HashMap<>();
        regions.forEach(region -> ranks.put(region, regions.size() == 1 ? 0 : rank(region)));
        return regions.stream()
                .reduce((a, b) -> requireNonNull(ranks.get(b)) > requireNonNull(ranks.get(a)) ? b : a)
                .orElseThrow(
                        () -> Fault.at(
                                book.file(),
                                "no headers with numbers under them were found; a table needs a row of headers such as 'Feed', 'DM (%)' and 'CP (% DM)', and a row for each feed"));
    }

    private long rank(Region region) {
        return switch (topic(region)) {
            case FEEDS -> 4 * region.count(headers, FACTS);
            case DOUBTFUL -> region.count(headers, FACTS);
            case REQUIREMENTS -> -1;
        };
    }

    private Topic topic(Region region) {
        return topics.computeIfAbsent(region, unused -> Topic.of(blocks.apply(region), headers));
    }

    private List<Region> ofSheet(Sheet sheet, Notes notes) {
        List<Region> own =
                all.stream().filter(region -> region.view().sheet() == sheet).toList();
        Region main = best(own);
        Predicate<Region> isNeeds = region -> !region.equals(main) && topic(region) == Topic.REQUIREMENTS;
        own.stream().filter(isNeeds).forEach(region -> notes.add(Note.of(NoteCode.REQUIREMENTS, region.place(), "")));
        return own.stream()
                .filter(region -> region.equals(main) || (hasFacts(region) && !isNeeds.test(region)))
                .toList();
    }

    private void noteOthers(Sheet sheet, boolean hidden, Notes notes) {
        List<String> others = all.stream()
                .filter(region -> region.view().sheet() != sheet
                        && isHidden(region) == hidden
                        && (hasFacts(region) || !hasPrices(region)))
                .map(region -> Fault.quote(region.view().sheet().name()))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            notes.add(Note.of(
                    hidden ? NoteCode.HIDDEN_SHEETS : NoteCode.OTHER_SHEETS,
                    sheet.place(),
                    "",
                    Words.shortList(others)));
        }
    }

    /** The one other table with prices, if the chosen ones have none. */
    Optional<Region> pricesFor(List<Region> chosen) {
        List<Region> priced = all.stream().filter(this::hasPrices).toList();
        List<Region> visible =
                priced.stream().filter(region -> !isHidden(region)).toList();
        List<Region> candidates = visible.isEmpty() ? priced : visible;
        return candidates.size() == 1 && chosen.stream().noneMatch(this::hasPrices)
                ? Optional.of(candidates.get(0))
                : Optional.empty();
    }

    /** The first table with prices. */
    Region prices() {
        return asked().stream()
                .filter(this::hasPrices)
                .findFirst()
                .orElseThrow(() -> Fault.at(
                        book.file(),
                        "no column of prices was found; head one such as 'Price (EUR/t)', or map it under 'columns'"));
    }

    private static boolean isHidden(Region region) {
        return region.view().sheet().isHidden();
    }

    private boolean hasFacts(Region region) {
        return region.count(headers, FACTS) > 0;
    }

    private boolean hasPrices(Region region) {
        return region.count(headers, Set.of(Meaning.PRICE)) > 0;
    }

    private Sheet sheet(String name) {
        return book.sheets().stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Fault.at(
                        book.file(),
                        "there is no sheet " + Fault.quote(name) + "; "
                                + (book.delimiter() != 0
                                        ? "a text file has none"
                                        : Words.suggest(
                                                name,
                                                book.sheets().stream()
                                                        .map(Sheet::name)
                                                        .toList()))));
    }
}
