package org.ration4j.io.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ration4j.cattle.Need;
import org.ration4j.feed.Metric;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.CostGoal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Preference;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Limits, goals, the cost goal, preferences and closeness, for one period. */
final class RuleKeys {
    private final MeasureKeys measures;
    private final BiFunction<Node, Metric, Quantity> quantity;
    private final List<Double> slopes;
    private final Amounts amounts;

    /** The function reads a value of a metric per head and day. */
    RuleKeys(MeasureKeys measures, BiFunction<Node, Metric, Quantity> quantity, List<Double> slopes, Amounts amounts) {
        this.amounts = amounts;
        this.measures = measures;
        this.quantity = quantity;
        this.slopes = slopes;
    }

    Limit limit(Node node) {
        Metric metric = measures.metric(node.with(
                "name", "of", "per", "min", "max", "stage", "firm", "confidence", "step", "min-if-used", "max-feeds"));
        Limit limit = node.apply(Limit.on(metric), "name", (it, name) -> it.named(name.text()));
        limit = node.apply(limit, "min", (it, min) -> it.atLeast(quantity.apply(min, metric)));
        limit = node.apply(limit, "max", (it, max) -> it.atMost(quantity.apply(max, metric)));
        limit = node.apply(limit, "stage", (it, stage) -> it.onlyIn(stage.oneOf(Stage.class)));
        limit = node.apply(limit, "firm", (it, firm) -> firm.isTrue() ? it.firm() : it);
        limit = node.apply(limit, "confidence", (it, chance) -> it.confidence(Amounts.plain(chance, Unit.ONE)));
        limit = node.apply(limit, "step", (it, step) -> it.step(Amounts.plain(step, Unit.KILOGRAM)));
        limit = node.apply(limit, "min-if-used", (it, least) -> it.minIfUsed(Amounts.plain(least, Unit.KILOGRAM)));
        limit = node.apply(limit, "max-feeds", (it, most) -> it.maxFeeds(most.wholeNumber()));
        if (Stream.of("min", "max", "step", "min-if-used", "max-feeds")
                .allMatch(key -> node.get(key).isEmpty())) {
            throw node.fault("the limit '" + limit.name() + "' limits nothing; give it a 'min' or a 'max'");
        }
        return limit;
    }

    /** The target comes from the period, if the function finds one for the goal's name, or else from the goal. */
    Goal goal(Node node, Function<String, Optional<Node>> periodTarget) {
        Metric metric = measures.metric(node.with(
                "name", "of", "per", "target", "weight", "under", "over", "least-cost", "scale", "priority", "firm"));
        String name = node.get("name").map(Node::text).orElse(metric.name());
        Node target = periodTarget
                .apply(name)
                .or(() -> node.get("target"))
                .orElseThrow(() -> node.fault(
                        "the goal '" + name + "' has no target; give it one, here or under each period's 'targets'"));
        Need.Aim aim = aim(node);
        Goal goal = node.apply(
                        target.make(() -> Goal.on(metric, quantity.apply(target, metric))),
                        "name",
                        (it, own) -> it.named(own.text()))
                .weight(aim.weight())
                .priority(aim.priority())
                .under(aim.under())
                .over(aim.over());
        goal = node.apply(goal, "least-cost", (it, role) -> it.leastCostRole(role.oneOf(Goal.Role.class)));
        goal = node.apply(goal, "scale", (it, scale) -> it.scale(quantity.apply(scale, metric)));
        return node.apply(goal, "firm", (it, firm) -> firm.isTrue() ? it.firm() : it);
    }

    /** A goal's weight, sides and priority. */
    Need.Aim aim(Node node) {
        return new Need.Aim(
                node.get("weight").map(Node::number).orElse(1.0),
                side(node, "under"),
                side(node, "over"),
                node.get("priority").map(Node::wholeNumber).orElse(1));
    }

    /** The function has the last word on its weight. */
    CostGoal costGoal(Node node, DoubleUnaryOperator weight) {
        CostGoal goal = CostGoal.weight(weight.applyAsDouble(node.with("weight", "over", "priority", "firm")
                .get("weight")
                .map(Node::number)
                .orElse(1.0)));
        goal = node.apply(goal, "over", (it, over) -> it.over(penalty(over, node)));
        goal = node.apply(goal, "priority", (it, priority) -> it.priority(priority.wholeNumber()));
        return node.apply(goal, "firm", (it, firm) -> firm.isTrue() ? it.firm() : it);
    }

    Preference preference(Node node) {
        if (node.with("most", "least", "name", "weight", "priority").get("most").isPresent()
                == node.get("least").isPresent()) {
            throw node.fault("a preference takes either 'most' or 'least'");
        }
        Preference preference = node.get("most")
                .map(most -> Preference.most(measures.measure(most)))
                .orElseGet(() -> Preference.least(measures.measure(node.require("least"))));
        preference = node.apply(preference, "name", (it, name) -> it.named(name.text()));
        preference = node.apply(preference, "weight", (it, weight) -> it.weight(weight.number()));
        return node.apply(preference, "priority", (it, priority) -> it.priority(priority.wholeNumber()));
    }

    static Closeness closeness(Node node) {
        if (node.get("within").isPresent() == node.get("change").isPresent()
                || (node.get("within").isPresent() && node.get("weight").isPresent())) {
            throw node.fault("give either 'within' for a hard band, or 'change' and 'weight' for a goal");
        }
        return node.make(() -> node.get("within")
                .map(band -> Closeness.within(Amounts.plain(band, Unit.KILOGRAM)))
                .orElseGet(() -> Closeness.penalised(
                        Amounts.plain(node.require("change"), Unit.KILOGRAM),
                        node.get("weight").map(Node::number).orElse(1.0))));
    }

    private Penalty side(Node goal, String key) {
        return goal.get(key).map(side -> side.make(() -> penalty(side, goal))).orElse(Penalty.free());
    }

    private Penalty penalty(Node node, Node goal) {
        if (node.isText()) {
            return node.oneOf(Map.of("free", Penalty.free(), "forbidden", Penalty.forbidden()));
        }
        if (node.list().isEmpty()) {
            throw node.fault("the list of intervals is empty; write 'free' or 'forbidden'");
        }
        Penalty penalty = Penalty.forbidden();
        for (Node interval : node.list()) {
            int k = penalty.intervals().size();
            Optional<Node> edge = interval.isText()
                    ? Optional.of(interval)
                    : interval.with("to", "slope").get("to");
            if (interval.get("slope").isEmpty() && k >= slopes.size()) {
                throw interval.fault(
                        "interval " + (k + 1) + " has no slope; add one to 'slopes', or write {to: …, slope: …}");
            }
            double slope = interval.get("slope").map(Node::number).orElseGet(() -> slopes.get(k));
            penalty = edge.isPresent()
                    ? penalty.thenUpTo(amounts.edge(edge.get(), goal), slope)
                    : penalty.thenBeyond(slope);
        }
        return penalty;
    }
}
