package org.ration4j.io.internal.problem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Require;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Tables;
import org.ration4j.io.internal.table.Spelling;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.table.TableOptions;
import org.ration4j.io.internal.table.TableParser;
import org.ration4j.io.internal.table.Vocabulary;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The keys {@code nutrients}, {@code basis} and {@code feeds}. */
final class FeedKeys {
    private final Faults faults;
    private final Amounts amounts;
    private final Tables tables;
    private final Optional<Basis> basis;
    private final Vocabulary vocabulary;
    private final Map<String, Nutrient> undeclared = new HashMap<>();
    private final Map<Node, Table> read = new HashMap<>();
    private int tablesRead;
    private long cellsRead;

    FeedKeys(Node root, Faults faults, Amounts amounts, Tables tables) {
        this.faults = faults;
        this.amounts = amounts;
        this.tables = tables;
        this.basis = root.get("basis")
                .map(node -> node.oneOf(
                        Map.of("dry-matter", Basis.DRY_MATTER, "DM", Basis.DRY_MATTER, "as-fed", Basis.AS_FED)));
        Map<Node, Node> declared = root.get("nutrients").map(Node::entries).orElse(Map.of());
        this.vocabulary = new Vocabulary(faults.each(
                declared.keySet(), name -> declare(name.text(), Objects.requireNonNull(declared.get(name)))));
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    private static Vocabulary.Declared declare(String name, Node node) {
        Spelling.Based written =
                Spelling.lastBasis((node.isMap() ? node.with("unit", "signed").require("unit") : node).text());
        Unit unit = Unit.parse(written.rest());
        Nutrient nutrient = unit.isQuotient() && !unit.equals(Unit.ONE)
                ? Vocabulary.nutrientFor(name, unit)
                : Nutrient.of(name, unit);
        boolean signed = node.get("signed")
                .map(Node::isTrue)
                .orElse(Vocabulary.USUAL
                        .nutrient(name)
                        .filter(Nutrient::isSigned)
                        .isPresent());
        return new Vocabulary.Declared(
                signed ? nutrient.signed() : nutrient,
                unit.isQuotient() ? unit : unit.per(Unit.KILOGRAM),
                written.basis());
    }

    /** The feeds under a key. Several periods may share them; they are read once. */
    Table feeds(Node node) {
        Table known = read.get(node);
        if (known == null) {
            known = node.isText() || node.isMap()
                    ? fromTable(node)
                    : new Table(faults.each(node.list(), this::listed), "", List.of(), Map.of());
            read.put(node, known);
        }
        return known;
    }

    private Feed listed(Node node) {
        node.with("name", "dry-matter", "price", "groups", "contents");
        Feed.Builder feed = Feed.builder(node.require("name").text());
        Optional<Quantity> dryMatter = node.get("dry-matter").map(share -> Amounts.plain(share, Unit.ONE));
        dryMatter.ifPresent(feed::dryMatter);
        node.get("price").ifPresent(price -> feed.pricePerKg(amounts.price(price, dryMatter)));
        node.get("groups")
                .ifPresent(groups ->
                        (groups.isText() ? List.of(groups) : groups.list()).forEach(group -> feed.group(group.text())));
        Map<Node, Node> contents = node.get("contents").map(Node::entries).orElse(Map.of());
        Set<String> given = new HashSet<>();
        faults.each(
                contents.keySet().stream()
                        .filter(name ->
                                !Objects.requireNonNull(contents.get(name)).isNull())
                        .toList(),
                name -> {
                    Content content = content(name.text(), Objects.requireNonNull(contents.get(name)));
                    Nutrient nutrient = nutrient(name.text(), content.mean().unit());
                    if (!given.add(nutrient.name())) {
                        throw name.fault(Fault.quote(name.text()) + " is " + nutrient
                                + ", which this feed already has; keep one");
                    }
                    return feed.content(nutrient, content);
                });
        return feed.build();
    }

    private Nutrient nutrient(String name, Unit unit) {
        return vocabulary
                .nutrient(name)
                .orElseGet(() -> undeclared.computeIfAbsent(
                        vocabulary.nameOf(name).orElse(name),
                        own -> unit.isQuotient() ? Vocabulary.nutrientFor(own, unit) : Nutrient.of(own, unit)));
    }

    private Content content(String nutrient, Node node) {
        if (!node.isMap()) {
            return certain(nutrient, node, basis);
        }
        Content mean = certain(nutrient, node.with("mean", "sd").require("mean"), basis);
        return node.apply(mean, "sd", (content, sd) -> {
            Content deviation = certain(nutrient, sd, Optional.of(mean.basis()));
            if (deviation.basis() != mean.basis()) {
                throw sd.fault("the standard deviation is on another basis than the mean; give both on the same");
            }
            return content.withStandardDeviation(deviation.mean());
        });
    }

    private Content certain(String nutrient, Node node, Optional<Basis> otherwise) {
        Amounts.Written written = Amounts.Written.of(node);
        Spelling.Based unit = Spelling.lastBasis(written.unit());
        Optional<Vocabulary.Declared> declared = vocabulary.declared(nutrient);
        Unit of = !unit.rest().isEmpty()
                ? Unit.parse(unit.rest())
                : declared.map(Vocabulary.Declared::content)
                        .or(() -> vocabulary
                                .nutrient(nutrient)
                                .or(() -> Optional.ofNullable(undeclared.get(nutrient)))
                                .filter(unused -> written.value() == 0)
                                .map(Nutrient::unit))
                        .orElseThrow(() -> node.fault("the " + nutrient + " content " + Fault.quote(node.text())
                                + " has no unit; write one, or declare it under 'nutrients'"));
        Basis on = unit.basis()
                .or(() -> declared.flatMap(Vocabulary.Declared::basis))
                .or(() -> otherwise)
                .or(() -> Optional.of(Basis.AS_FED).filter(unused -> written.value() == 0))
                .orElseThrow(() -> node.fault("the " + nutrient + " content " + Fault.quote(node.text())
                        + " names no basis; end it in 'DM' or 'as fed', or add"
                        + " 'basis: dry-matter' or 'basis: as-fed' to the file"));
        return Content.of(Quantity.of(written.value(), of), on);
    }

    private Table fromTable(Node node) {
        Table table = parser(
                        node.isMap()
                                ? node.with("table", "sheet", "columns", "layout", "encoding", "prices", "only")
                                : node)
                .feeds();
        table = node.apply(
                table,
                "prices",
                (feeds, prices) -> prices.isText() || prices.get("table").isPresent()
                        ? feeds.pricedBy(parser(
                                        prices.isMap()
                                                ? prices.with("table", "sheet", "columns", "layout", "encoding")
                                                : prices)
                                .prices())
                        : feeds);
        double rate = amounts.rate(node, table.currency());
        Map<String, Feed> feeds = new LinkedHashMap<>();
        table.feeds()
                .forEach(feed -> feeds.put(
                        feed.name(),
                        feed.pricePerKg().isPresent()
                                ? feed.withPrice(feed.pricePerKg().getAsDouble() * rate)
                                : feed));

        Table whole = table;
        Map<Node, Node> prices = node.get("prices")
                .filter(given -> !given.isText() && given.get("table").isEmpty())
                .map(Node::entries)
                .orElse(Map.of());
        faults.each(
                prices.keySet(),
                name -> feeds.compute(
                        feed(name, whole).name(),
                        (unused, feed) -> Objects.requireNonNull(feed)
                                .withPrice(amounts.price(Objects.requireNonNull(prices.get(name)), feed.dryMatter()))));
        List<Feed> chosen = node.get("only")
                .map(only -> faults.each(
                        only.list(),
                        name -> Objects.requireNonNull(
                                feeds.get(feed(name, whole).name()))))
                .orElse(List.copyOf(feeds.values()));
        return new Table(chosen, amounts.currency(), table.gaps(), table.namesakes());
    }

    /** The feed that a name means, if it means just one. */
    static Feed feed(Node name, Table table) {
        if (table.namesakes().containsValue(name.text())) {
            throw name.fault("several feeds are named " + Fault.quote(name.text()) + "; say which: "
                    + Words.shortList(table.namesakes().entrySet().stream()
                            .filter(each -> each.getValue().equals(name.text()))
                            .map(each -> "'" + each.getKey() + "'")
                            .sorted()
                            .toList()));
        }
        return name.make(() -> Require.known(name.text(), table.feeds(), Feed::name, "feed"));
    }

    private TableParser parser(Node node) {
        Node path = node.isMap() ? node.require("table") : node;
        Map<String, String> columns = new LinkedHashMap<>();
        node.get("columns")
                .map(Node::entries)
                .orElse(Map.of())
                .forEach((header, meaning) -> columns.put(header.text(), meaning(meaning)));
        TableOptions options = new TableOptions(
                node.get("sheet").map(Node::text),
                basis,
                columns,
                node.get("layout").map(layout -> layout.oneOf(Map.of("across", true, "down", false))),
                node.get("encoding").map(FeedKeys::charset),
                vocabulary);
        Cap.TABLES.check(++tablesRead, path.text());
        try (InputStream in = tables.open(path.text())) {
            TableParser parser = new TableParser(Cap.TABLE_BYTES.read(in, path.text()), path.text(), options);
            cellsRead += parser.cells();
            Cap.CELLS.check(cellsRead, path.text());
            return parser;
        } catch (IOException e) {
            throw path.fault("the table " + Fault.quote(path.text()) + " cannot be read: " + e.getMessage());
        }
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
