package org.ration4j.io.internal.problem;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Require;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Heap;
import org.ration4j.io.internal.table.PriceList;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.table.TableReader;
import org.ration4j.io.internal.table.locate.TableOptions;
import org.ration4j.io.internal.table.plausibility.Policy;
import org.ration4j.quantity.Unit;

/** The key {@code feeds} where it names a table or the host's feeds, with what it says of their prices and of which to take. */
final class TableKeys {
    private final Node root;
    private final Faults faults;
    private final Amounts amounts;
    private final Sources sources;
    private final NutrientKeys nutrients;

    private int tablesRead;
    private long cellsRead;
    private long feedsRead;

    TableKeys(Node root, Faults faults, Amounts amounts, Sources sources, NutrientKeys nutrients) {
        this.root = root;
        this.faults = faults;
        this.amounts = amounts;
        this.sources = sources;
        this.nutrients = nutrients;
    }

    /** With its prices in the file's currency. */
    Table read(Node node) {
        References named = new References(root, node);
        Table table = node.apply(
                source(node, named),
                "prices",
                (feeds, prices) -> isTable(prices) ? PriceList.priced(feeds, priceTable(prices, named)) : feeds);
        feedsRead += node.get("host").isPresent() ? 0 : table.feeds().size();
        Heap.checkFeeds(feedsRead, node.place());
        Map<String, Feed> feeds = inTheFilesCurrency(table, amounts.rate(node, table.currency()));
        Map<Node, Node> given = node.get("prices")
                .filter(prices -> !isTable(prices))
                .map(Node::entries)
                .orElse(Map.of());
        reprice(feeds, given, table);
        Map<Node, Node> waste = node.get("waste").map(Node::entries).orElse(Map.of());
        faults.each(
                waste.keySet(),
                name -> feeds.compute(
                        feed(name, table).name(),
                        (key, feed) -> requireNonNull(feed).toBuilder(key)
                                .waste(Amounts.plain(requireNonNull(waste.get(name)), Unit.ONE))
                                .build()));
        faults.each(node.get("matrix").map(Node::oneOrMore).orElse(List.of()), name -> feed(name, table));
        List<Feed> chosen = node.get("only")
                .map(only -> faults.each(
                        only.list(),
                        name -> requireNonNull(feeds.get(feed(name, table).name()))))
                .orElse(List.copyOf(feeds.values()));
        Set<String> pricedByTable = chosen.stream().map(Feed::name).collect(Collectors.toCollection(HashSet::new));
        given.keySet().forEach(name -> pricedByTable.remove(name.text()));
        Table whole = table.with(chosen, table.currency()).usingPricesOf(pricedByTable);
        return node.apply(whole, "limits", (it, used) -> used.isTrue() ? it : it.withoutLimits());
    }

    static boolean isTable(Node node) {
        return node.isText() || node.get("table").isPresent();
    }

    private Table source(Node node, References named) {
        if (node.get("host").isPresent()) {
            return fromHost(node.with("host", "prices", "waste", "add").require("host"));
        }
        return reader(
                        node.isMap()
                                ? node.with(
                                        "table",
                                        "sheet",
                                        "columns",
                                        "layout",
                                        "encoding",
                                        "prices",
                                        "only",
                                        "matrix",
                                        "limits",
                                        "waste",
                                        "add")
                                : node,
                        named)
                .feeds()
                .apply(Policy.LENIENT);
    }

    private Table priceTable(Node node, References named) {
        return reader(node.isMap() ? node.with("table", "sheet", "columns", "layout", "encoding") : node, named)
                .prices()
                .apply(Policy.LENIENT);
    }

    private static Map<String, Feed> inTheFilesCurrency(Table table, double rate) {
        Map<String, Feed> feeds = new LinkedHashMap<>();
        table.feeds()
                .forEach(feed -> feeds.put(
                        feed.name(),
                        feed.pricePerKg().isPresent()
                                ? feed.withPrice(feed.pricePerKg().getAsDouble() * rate)
                                : feed));
        return feeds;
    }

    private void reprice(Map<String, Feed> feeds, Map<Node, Node> prices, Table table) {
        faults.each(
                prices.keySet(),
                name -> feeds.compute(
                        feed(name, table).name(),
                        (key, feed) -> amounts.priced(
                                        requireNonNull(feed).toBuilder(key),
                                        Litres.of(feed, requireNonNull(prices.get(name))),
                                        feed.dryMatter())
                                .build()));
    }

    /** All the host's feeds, or those of these names or ids. */
    private Table fromHost(Node which) {
        List<Feed> all = sources.hostFeeds()
                .orElseThrow(() ->
                        which.fault("there are no feeds of a host here; name a 'table', or read this file withFeeds"));
        return Table.of(
                which.isText() && which.oneOf(Map.of("all", true))
                        ? all
                        : faults.each(
                                which.list(),
                                name -> all.stream()
                                        .filter(feed -> feed.name().equals(name.text()))
                                        .findFirst()
                                        .or(() -> all.stream()
                                                .filter(feed -> feed.id().equals(Optional.of(name.text())))
                                                .findFirst())
                                        .orElseGet(() -> feed(name, Table.of(all)))));
    }

    /** The feed that a name means, if it means just one. */
    static Feed feed(Node name, Table table) {
        if (table.source().namesakes().containsValue(name.text())) {
            throw name.fault("several feeds are named " + Fault.quote(name.text()) + "; say which: "
                    + Words.shortList(table.source().namesakes().entrySet().stream()
                            .filter(each -> each.getValue().equals(name.text()))
                            .map(each -> "'" + each.getKey() + "'")
                            .sorted()
                            .toList()));
        }
        return name.make(() -> Require.known(name.text(), table.feeds(), Feed::name, Feed::id, "feed"));
    }

    private TableReader reader(Node node, References named) {
        Node path = node.isMap() ? node.require("table") : node;
        Map<String, String> columns = new LinkedHashMap<>();
        node.get("columns")
                .map(Node::entries)
                .orElse(Map.of())
                .forEach((header, meaning) -> columns.put(header.text(), meaning(meaning)));
        TableOptions options = new TableOptions(
                texts(node, "sheet"),
                nutrients.basis(),
                columns,
                node.get("layout").map(layout -> layout.oneOf(Map.of("across", true, "down", false))),
                node.get("encoding").map(TableKeys::charset),
                new TableOptions.Names(
                        nutrients.vocabulary(),
                        amounts.currency(),
                        named.feeds(),
                        named.groups(),
                        Set.copyOf(texts(node, "matrix"))));
        Cap.TABLES.check(++tablesRead, path.text());
        try (InputStream in = sources.tables().open(path.text())) {
            TableReader reader = TableReader.of(Cap.TABLE_BYTES.read(in, path.text()), path.text(), options);
            cellsRead += reader.cells();
            Cap.CELLS.check(cellsRead, path.text());
            return reader;
        } catch (IOException e) {
            throw path.fault("the table " + Fault.quote(path.text()) + " cannot be read: " + e.getMessage());
        }
    }

    private static List<String> texts(Node node, String key) {
        return node.get(key).map(Node::oneOrMore).orElse(List.of()).stream()
                .map(Node::text)
                .toList();
    }

    private static String meaning(Node node) {
        return node.isText()
                ? node.text()
                : node.with("meaning", "unit").require("meaning").text()
                        + node.get("unit").map(unit -> " (" + unit.text() + ")").orElse("");
    }

    private static Charset charset(Node node) {
        try {
            return Charset.forName(node.text());
        } catch (IllegalArgumentException e) {
            throw node.fault(
                    Fault.quote(node.text()) + " is not a known encoding; write one such as UTF-8 or windows-1250");
        }
    }
}
