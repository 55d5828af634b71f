package org.ration4j.io.internal.problem;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Fields, lists, texts, numbers, quantities and constants as YAML, with one feed, limit or goal on each line. */
final class YamlText {
    private YamlText() {}

    static String of(Fields root) {
        DumpSettings settings = DumpSettings.builder()
                .setSplitLines(false)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        Text text = new Text();
        new Dump(settings).dumpNode(block(root), text);
        return text.toString();
    }

    private static final class Text extends StringWriter implements StreamDataWriter {}

    private static MappingNode block(Fields fields) {
        List<NodeTuple> tuples = new ArrayList<>();
        fields.values()
                .forEach((key, value) -> tuples.add(new NodeTuple(
                        flow(key),
                        value instanceof List<?> items
                                ? new SequenceNode(
                                        Tag.SEQ,
                                        items.stream()
                                                .map(item -> key.equals("periods") ? block((Fields) item) : flow(item))
                                                .toList(),
                                        FlowStyle.BLOCK)
                                : flow(value))));
        return new MappingNode(Tag.MAP, tuples, FlowStyle.BLOCK);
    }

    private static org.snakeyaml.engine.v2.nodes.Node flow(Object value) {
        if (value instanceof Fields fields) {
            return new MappingNode(
                    Tag.MAP,
                    fields.values().entrySet().stream()
                            .map(entry -> new NodeTuple(flow(entry.getKey()), flow(entry.getValue())))
                            .toList(),
                    FlowStyle.FLOW);
        } else if (value instanceof List<?> items) {
            return new SequenceNode(Tag.SEQ, items.stream().map(YamlText::flow).toList(), FlowStyle.FLOW);
        } else if (value instanceof Boolean) {
            return new ScalarNode(Tag.BOOL, value.toString(), ScalarStyle.PLAIN);
        } else if (value instanceof Number number) {
            String text = number(number.doubleValue());
            return new ScalarNode(text.matches("-?\\d+") ? Tag.INT : Tag.FLOAT, text, ScalarStyle.PLAIN);
        } else if (value instanceof Quantity quantity) {
            return flow(quantity.unit().equals(Unit.ONE) ? (Object) quantity.value() : text(quantity));
        }
        String text = value instanceof Enum<?> constant ? Node.word(constant) : value.toString();
        return new ScalarNode(
                Tag.STR,
                text,
                text.matches("[\\p{L}\\d][\\p{L}\\d .%/()¤-]*") ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
    }

    static String text(Quantity quantity) {
        return number(quantity.value()) + " " + quantity.unit();
    }

    /** With all the digits that it takes to read back the same number. */
    private static String number(double value) {
        return Words.number(value, 0).replace("E+", "e").replace('E', 'e');
    }
}
