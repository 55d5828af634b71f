package org.ration4j.io.internal.table.locate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.grid.Book;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.words.Header.Meaning;
import org.ration4j.io.internal.words.Headers;

/**
 * Step 1: from the cells of a file to a {@link Layout}. {@link Regions} finds the tables, and {@link Choice} picks among them. Each
 * then goes through {@link HeadReader}, {@link RoleFinder}, {@link LineSorter} and {@link Pivot}.
 */
public final class Locator {
    private final Book book;
    private final TableOptions options;
    private final Headers headers;
    private final Choice choice;
    private final Map<Region, Block> blocks = new HashMap<>();

    private Locator(Book book, TableOptions options, Headers headers, List<Region> regions) {
        this.book = book;
        this.options = options;
        this.headers = headers;
        this.choice = new Choice(book, regions, options.sheets(), headers, this::block);
    }

    /** Finds the tables of a file. */
    public static Locator of(Book book, TableOptions options) {
        Headers headers = new Headers(options.vocabulary(), options.columns(), Regions.possibleHeaders(book));
        List<Region> regions = book.sheets().stream()
                .flatMap(sheet -> new Regions(headers).in(sheet, options.across()).stream())
                .toList();
        Locator locator = new Locator(book, options, headers, regions);
        locator.checkMappings(regions);
        return locator;
    }

    /** What headers mean in this file's language. */
    public Headers headers() {
        return headers;
    }

    /** The tables of feeds. */
    public Layout feeds(Notes notes) {
        return layout(choice.feeds(notes), notes);
    }

    /** The file's one other table of prices, if those of the feeds have none. */
    public Optional<Layout> pricesOfTheFeeds(Notes notes) {
        return choice.pricesFor(choice.feeds(new Notes())).map(region -> {
            notes.add(Note.of(NoteCode.PRICES_FROM, region.place(), ""));
            return layout(List.of(region), notes);
        });
    }

    /** The first table with prices. */
    public Layout prices(Notes notes) {
        return layout(List.of(choice.prices()), notes);
    }

    private Block block(Region region) {
        return blocks.computeIfAbsent(
                region,
                unused -> LineSorter.sort(
                        RoleFinder.find(HeadReader.read(region, headers), headers),
                        headers.lexicon(),
                        options.names()));
    }

    private Layout layout(List<Region> regions, Notes notes) {
        regions.forEach(region -> block(region).notes().forEach(notes::add));
        List<Block> tables = regions.stream()
                .map(this::block)
                .filter(table -> !table.lines().isEmpty())
                .toList();
        if (tables.isEmpty()) {
            throw Fault.at(
                    regions.get(0).place().toString(),
                    "this is no feed table, as these headers have no feeds' names with figures under them; add a column 'Feed' with a name in each row");
        }
        if (book.delimiter() != 0) {
            Alignment.check(tables, book.delimiter(), notes);
        }
        tables.forEach(table -> noteHidden(table, notes));
        Map<Sheet, Remarks> remarks = tables.stream()
                .collect(Collectors.groupingBy(
                        Block::sheet,
                        Collectors.collectingAndThen(Collectors.toList(), own -> RemarkReader.read(own, headers))));
        return Layout.numbered(
                tables.stream()
                        .map(table -> Pivot.of(
                                table,
                                requireNonNull(remarks.get(table.sheet())),
                                book.delimiter(),
                                headers,
                                options.names().feeds(),
                                notes))
                        .toList(),
                notes);
    }

    private static void noteHidden(Block table, Notes notes) {
        List<Block.Line> hidden = table.lines().stream()
                .filter(line -> table.view().isHidden(line.index()))
                .toList();
        if (!hidden.isEmpty()) {
            notes.add(Note.of(
                    NoteCode.HIDDEN_ROWS,
                    table.view().linePlace(hidden.get(0).index()),
                    "",
                    Words.shortList(hidden.stream()
                            .map(line -> Fault.quote(line.feed()))
                            .toList())));
        }
    }

    /** Every header that the user has mapped must be there: a mapping that does nothing is a slip. */
    private void checkMappings(List<Region> regions) {
        if (options.columns().isEmpty()) {
            return;
        }
        List<String> found = regions.stream()
                .flatMap(region -> titles(block(region).roles()))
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
    private static Stream<String> titles(Roles roles) {
        return Stream.concat(
                roles.head().headings().stream().map(Heading::title),
                roles.head().bodyLines().mapToObj(line -> roles.text(line, Meaning.NUTRIENT)));
    }
}
