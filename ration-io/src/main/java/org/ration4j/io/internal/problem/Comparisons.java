package org.ration4j.io.internal.problem;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ration4j.internal.Words;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.problem.PairwiseWeights;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The key {@code comparisons}: weights from pairwise judgements, scaled to add up to 100. */
final class Comparisons {
    private final Map<String, Node> names = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Optional<PairwiseWeights> weights;

    Comparisons(Optional<Node> list) {
        this.weights = list.map(node -> {
            PairwiseWeights.Builder judgements = PairwiseWeights.builder();
            for (Node pair : node.list()) {
                Node more = pair.with("more", "than", "times").require("more");
                Node than = pair.require("than");
                pair.make(() -> judgements.prefer(
                        more.text(), than.text(), pair.require("times").number()));
                names.putIfAbsent(more.text(), more);
                names.putIfAbsent(than.text(), than);
            }
            return node.make(judgements::build);
        });
    }

    /** The weight of the goal that goes by this name, or its own if it is not compared. */
    double weight(String name, Node goal, double own) {
        Optional<Double> share = weights.map(all -> all.weights().get(name));
        if (share.isPresent() && goal.get("weight").isPresent()) {
            throw goal.fault("'" + name + "' has a weight and is also under 'comparisons'; keep one");
        }
        used.add(name);
        return share.map(fraction -> 100 * fraction).orElse(own);
    }

    /** Once all goals are read: what to tell the user. */
    Optional<Message> note() {
        names.forEach((name, node) -> {
            if (!used.contains(name)) {
                throw node.fault("there is no goal " + Fault.quote(name) + " to compare; "
                        + Words.suggest(name, new TreeSet<>(used)));
            }
        });
        return weights.map(all -> Message.of(
                all.consistencyRatio() > 0.1 ? "note.comparisons-clash" : "note.comparisons",
                all.weights().entrySet().stream()
                        .map(weight -> new Message.Joined(
                                " ",
                                List.of(
                                        weight.getKey().equals("cost") ? Label.term("cost") : weight.getKey(),
                                        Message.rounded(Quantity.of(100 * weight.getValue(), Unit.ONE), 3))))
                        .toList(),
                Math.round(1000 * all.consistencyRatio()) / 1000.0));
    }
}
