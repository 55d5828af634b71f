package org.ration4j.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.grid.Book;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Header.Meaning;

/** Finds the tables of a file, and picks those that hold its feeds and its prices. */
final class Finder {
    private static final Set<Meaning> FACTS =
            Set.of(Meaning.DRY_MATTER, Meaning.MOISTURE, Meaning.CONTENT, Meaning.VALUE);

    private final Book book;
    private final TableOptions options;
    private final Headers headers;
    private final List<Region> all;

    Finder(Book book, TableOptions options, Headers headers) {
        this.book = book;
        this.options = options;
        this.headers = headers;
        this.all = book.sheets().stream()
                .flatMap(sheet -> Region.in(sheet, headers, options.across()).stream())
                .toList();
        checkMappings();
    }

    /** The texts at the top and at the left of each sheet, where headers stand. */
    static Set<String> possibleHeaders(Book book) {
        Set<String> texts = new HashSet<>();
        for (Sheet sheet : book.sheets()) {
            for (View view : List.of(new View(sheet, false), new View(sheet, true))) {
                IntStream.range(0, view.lines())
                        .mapToObj(line -> view.filled(line, 0, Math.min(200, view.fields()))
                                .map(Cell::text)
                                .filter(text -> text.length() < 80 && Numeral.of(text) == null)
                                .toList())
                        .limit(30)
                        .filter(words -> words.size() > 1)
                        .limit(view.across() ? 1 : 4)
                        .forEach(texts::addAll);
            }
        }
        return texts;
    }

    /** The tables of the sheets that are named; else of the visible sheet with the most nutrients that is no recipe. */
    List<Region> feeds(Consumer<Note> notes) {
        List<Region> asked = asked();
        List<Region> chosen = new ArrayList<>();
        if (options.sheets().isEmpty()) {
            chosen.addAll(ofSheet(best(asked).view().sheet()));
            noteOthers(chosen.get(0).view().sheet(), notes);
        } else {
            options.sheets().stream().map(this::sheet).distinct().forEach(sheet -> chosen.addAll(ofSheet(sheet)));
        }
        return chosen;
    }

    private List<Region> asked() {
        List<Sheet> named = options.sheets().stream().map(this::sheet).toList();
        List<Region> asked = all.stream()
                .filter(region -> named.isEmpty()
                        ? !region.view().sheet().isHidden()
                        : named.contains(region.view().sheet()))
                .toList();
        boolean onlyHiddenHaveFacts = named.isEmpty()
                && asked.stream().allMatch(region -> region.count(headers, FACTS) == 0 && !hasPrices(region));
        return onlyHiddenHaveFacts ? all : asked;
    }

    private Region best(List<Region> regions) {
        Map<Region, Long> ranks = new HashMap<>();
        regions.forEach(region -> ranks.put(region, rank(region, regions.size() > 1)));
        return regions.stream()
                .reduce((a, b) -> requireNonNull(ranks.get(b)) > requireNonNull(ranks.get(a)) ? b : a)
                .orElseThrow(
                        () -> Fault.at(
                                book.file(),
                                "no headers with numbers under them were found; a table needs a row of headers such as 'Feed', 'DM (%)' and 'CP (% DM)', and a row for each feed"));
    }

    private long rank(Region region, boolean hasRivals) {
        boolean recipe = hasRivals
                && new Recipe(new Rows(new TableHead(region, headers), headers, options, gap -> {}), headers).isOne();
        return region.count(headers, FACTS) * (recipe ? 1 : 4);
    }

    private List<Region> ofSheet(Sheet sheet) {
        List<Region> own =
                all.stream().filter(region -> region.view().sheet() == sheet).toList();
        Region main = best(own);
        return own.stream()
                .filter(region -> region.equals(main) || region.count(headers, FACTS) > 0)
                .toList();
    }

    private void noteOthers(Sheet sheet, Consumer<Note> notes) {
        for (boolean hidden : new boolean[] {false, true}) {
            List<String> others = all.stream()
                    .filter(region -> region.view().sheet() != sheet
                            && region.view().sheet().isHidden() == hidden)
                    .filter(region -> region.count(headers, FACTS) > 0 || !hasPrices(region))
                    .map(region -> Fault.quote(region.view().sheet().name()))
                    .distinct()
                    .toList();
            if (!others.isEmpty()) {
                notes.accept(
                        Note.of(hidden ? "hidden-sheets" : "other-sheets", sheet.place(), "", Words.shortList(others)));
            }
        }
    }

    /** The one other table with prices, if the chosen ones have none. */
    Optional<Region> pricesFor(List<Region> chosen) {
        List<Region> priced = all.stream()
                .filter(region -> !chosen.contains(region) && hasPrices(region))
                .toList();
        List<Region> visible = priced.stream()
                .filter(region -> !region.view().sheet().isHidden())
                .toList();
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

    /** Every header that the user has mapped must be there: a mapping that does nothing is a slip. */
    private void checkMappings() {
        if (options.columns().isEmpty()) {
            return;
        }
        List<String> found = all.stream()
                .flatMap(this::titles)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        Set<String> keys = found.stream().map(Headers::mappingKey).collect(Collectors.toSet());
        List<String> unknown = options.columns().keySet().stream()
                .filter(header -> !keys.contains(Headers.mappingKey(header)))
                .map(header -> book.file() + ": there is no header " + Fault.quote(header) + " to map; "
                        + Words.suggest(header, found))
                .toList();
        if (!unknown.isEmpty()) {
            throw new Fault(unknown);
        }
    }

    /** In a long table, the names in its column of nutrients are headers too. */
    private Stream<String> titles(Region region) {
        TableHead heading = new TableHead(region, headers);
        return IntStream.range(region.from(), region.to())
                .boxed()
                .flatMap(field -> Stream.concat(
                        Stream.of(heading.title(field)),
                        headers.read(heading.title(field)).meaning() == Meaning.NUTRIENT
                                ? IntStream.range(heading.body(), region.end())
                                        .mapToObj(line ->
                                                region.view().cell(line, field).text())
                                : Stream.empty()));
    }
}
