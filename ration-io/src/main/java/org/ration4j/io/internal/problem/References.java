package org.ration4j.io.internal.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The feeds and groups of one table that a problem file refers to. They are taken only from where a feed or group can be
 * named, so that a limit called "Total" makes no feed of a table's row of totals. What is malformed is passed over here, and
 * reported where it is read.
 */
final class References {
    private static final List<String> RULES = List.of("limits", "goals", "preferences", "objective");
    private static final List<String> MEASURES = List.of("of", "per", "most", "least", "sum");

    private final Set<String> feeds = new HashSet<>();
    private final Set<String> groups = new HashSet<>();

    /** The table is a value of the key {@code feeds}, at the file's top level or in some periods. */
    References(Node root, Node table) {
        Stream.of("only", "matrix").flatMap(key -> items(table.get(key))).forEach(name -> add(feeds, name));
        addKeys(table.get("prices").filter(prices -> !TableKeys.isTable(prices)));
        addKeys(root.get("stocks"));
        addRules(root);
        items(root.get("periods"))
                .filter(period ->
                        period.get("feeds").or(() -> root.get("feeds")).equals(Optional.of(table)))
                .forEach(this::addRules);
        items(table.get("add"))
                .flatMap(feed -> feed.get("name").filter(Node::isText).stream())
                .forEach(name -> feeds.remove(name.text()));
    }

    Set<String> feeds() {
        return feeds;
    }

    Set<String> groups() {
        return groups;
    }

    private void addRules(Node owner) {
        RULES.stream().flatMap(key -> items(owner.get(key))).forEach(this::addMeasures);
        addKeys(owner.get("ration"));
        addKeys(owner.get("near").flatMap(near -> near.get("ration")));
    }

    private void addMeasures(Node node) {
        node.get("feed").ifPresent(name -> add(feeds, name));
        node.get("group").ifPresent(name -> add(groups, name));
        MEASURES.stream().flatMap(key -> items(node.get(key))).forEach(this::addMeasures);
    }

    private void addKeys(Optional<Node> byFeed) {
        byFeed.filter(Node::isMap).ifPresent(map -> map.entries().keySet().forEach(name -> add(feeds, name)));
    }

    private static void add(Set<String> names, Node name) {
        if (name.isText()) {
            names.add(name.text());
        }
    }

    /** A list's items, or else the value itself. */
    private static Stream<Node> items(Optional<Node> value) {
        return value.stream().flatMap(node -> node.isText() || node.isMap() ? Stream.of(node) : node.list().stream());
    }
}
