package org.ration4j.io.internal.problem;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.table.Table;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The key {@code feeds}, and the feeds that a file lists itself. */
final class FeedKeys {
    private final Faults faults;
    private final Amounts amounts;
    private final NutrientKeys nutrients;
    private final TableKeys tables;
    private final Formulas formulas;
    private final Map<Node, Table> read = new HashMap<>();

    FeedKeys(Faults faults, Amounts amounts, NutrientKeys nutrients, TableKeys tables, Formulas formulas) {
        this.faults = faults;
        this.amounts = amounts;
        this.nutrients = nutrients;
        this.tables = tables;
        this.formulas = formulas;
    }

    /** Refuses too many tables or formulas under these keys before the first is read. */
    static void checkCaps(List<Node> keys, String place) {
        Cap.TABLES.check(keys.stream().distinct().filter(TableKeys::isTable).count(), place);
        Cap.FORMULAS.check(
                keys.stream()
                        .distinct()
                        .flatMap(node -> listedIn(node).stream())
                        .flatMap(feed -> feed.get("formula").stream())
                        .filter(Node::isText)
                        .map(Node::text)
                        .distinct()
                        .count(),
                place);
    }

    /** Feeds that only today's ration still has. */
    List<Feed> soldOut(Node list, Table offered) {
        return faults.each(list.list(), feed -> listed(feed, offered.nutrients()));
    }

    private static boolean isList(Node node) {
        return !node.isText() && !node.isMap();
    }

    private static List<Node> listedIn(Node node) {
        return isList(node) ? node.list() : node.items("add");
    }

    /** The feeds under a key. Several periods may share them; they are read once. */
    Table feeds(Node node) {
        Table known = read.get(node);
        if (known == null) {
            Table table = isList(node) ? Table.of(List.of()) : tables.read(node);
            List<Nutrient> ofTable = listedIn(node).isEmpty() ? List.of() : table.nutrients();
            List<Feed> all = Stream.concat(
                            table.feeds().stream(), faults.each(listedIn(node), feed -> listed(feed, ofTable)).stream())
                    .toList();
            known = table.with(all, amounts.currency());
            read.put(node, known);
        }
        return known;
    }

    /** A fault in one key leaves the feed standing, so that what refers to it gets no false error. */
    private Feed listed(Node node, List<Nutrient> ofTable) {
        faults.attempt(() -> node.with(
                "name",
                "id",
                "dry-matter",
                "price",
                "price-per",
                "quoted-per",
                "groups",
                "matrix",
                "waste",
                "contents",
                "formula",
                "made-of"));
        String name = node.require("name").text();
        Feed.Builder feed = node.get("formula")
                .map(path -> formulas.feed(name, path).toBuilder(name))
                .orElseGet(() -> Feed.builder(name));
        faults.read(node.get("id"), id -> feed.id(id.text()));
        boolean dryMatterRead =
                faults.read(node.get("dry-matter"), share -> feed.dryMatter(Amounts.plain(share, Unit.ONE)));
        Feed bare = feed.build();
        if (dryMatterRead) {
            faults.read(node.get("price").or(() -> node.get("price-per")), unused -> price(feed, bare, node));
        }
        faults.read(node.get("quoted-per"), mass -> feed.quotedPer(Amounts.plain(mass, Unit.KILOGRAM)));
        faults.read(node.get("waste"), share -> feed.waste(Amounts.plain(share, Unit.ONE)));
        faults.read(node.get("matrix"), matrix -> matrix.isTrue() ? feed.matrixValues() : feed);
        faults.each(node.get("groups").map(Node::oneOrMore).orElse(List.of()), group -> feed.group(group.text()));
        nutrients.addContents(
                feed,
                node.get("contents")
                        .map(contents -> Litres.of(bare, contents).entries())
                        .orElse(Map.of()),
                ofTable,
                Litres.isWater(bare));
        if (node.get("formula").isPresent() && node.get("made-of").isPresent()) {
            faults.add(
                    node.place() + ": the 'formula' says what " + Fault.quote(name) + " is made of; remove 'made-of'");
        }
        Map<Node, Node> parts = node.get("made-of").map(Node::entries).orElse(Map.of());
        faults.each(
                parts.keySet(),
                part -> feed.madeOf(part.text(), Amounts.plain(requireNonNull(parts.get(part)), Unit.ONE)));
        return feed.build();
    }

    /** Format 1 takes a bare price per kg even beside {@code quoted-per}, which only says how reports show it. */
    private Feed.Builder price(Feed.Builder feed, Feed bare, Node node) {
        Node price = Litres.of(bare, node.require("price"));
        Optional<Node> per = node.get("price-per");
        if (per.isPresent()) {
            if (Amounts.namesAMass(price)) {
                throw price.fault(
                        "the price " + Fault.quote(price.text()) + " names its mass already; remove 'price-per'");
            }
            Quantity mass = Amounts.plain(Litres.of(bare, per.get()), Unit.KILOGRAM);
            if (mass.base() != 1) {
                feed.quotedPer(mass);
            }
            return feed.pricePerKg(amounts.price(price, bare.dryMatter()) / mass.in(Unit.KILOGRAM));
        }
        node.get("quoted-per")
                .map(mass -> Amounts.plain(mass, Unit.KILOGRAM))
                .filter(mass -> mass.base() != 1
                        && !Amounts.namesAMass(price)
                        && Amounts.Written.of(price).value() != 0)
                .ifPresent(mass -> amounts.warnings()
                        .add(WarningCode.PRICE_PER_KG.of(List.of(price.text()), List.of(bare.name()), List.of(mass))));
        return amounts.priced(feed, price, bare.dryMatter());
    }
}
