package org.ration4j.io.internal.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.words.Vocabulary;

/** A value of a problem file that knows its line: a text, a list or a map. */
final class Node {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private static final Set<String> NAMING = Set.of(
            "name currency id groups feed group nutrient of per most least more than objective sheet table feeds prices matrix unit"
                    .split(" ", -1));

    /** What stands for {@code feeds} where a file has none. */
    static final Node ALL_OF_THE_HOST = collection("", 0, true, List.of(scalar("", 0, "host"), scalar("", 0, "all")));

    private final String file;
    private final int line;
    private final @Nullable String text;
    private final boolean isMap;
    private final boolean spellsNull;
    private final boolean isList;

    /** A list's items, or a map's keys and values in turn. */
    private final List<Node> children;

    private Node(
            String file,
            int line,
            @Nullable String text,
            boolean spellsNull,
            boolean isMap,
            boolean isList,
            List<Node> children) {
        this.spellsNull = spellsNull;
        this.isList = isList;
        this.file = file;
        this.line = line;
        this.text = text;
        this.isMap = isMap;
        this.children = children;
    }

    /** A null text is YAML's null. */
    static Node scalar(String file, int line, @Nullable String text) {
        return new Node(file, line, text, false, false, false, List.of());
    }

    /** {@code Null} or {@code NULL}: null, but where a name is expected it is that name, as format 1 has it. */
    static Node nullOrName(String file, int line, String text) {
        return new Node(file, line, text, true, false, false, List.of());
    }

    static Node collection(String file, int line, boolean isMap, List<Node> children) {
        Set<String> keys = new HashSet<>();
        for (int i = 0; isMap && i < children.size(); i += 2) {
            if (!keys.add(children.get(i).text())) {
                throw children.get(i)
                        .fault("the key " + Fault.quote(children.get(i).text()) + " stands twice; keep one");
            }
        }
        return new Node(file, line, null, false, isMap, !isMap, List.copyOf(children));
    }

    String place() {
        return line == 0 ? file : file + ", line " + line;
    }

    Fault fault(String problem) {
        return Fault.at(place(), problem);
    }

    /** Builds an API value, and gives its complaint this node's place. */
    <T> T make(Supplier<T> value) {
        try {
            return value.get();
        } catch (BadInput e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    boolean isText() {
        return text != null;
    }

    boolean isMap() {
        return isMap;
    }

    String text() {
        if (text == null) {
            throw fault("a single value is needed here, not " + (isMap ? "a map" : isNull() ? "nothing" : "a list"));
        }
        return text;
    }

    double number() {
        if (!NUMBER.matcher(text().strip()).matches()) {
            throw fault(Fault.quote(text()) + " is not a plain number; write one such as 12.5");
        }
        return Double.parseDouble(text().strip());
    }

    int wholeNumber() {
        if (number() != (int) number()) {
            throw fault(Fault.quote(text()) + " is not a whole number of a usual size");
        }
        return (int) number();
    }

    boolean isTrue() {
        return oneOf(Map.of("true", true, "false", false));
    }

    <T> T oneOf(Map<String, T> choices) {
        return choices.entrySet().stream()
                .filter(choice -> Vocabulary.key(choice.getKey()).equals(Vocabulary.key(text())))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> fault(Fault.quote(text()) + " is not known here; choose from "
                        + String.join(", ", new TreeSet<>(choices.keySet()))));
    }

    /** The constant whose {@link #word} this is. */
    <E extends Enum<E>> E oneOf(Class<E> type) {
        return oneOf(
                Arrays.stream(type.getEnumConstants()).collect(Collectors.toMap(Node::word, constant -> constant)));
    }

    /** How files spell a constant: LEAST_COST is least-cost. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<Node> list() {
        if (!isList) {
            throw fault("a list is needed here; write it as [a, b], or one item on each line after '- '");
        }
        return children;
    }

    /** A map's values by their keys' nodes, in order. */
    Map<Node, Node> entries() {
        if (!isMap) {
            throw fault("a map is needed here, such as {key: value}");
        }
        Map<Node, Node> entries = new LinkedHashMap<>();
        for (int i = 0; i < children.size(); i += 2) {
            entries.put(children.get(i), children.get(i + 1));
        }
        return entries;
    }

    /** This map, which may have only these keys. */
    Node with(String... keys) {
        List<String> known = List.of(keys);
        List<String> problems = entries().keySet().stream()
                .filter(key -> !known.contains(key.text()))
                .flatMap(key -> key
                        .fault("the key " + Fault.quote(key.text()) + " is not known here; "
                                + (NUMBER.matcher(key.text()).lookingAt()
                                        ? "write decimals with a point, as a comma ends the value"
                                        : "the nearest is '"
                                                + Words.nearest(key.text(), known)
                                                        .orElseThrow() + "'"))
                        .problems()
                        .stream())
                .toList();
        if (!problems.isEmpty()) {
            throw new Fault(problems);
        }
        return this;
    }

    /** The value of a key, unless it is absent or null. */
    Optional<Node> get(String key) {
        for (int i = 0; isMap && i < children.size(); i += 2) {
            if (key.equals(children.get(i).text)) {
                return Optional.of(children.get(i + 1))
                        .filter(value -> !value.isNull() || (value.spellsNull && NAMING.contains(key)));
            }
        }
        return Optional.empty();
    }

    boolean isNull() {
        return spellsNull || (text == null && !isMap && !isList);
    }

    Node require(String key) {
        return get(key).orElseThrow(() -> fault("the key '" + key + "' is missing; add it"));
    }

    /** Itself if it is one text, or else its items. */
    List<Node> oneOrMore() {
        return isText() ? List.of(this) : list();
    }

    /** Every key and value in it. */
    Stream<String> texts() {
        return text != null ? Stream.of(text) : children.stream().flatMap(Node::texts);
    }

    /** A copy with its text changed, or those of its map's values. */
    Node withTexts(UnaryOperator<String> change) {
        List<Node> changed = IntStream.range(0, children.size())
                .mapToObj(i ->
                        isMap && i % 2 == 0 ? children.get(i) : children.get(i).withTexts(change))
                .toList();
        return new Node(file, line, text == null ? null : change.apply(text), spellsNull, isMap, isList, changed);
    }

    /** The items under a key; none if it is absent. */
    List<Node> items(String key) {
        return get(key).map(Node::list).orElse(List.of());
    }

    /** A value, changed by a key if that is there. */
    <T> T apply(T value, String key, BiFunction<T, Node, T> change) {
        return get(key).map(node -> node.make(() -> change.apply(value, node))).orElse(value);
    }
}
