package org.ration4j.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.grid.Book;
import org.ration4j.io.internal.grid.Numeral;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.headers.Labelled;
import org.ration4j.io.internal.table.headers.Labeller;
import org.ration4j.io.internal.table.locate.Layout;
import org.ration4j.io.internal.table.locate.Locator;
import org.ration4j.io.internal.table.locate.TableOptions;
import org.ration4j.io.internal.table.plausibility.Policy;
import org.ration4j.io.internal.table.plausibility.Screened;
import org.ration4j.io.internal.table.plausibility.Screener;
import org.ration4j.io.internal.table.values.Figures;
import org.ration4j.io.internal.table.values.Reading;
import org.ration4j.io.internal.table.values.ValueReader;
import org.ration4j.io.internal.words.Headers;
import org.ration4j.io.internal.words.PriceUnit;

/**
 * From the bytes of a file to its feeds. Each of the four steps is a package, and makes one record of the one before.
 *
 * <pre>
 * Book -&gt; locate -&gt; Located -&gt; headers -&gt; Labelled -&gt; values -&gt; Figures -&gt; plausibility -&gt; Screened
 * </pre>
 *
 * <p>A table is read in one way for all callers. Only afterwards does a {@link Policy} say what becomes of doubtful figures.
 */
public final class TableReader {
    private final Book book;
    private final Locator locator;
    private final TableOptions options;

    private TableReader(Book book, TableOptions options) {
        this.book = book;
        this.locator = Locator.of(book, options);
        this.options = options;
    }

    /** Reads the cells; {@link #feeds} or {@link #prices} then says what they mean. */
    public static TableReader of(byte[] bytes, String file, TableOptions options) {
        Headers neutral = new Headers(options.vocabulary(), options.columns(), Set.of());
        Predicate<String> looksLikeData = text -> Numeral.of(text) != null
                || (!text.isEmpty()
                        && text.length() < 60
                        && !text.matches("(?s).*[;\t|].*")
                        && neutral.read(text).isRecognised());
        return new TableReader(Book.read(bytes, file, options.encoding(), looksLikeData), options);
    }

    /** The number of cells that were read. */
    public long cells() {
        return book.cells();
    }

    /** The feeds under either policy, priced from another table of the file if they have no prices. */
    public Function<Policy, Table> feeds() {
        Notes notes = new Notes();
        book.encodingNote().ifPresent(notes::add);
        Function<Policy, Table> feeds = read(locator.feeds(notes), notes);
        Notes ofPrices = new Notes();
        Optional<Function<Policy, Table>> prices =
                locator.pricesOfTheFeeds(ofPrices).map(layout -> read(layout, ofPrices));
        return prices.isEmpty()
                ? feeds
                : policy -> PriceList.priced(feeds.apply(policy), prices.get().apply(policy));
    }

    /** The first table that has prices, under either policy. */
    public Function<Policy, Table> prices() {
        Notes notes = new Notes();
        return read(locator.prices(notes), notes);
    }

    private Function<Policy, Table> read(Layout layout, Notes notes) {
        List<Labelled> labelled = layout.tables().stream()
                .map(table -> Labeller.label(table, locator.headers(), options, notes))
                .toList();
        List<Figures> figures = ValueReader.read(labelled, locator.headers(), options.names(), notes);
        List<Screened> screened =
                figures.stream().map(table -> Screener.screen(table, notes)).toList();
        String currency = currency(figures);
        List<String> sheets = layout.tables().stream()
                .map(table -> table.sheet().sheet())
                .distinct()
                .toList();
        return policy -> {
            Notes own = new Notes();
            List<Feed> feeds = screened.stream()
                    .flatMap(table -> table.feeds(policy, own).stream())
                    .toList();
            List<Reading> readings = screened.stream()
                    .flatMap(table -> table.readings(policy).stream())
                    .toList();
            return new Table(
                    feeds,
                    figures.stream()
                            .flatMap(table -> table.inclusions().stream())
                            .toList(),
                    currency,
                    Stream.concat(notes.toList().stream(), own.toList().stream())
                            .distinct()
                            .toList(),
                    new Table.Source(book.file(), sheets, readings, layout.namesakes()));
        };
    }

    private String currency(List<Figures> tables) {
        List<String> named = tables.stream()
                .flatMap(table -> table.currency().stream())
                .filter(currency -> !currency.isEmpty())
                .distinct()
                .toList();
        if (named.stream()
                .anyMatch(currency -> !PriceUnit.rate(currency, named.get(0)).equals(OptionalDouble.of(1)))) {
            throw Fault.at(book.file(), "its tables have prices in " + Words.list(named) + "; use one currency");
        }
        return named.isEmpty() ? "" : named.get(0);
    }
}
