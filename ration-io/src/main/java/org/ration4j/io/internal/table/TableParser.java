package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.grid.Book;
import org.ration4j.io.internal.grid.Sheet;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Place;
import org.ration4j.io.internal.words.PriceUnit;

/**
 * From the bytes of a file to its feeds, in four steps.
 *
 * <ol>
 *   <li>Find the table: {@link Finder} picks it, {@link TableHead} and {@link Rows} sort its lines, and {@link Frame}
 *       gives it one entry for each feed.
 *   <li>Name the columns: {@link Headers} reads them, {@link HeaderCompletion} completes them, {@link Columns} keeps the clear ones.
 *   <li>Read the values: {@link Values} has the numbers, {@link Facts} files the columns, and {@link FeedMaker} makes feeds of them.
 *   <li>Judge them: {@link Judging}.
 * </ol>
 */
public final class TableParser {
    private final Book book;
    private final TableOptions options;
    private final Headers headers;
    private final Set<Unusable> gaps = new LinkedHashSet<>();

    /** Reads the cells; {@link #feeds} or {@link #prices} then says what they mean. */
    public TableParser(byte[] bytes, String file, TableOptions options) {
        this.options = options;
        Headers neutral = new Headers(options, Set.of());
        this.book = Book.read(
                bytes,
                file,
                options.encoding(),
                text -> Numeral.of(text) != null
                        || (!text.isEmpty()
                                && text.length() < 60
                                && !text.matches("(?s).*[;\t|].*")
                                && neutral.read(text).isRecognised()));
        this.headers = new Headers(options, Finder.possibleHeaders(book));
        book.assumedEncoding().ifPresent(charset -> note(Note.of("not-unicode", Place.of(file), "", charset)));
    }

    /** The number of cells that were read. */
    public long cells() {
        return book.cells();
    }

    private void note(Note note) {
        add(Unusable.of(Unusable.TABLE, note));
    }

    private void add(Unusable gap) {
        gaps.add(gap);
        Cap.NOTES.check(gaps.size(), book.file());
    }

    /** The feeds, priced from another table of the file if they have no prices. */
    public Table feeds() {
        Finder finder = new Finder(book, options, headers);
        List<Region> chosen = finder.feeds(this::note);
        Optional<Region> prices = finder.pricesFor(chosen);
        Table table = read(chosen);
        return prices.map(region -> {
                    note(Note.of("prices-from", region.view().linePlace(region.header()), ""));
                    return table.with(table.feeds(), table.currency(), List.copyOf(gaps))
                            .pricedBy(onlyPrices(region));
                })
                .orElse(table);
    }

    /** The names and prices of the first table that has both. */
    public Table prices() {
        return onlyPrices(new Finder(book, options, headers).prices());
    }

    private Table onlyPrices(Region region) {
        gaps.clear();
        Table table = read(List.of(region));
        return table.with(
                table.feeds(),
                table.currency(),
                gaps.stream()
                        .filter(gap -> gap.subject().equals(Unusable.PRICE)
                                || Set.of("price-per-kg", "short-ton")
                                        .contains(gap.note().kind()))
                        .toList());
    }

    private Table read(List<Region> regions) {
        List<Frame> frames = frames(regions);
        Map<String, String> namesakes = numberNamesakes(frames);
        List<Feed> feeds = new ArrayList<>();
        Map<String, String> groups = new HashMap<>();
        List<String> currencies = new ArrayList<>();
        Table.Source source = new Table.Source(
                book.file(),
                regions.stream()
                        .map(region -> region.view().sheet().name())
                        .distinct()
                        .toList(),
                new ArrayList<>(),
                new ArrayList<>());
        for (Frame frame : frames) {
            Sheet sheet = frame.rows().heading().region().view().sheet();
            Remarks remarks = new Remarks(
                    frames.stream()
                            .map(Frame::rows)
                            .filter(rows -> rows.heading().region().view().sheet() == sheet)
                            .toList(),
                    headers);
            Columns columns =
                    new Columns(frame, headers, options, remarks, basis(frame, remarks), book.delimiter(), this::add);
            FeedMaker maker = new FeedMaker(frame.names(), columns, headers.lexicon(), options, groups, this::add);
            Judging judging =
                    new Judging(maker, frame.names().size(), options.problem().isPresent(), gaps::add);
            feeds.addAll(judging.feeds());
            columns.readings().forEach(reading -> source.readings().add(judging.judged(reading)));
            source.assumptions().addAll(columns.assumptions());
            maker.prices().currency().ifPresent(currencies::add);
        }
        if (currencies.stream()
                .anyMatch(
                        currency -> !PriceUnit.rate(currency, currencies.get(0)).equals(OptionalDouble.of(1)))) {
            throw Fault.at(
                    book.file(),
                    "its tables have prices in "
                            + Words.list(currencies.stream().distinct().toList()) + "; use one currency");
        }
        return new Table(
                List.copyOf(feeds),
                currencies.stream()
                        .filter(currency -> !currency.isEmpty())
                        .findFirst()
                        .orElse(""),
                List.copyOf(gaps),
                namesakes,
                source);
    }

    private List<Frame> frames(List<Region> regions) {
        List<Rows> tables = regions.stream()
                .map(region -> new Rows(new TableHead(region, headers), headers, options, this::add))
                .filter(rows -> !rows.lines().isEmpty())
                .toList();
        if (tables.isEmpty()) {
            throw Fault.at(
                    regions.get(0).view().linePlace(regions.get(0).header()).toString(),
                    "this is no feed table, as these headers have no feeds' names with figures under them; add a column 'Feed' with a name in each row");
        }
        List<Alignment> ofText = book.delimiter() == 0
                ? List.of()
                : tables.stream().map(Alignment::new).toList();
        ofText.stream().flatMap(Alignment::tooShort).forEach(this::note);
        List<String> misaligned = ofText.stream()
                .flatMap(rows -> rows.tooLong(book.delimiter()))
                .limit(Cap.NOTES.most())
                .toList();
        if (!misaligned.isEmpty()) {
            throw new Fault(misaligned);
        }
        tables.forEach(this::noteHidden);
        return tables.stream()
                .map(rows -> new Frame(rows, headers, options::refersTo, this::add))
                .toList();
    }

    private void noteHidden(Rows rows) {
        View view = rows.heading().region().view();
        List<Rows.Line> hidden = rows.lines().stream()
                .filter(line -> view.isHidden(line.index()))
                .toList();
        if (!hidden.isEmpty()) {
            note(Note.of(
                    "hidden-rows",
                    view.linePlace(hidden.get(0).index()),
                    "",
                    Words.shortList(hidden.stream()
                            .map(line -> Fault.quote(line.feed()))
                            .toList())));
        }
    }

    /** Numbers the names that repeat, and returns for each new name the old one. */
    private Map<String, String> numberNamesakes(List<Frame> frames) {
        Map<String, Long> counts = frames.stream()
                .flatMap(frame -> frame.names().stream())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, List<String>> numbered = new LinkedHashMap<>();
        Map<String, String> namesakes = new HashMap<>();
        for (Frame frame : frames) {
            frame.names().replaceAll(name -> {
                if (counts.getOrDefault(name, 0L) == 1) {
                    return name;
                }
                List<String> given = numbered.computeIfAbsent(name, unused -> new ArrayList<>());
                String free = IntStream.iterate(given.size() + 1, n -> n + 1)
                        .mapToObj(n -> name + " (" + n + ")")
                        .filter(other -> !counts.containsKey(other) && !namesakes.containsKey(other))
                        .findFirst()
                        .orElseThrow();
                given.add(Fault.quote(free));
                namesakes.put(free, name);
                return free;
            });
        }
        Place place = frames.get(0).rows().heading().region().view().sheet().place();
        numbered.forEach(
                (name, given) -> note(Note.of("namesakes", place, name, given.size(), Words.shortList(given))));
        return namesakes;
    }

    /** The basis of contents that name none: the user's or the table's, which must not contradict each other. */
    private Optional<Basis> basis(Frame frame, Remarks remarks) {
        Place sheet = frame.rows().heading().region().view().sheet().place();
        Optional<Basis> stated = remarks.basis();
        Optional<Basis> any = stated.or(remarks::basisOfUnits);
        if (any.isPresent()
                && frame.fields().stream()
                        .anyMatch(field -> frame.rows().names().meaning(field.source()) == Header.Meaning.CONTENT
                                && field.header(headers).lacksBasis())) {
            boolean asFed = any.get() == Basis.AS_FED;
            if (stated.isPresent() && options.basis().isPresent() && !stated.equals(options.basis())) {
                throw Fault.at(
                        sheet.toString(),
                        "the table states that its contents are " + (asFed ? "as fed" : "of dry matter")
                                + ", but the other basis is given; correct one, or name the basis in each header");
            }
            note(Note.of(asFed ? "states-as-fed" : "states-dry-matter", sheet, ""));
        }
        return options.basis().or(() -> stated);
    }
}
