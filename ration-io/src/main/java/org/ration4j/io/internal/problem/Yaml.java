package org.ration4j.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.ration4j.io.internal.source.Cap;
import org.ration4j.io.internal.source.Encoded;
import org.ration4j.io.internal.source.Fault;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** YAML's events as {@link Node}s, within the limits. No tag makes anything but text. */
final class Yaml {
    /** The parser copies its window each time it reads on, so a small one makes long values slow. */
    private static final int WINDOW = 1 << 16;

    private record Anchored(Node node, long values) {}

    private final String file;
    private final Iterator<Event> events;
    private final Map<Anchor, Anchored> anchors = new HashMap<>();
    private long values;
    private int aliases;

    private Yaml(String file, Iterator<Event> events) {
        this.file = file;
        this.events = events;
    }

    static Node read(Encoded text, String file) {
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(WINDOW)
                .setCodePointLimit(Cap.PROBLEM_BYTES.most())
                .build();
        try {
            return new Yaml(file, new ParserImpl(settings, new StreamReader(settings, text.reader()))).document();
        } catch (Fault fault) {
            throw fault;
        } catch (MarkedYamlEngineException e) {
            throw Fault.at(
                    file
                            + e.getProblemMark()
                                    .map(mark -> ", line " + (mark.getLine() + 1))
                                    .orElse(""),
                    "this is not valid YAML: " + e.getProblem() + "; check the indentation, brackets and quotes");
        } catch (RuntimeException e) {
            // The parser has no one exception for damaged input.
            throw Fault.at(
                    file,
                    "this is not valid YAML (" + Fault.quote(String.valueOf(e.getMessage()))
                            + "); remove any control characters");
        }
    }

    private Node document() {
        Node root = null;
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent event) {
                Node node = node(event, 1);
                if (root != null && !node.isNull()) {
                    throw node.fault("a second document begins here; keep one problem in a file");
                }
                root = root == null ? node : root;
            }
        }
        if (root == null || !root.isMap()) {
            throw Fault.at(file, "this is no problem file; one has keys such as 'format: 1', 'feeds' and 'limits'");
        }
        return root;
    }

    private Node node(NodeEvent event, int depth) {
        // What is wrong with the file as a whole has no line.
        int line = depth == 1
                ? 0
                : event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
        long before = values++;
        Cap.NESTING.check(depth, file);
        if (event instanceof AliasEvent alias) {
            Cap.ALIASES.check(++aliases, file);
            Anchored anchored = anchors.get(alias.getAlias());
            if (anchored == null) {
                throw Fault.at(
                        file + ", line " + line,
                        "*" + alias.getAlias()
                                + " refers to nothing above it; put a text that starts with * in quotes");
            }
            values += anchored.values();
            Cap.VALUES.check(values, file);
            return anchored.node();
        }
        Cap.VALUES.check(values, file);
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar, line)
                : collection(event.getEventId() == Event.ID.MappingStart, line, depth);
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor, new Anchored(node, values - before)));
        return node;
    }

    private Node scalar(ScalarEvent scalar, int line) {
        String text = scalar.getValue();
        return scalar.isPlain() && text.matches("Null|NULL")
                ? Node.nullOrName(file, line, text)
                : Node.scalar(file, line, scalar.isPlain() && text.matches("|~|null") ? null : text);
    }

    private Node collection(boolean isMap, int line, int depth) {
        List<Node> children = new ArrayList<>();
        while (events.next() instanceof NodeEvent event) {
            children.add(node(event, depth + 1));
        }
        return Node.collection(file, line, isMap, children);
    }
}
