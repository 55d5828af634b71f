package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.grid.Book;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Header.Meaning;

/** From the bytes of a file to its feeds: picks the sheet and its tables, and joins prices that stand in another. */
public final class TableParser {
    private static final Set<Meaning> FACTS = Set.of(Meaning.DRY_MATTER, Meaning.MOISTURE, Meaning.CONTENT);

    private final Book book;
    private final TableOptions options;
    private final Headers headers;
    private final List<Gap> gaps = new ArrayList<>();

    /** Reads the cells; {@link #feeds} or {@link #prices} then says what they mean. */
    public TableParser(byte[] bytes, String file, TableOptions options) {
        this.options = options;
        this.headers = new Headers(options.vocabulary(), options.columns());
        this.book = Book.read(
                bytes,
                file,
                options.encoding(),
                text -> Numeral.of(text) != null
                        || (!text.isEmpty()
                                && text.length() < 60
                                && !text.matches("(?s).*[;\t|].*")
                                && headers.read(text).isRecognised()));
        book.notes().forEach(this::note);
    }

    /** The number of cells that were read. */
    public long cells() {
        return book.cells();
    }

    private void note(String message) {
        add(new Gap("", "", message));
    }

    private void add(Gap gap) {
        Cap.NOTES.check(gaps.size() + 1L, book.file());
        gaps.add(gap);
    }

    /** The feeds of the sheet with the most nutrients, priced from another table of the file if they have no prices. */
    public Table feeds() {
        List<Region> all = regions(book.sheets());
        checkMappings(all);
        List<Region> asked =
                options.sheet().map(name -> regions(List.of(sheet(name)))).orElse(all);
        Region main = asked.stream()
                .reduce((a, b) -> b.count(headers, FACTS) > a.count(headers, FACTS) ? b : a)
                .orElseThrow(this::noTable);
        Sheet sheet = main.view().sheet();
        List<Region> chosen = asked.stream()
                .filter(region ->
                        region.equals(main) || (region.view().sheet() == sheet && region.count(headers, FACTS) > 0))
                .toList();
        List<String> others = asked.stream()
                .filter(region -> region.view().sheet() != sheet && region.count(headers, FACTS) > 0)
                .map(region -> Fault.quote(region.view().sheet().name()))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            note(sheet.place() + ": the feeds are taken from this sheet, not from " + Words.shortList(others)
                    + "; name a sheet to choose another.");
        }
        Table table = read(chosen);
        List<Region> priced = all.stream()
                .filter(region -> !chosen.contains(region) && hasPrices(region))
                .toList();
        if (chosen.stream().noneMatch(this::hasPrices) && priced.size() == 1) {
            note(priced.get(0).view().linePlace(priced.get(0).header()) + ": the prices are taken from this table.");

            return new Table(table.feeds(), table.currency(), List.copyOf(gaps), table.namesakes())
                    .pricedBy(onlyPrices(priced.get(0)));
        }
        return table;
    }

    /** The names and prices of the first table that has both. */
    public Table prices() {
        List<Region> asked =
                regions(options.sheet().map(name -> List.of(sheet(name))).orElse(book.sheets()));
        checkMappings(asked);
        Region region = asked.stream()
                .filter(this::hasPrices)
                .findFirst()
                .orElseThrow(() -> Fault.at(
                        book.file(),
                        "no column of prices was found; head one such as 'Price (EUR/t)', or map it under 'columns'"));
        return onlyPrices(region);
    }

    private Table onlyPrices(Region region) {
        int before = gaps.size();
        Table table = read(List.of(region));
        List<Gap> own = gaps.subList(before, gaps.size()).stream()
                .filter(gap -> gap.subject().equals(Gap.PRICE) || gap.message().contains("per kg as fed"))
                .toList();
        return new Table(table.feeds(), table.currency(), own, table.namesakes());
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

    private List<Region> regions(List<Sheet> sheets) {
        return sheets.stream()
                .flatMap(sheet -> Region.in(sheet, headers, options.across()).stream())
                .toList();
    }

    private Fault noTable() {
        return Fault.at(
                book.file(),
                "no headers with numbers under them were found; a table needs a row of headers such as 'Feed', 'DM (%)' and 'CP (% DM)', and a row for each feed");
    }

    private Table read(List<Region> regions) {
        List<Lines> tables = regions.stream()
                .map(region -> new Lines(region, headers, this::add))
                .filter(lines -> !lines.feeds().isEmpty())
                .toList();
        if (tables.isEmpty()) {
            throw Fault.at(
                    regions.get(0).view().linePlace(regions.get(0).header()),
                    "these headers have no feeds' names under them; add a column 'Feed' with a name in each row");
        }
        List<Lines> ofText = book.delimiter() == 0 ? List.of() : tables;
        ofText.stream().flatMap(Lines::tooShort).forEach(this::note);
        List<String> misaligned = ofText.stream()
                .flatMap(lines -> lines.tooLong(book.delimiter()))
                .limit(Cap.NOTES.most())
                .toList();
        if (!misaligned.isEmpty()) {
            throw new Fault(misaligned);
        }
        Map<String, String> namesakes = new HashMap<>();
        Iterator<String> names = distinctNames(tables, namesakes).iterator();
        List<Feed> feeds = new ArrayList<>();
        Map<String, String> groups = new HashMap<>();
        Set<String> currencies = new LinkedHashSet<>();
        Remarks remarks = new Remarks(tables);
        Optional<Basis> basis = basis(tables, remarks.basis());
        for (Lines lines : tables) {
            Columns columns = new Columns(
                    lines, headers, options, basis, remarks.doubtsBarePrices(), book.delimiter(), this::add);
            Feeds made = new Feeds(lines, columns, options.vocabulary(), groups, this::add);
            feeds.addAll(made.named(
                    Stream.generate(names::next).limit(lines.feeds().size()).toList()));
            made.priceUnit().ifPresent(unit -> currencies.add(unit.currency()));
        }
        if (currencies.size() > 1) {
            throw Fault.at(
                    book.file(),
                    "its tables have prices in " + Words.list(List.copyOf(currencies)) + "; use one currency");
        }
        return new Table(List.copyOf(feeds), String.join("", currencies), List.copyOf(gaps), namesakes);
    }

    /** Every header that the user has mapped must be there: a mapping that does nothing is a slip. */
    private void checkMappings(List<Region> regions) {
        List<String> found = regions.stream()
                .flatMap(region -> IntStream.range(region.from(), region.to()).mapToObj(region::text))
                .filter(text -> !text.isEmpty())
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

    private List<String> distinctNames(List<Lines> tables, Map<String, String> namesakes) {
        List<String> names = new ArrayList<>(tables.stream()
                .flatMap(lines -> lines.feeds().stream().map(lines::name))
                .toList());
        Map<String, List<Integer>> positions = new LinkedHashMap<>();
        IntStream.range(0, names.size())
                .forEach(i -> positions
                        .computeIfAbsent(names.get(i), unused -> new ArrayList<>())
                        .add(i));
        Set<String> taken = new HashSet<>(names);
        positions.forEach((name, at) -> {
            if (at.size() > 1) {
                Iterator<String> free = IntStream.iterate(1, n -> n + 1)
                        .mapToObj(n -> name + " (" + n + ")")
                        .filter(taken::add)
                        .iterator();
                at.forEach(i -> names.set(i, free.next()));
                at.forEach(i -> namesakes.put(names.get(i), name));
                note(tables.get(0).region().view().sheet().place() + ": " + at.size() + " feeds are named "
                        + Fault.quote(name) + "; in their order they are now "
                        + Words.shortList(
                                at.stream().map(i -> "'" + names.get(i) + "'").toList()) + ".");
            }
        });
        return names;
    }

    /** The basis of contents that name none: the user's or the table's, which must not contradict each other. */
    private Optional<Basis> basis(List<Lines> tables, Optional<Basis> stated) {
        boolean needed = tables.stream()
                .anyMatch(lines -> IntStream.range(
                                lines.region().from(), lines.region().to())
                        .mapToObj(field -> headers.read(lines.region().text(field), lines.units(field)))
                        .anyMatch(header -> header.meaning() == Meaning.CONTENT
                                && header.basis().isEmpty()
                                && header.shareOf().isEmpty()));
        stated.filter(unused -> needed).ifPresent(basis -> {
            String says = tables.get(0).region().view().sheet().place() + ": the table states that its contents are "
                    + (basis == Basis.AS_FED ? "as fed" : "of dry matter");
            if (options.basis().isPresent() && options.basis().get() != basis) {
                throw new Fault(List.of(
                        says + ", but the other basis is given; correct one, or name the basis in each header"));
            }
            note(says + ", and they are taken so.");
        });
        return options.basis().or(() -> stated);
    }
}
