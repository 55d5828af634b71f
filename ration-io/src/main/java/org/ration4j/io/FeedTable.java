package org.ration4j.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.io.internal.report.FeedListing;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Tables;
import org.ration4j.io.internal.table.Draft;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.table.TableReader;
import org.ration4j.io.internal.table.locate.TableOptions;
import org.ration4j.io.internal.table.plausibility.Policy;
import org.ration4j.problem.Limit;

/**
 * The feeds of a CSV, TSV, XLSX or XLS file, and notes on all that could not be used. Immutable.
 *
 * <pre>{@code
 * FeedTable table = FeedTable.reader().basis(Basis.DRY_MATTER).column("PB", "CP (%)").read(path);
 * }</pre>
 */
public final class FeedTable {
    private final Table table;

    private final Table lenient;
    private final TableOptions options;

    private FeedTable(Function<Policy, Table> read, TableOptions options) {
        this.table = read.apply(Policy.STRICT);
        this.lenient = read.apply(Policy.LENIENT);
        this.options = options;
    }

    /** A reader that takes the table as it finds it. */
    public static Reader reader() {
        return new Reader(List.of(), Optional.empty(), Map.of(), Optional.empty(), Optional.empty());
    }

    /** The feeds, in the table's order. A repeated name is numbered: "Hay (1)", "Hay (2)". */
    public List<Feed> feeds() {
        return table.feeds();
    }

    /** The limits of the columns for the least and the most of each feed. Add them to a problem to have them kept. */
    public List<Limit> limits() {
        return table.limits();
    }

    /** The currency that the prices name, as written; empty if they name none. Prices are per kg as fed. */
    public String currency() {
        return table.currency();
    }

    /**
     * What was not used and what was assumed, with many notes of one kind summed up. What was not used is unknown
     * in the feeds, so read these before letting missing contents count as zero.
     */
    public List<String> notes() {
        return table.sentences();
    }

    /** How the table was understood, as text of at most 100 columns. */
    public String toText() {
        return FeedListing.text(table, lenient);
    }

    /**
     * The {@code feeds} block of a problem file for this table, in YAML: each column with some of its values and what it
     * was taken for, or the best guess. Check the guesses once, and keep the block.
     */
    public String draft() {
        return Draft.of(table, options);
    }

    /** Writes how the table was understood as JSON in UTF-8, and leaves the stream open. */
    public void writeJson(OutputStream out) throws IOException {
        FeedListing.json(table, lenient, out);
    }

    /** Reads tables. Immutable: each method that takes a setting returns a changed copy. */
    public static final class Reader {
        private final List<String> sheet;
        private final Optional<Basis> basis;
        private final Map<String, String> columns;
        private final Optional<Boolean> across;
        private final Optional<Charset> encoding;

        private Reader(
                List<String> sheet,
                Optional<Basis> basis,
                Map<String, String> columns,
                Optional<Boolean> across,
                Optional<Charset> encoding) {
            this.sheet = sheet;
            this.basis = basis;
            this.columns = columns;
            this.across = across;
            this.encoding = encoding;
        }

        /** Reads this sheet, rather than the one with the most nutrients. */
        public Reader sheet(String name) {
            return sheets(List.of(name));
        }

        /** Reads these sheets as one table. */
        public Reader sheets(List<String> names) {
            return new Reader(List.copyOf(names), basis, columns, across, encoding);
        }

        /** Takes contents whose header names no basis on this one. */
        public Reader basis(Basis of) {
            return new Reader(sheet, Optional.of(of), columns, across, encoding);
        }

        /** Reads a header as if it said something else: "CP (% DM)", "DM (g/kg)", "price (EUR/t)", "name", "group" or "ignore". */
        public Reader column(String header, String meaning) {
            Map<String, String> more = new LinkedHashMap<>(columns);
            more.put(header, meaning);
            return new Reader(sheet, basis, more, across, encoding);
        }

        /** Says whether the feeds are the columns, rather than leaving that to be seen from the headers. */
        public Reader feedsAcross(boolean feedsAreColumns) {
            return new Reader(sheet, basis, columns, Optional.of(feedsAreColumns), encoding);
        }

        /** Reads a text file without a byte-order mark in this encoding. */
        public Reader encoding(Charset charset) {
            return new Reader(sheet, basis, columns, across, Optional.of(charset));
        }

        /**
         * Reads a file.
         *
         * @throws InputException if it holds no table that can be read safely, or passes a limit
         */
        public FeedTable read(Path file) throws IOException {
            try (InputStream in = Files.newInputStream(file)) {
                return read(in, file.toString());
            }
        }

        /** Reads a resource, named as for {@link Class#getResourceAsStream}. In a module, its package must be open. */
        public FeedTable read(Class<?> anchor, String resource) throws IOException {
            try (InputStream in = Tables.resource(anchor, resource)) {
                return read(in, resource);
            }
        }

        /** Reads a stream, and leaves it open. The name is for messages. */
        public FeedTable read(InputStream in, String name) throws IOException {
            try {
                TableOptions options =
                        new TableOptions(sheet, basis, columns, across, encoding, TableOptions.Names.NONE);
                return new FeedTable(
                        TableReader.of(Cap.TABLE_BYTES.read(in, name), name, options)
                                .feeds(),
                        options);
            } catch (Fault fault) {
                throw new InputException(fault);
            }
        }
    }
}
