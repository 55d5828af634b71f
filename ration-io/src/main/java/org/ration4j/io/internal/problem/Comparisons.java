package org.ration4j.io.internal.problem;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.problem.PairwiseWeights;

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
    Optional<String> note() {
        names.forEach((name, node) -> {
            if (!used.contains(name)) {
                throw node.fault("there is no goal " + Fault.quote(name) + " to compare; "
                        + Words.suggest(name, new TreeSet<>(used)));
            }
        });
        return weights.map(all -> "The comparisons give the weights "
                + Words.list(all.weights().entrySet().stream()
                        .map(weight -> weight.getKey() + " " + Words.number(100 * weight.getValue(), 3))
                        .toList())
                + ". Their consistency ratio is " + String.format(Locale.ROOT, "%.3f", all.consistencyRatio())
                + (all.consistencyRatio() > 0.1
                        ? ": above 0.1, so they contradict each other and should be revisited."
                        : "."));
    }
}
