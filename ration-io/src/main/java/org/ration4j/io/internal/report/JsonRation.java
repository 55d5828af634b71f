package org.ration4j.io.internal.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.ShadowPrice;
import org.ration4j.feed.Ration;
import org.ration4j.io.internal.report.view.AnimalView;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.PlanView;
import org.ration4j.io.internal.report.view.Portion;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.io.internal.source.Json;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Prediction;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Formulation;
import org.ration4j.result.GoalResult;

/** One ration of the JSON report. Its numbers are in the units that the problem gave, whatever the report's own are. */
final class JsonRation {
    /** The schema requires these keys of every animal. */
    private static final List<String> ALWAYS_THERE = List.of(
            "predicted-intake",
            "gain-by-energy",
            "gain-by-protein",
            "methane",
            "excreted-nitrogen",
            "excreted-phosphorus");

    private final PeriodView period;
    private final PlanView all;
    private final RationView result;

    JsonRation(PeriodView period, RationView result) {
        this.period = period;
        this.all = period.plan();
        this.result = result;
    }

    static String symbol(PlanView all, Unit unit) {
        return unit.symbol().replace(Unit.MONEY.symbol(), all.plan().currency());
    }

    Json withPenalty() {
        return ration().put("penalty", result.evaluation().penalty());
    }

    Json withFeedPrices() {
        Map<String, String> ids = ids();
        return ration().put(
                        "feeds",
                        all.explanations().feedPrices(period.period()).stream()
                                .map(feed -> new Json()
                                        .put("name", feed.feed())
                                        .put("id", Optional.ofNullable(ids.get(feed.feed())))
                                        .put("price", feed.price())
                                        .put("reduced-cost", feed.reducedCost())
                                        .put("price-range", feed.range())));
    }

    private Map<String, String> ids() {
        Map<String, String> ids = new LinkedHashMap<>();
        result.problem().feeds().forEach(feed -> feed.id().ifPresent(id -> ids.put(feed.name(), id)));
        return ids;
    }

    private Json ration() {
        Map<List<Object>, List<ShadowPrice>> prices = (result.formulation().isPresent()
                                && all.stages().contains(result.stage())
                        ? all.explanations().shadowPrices(result.stage(), period.period())
                        : List.<ShadowPrice>of())
                .stream()
                        .collect(Collectors.groupingBy(price ->
                                List.of(price.bound().kind(), price.bound().name())));
        BiFunction<Bound.Kind, String, List<ShadowPrice>> pricesOf =
                (kind, name) -> prices.getOrDefault(List.of(kind, name), List.of());
        Stream<Json> limits = result.checks().stream()
                .filter(result::answersTo)
                .map(check -> limit(check.limit(), check.kind(), check.value(), pricesOf)
                        .put("verdict", check.verdict())
                        .put("chance", check.chance()));
        Stream<Json> targets = result.evaluation().goals().stream()
                .filter(unused -> result.stage() == Stage.LEAST_COST)
                .flatMap(each -> each.goal().leastCostLimit().stream()
                        .map(limit -> limit(limit, Bound.Kind.TARGET, each.value(), pricesOf)));
        return new Json()
                .put("cost", result.ration().cost())
                .put("amounts", amounts(result.ration()))
                .put(
                        "put-out",
                        result.portions().stream()
                                .collect(Collectors.toMap(
                                        portion -> portion.feed().name(),
                                        Portion::putOut,
                                        Double::sum,
                                        LinkedHashMap::new)))
                .put("ids", ids())
                .put(
                        "analysis",
                        result.analysis().stream()
                                .map(line -> new Json()
                                        .put("name", line.nutrient().name())
                                        .put("unit", line.nutrient().unit().symbol())
                                        .put("total", line.total())
                                        .put("per-kg-dm", line.perDryMatter())
                                        .put("per-kg-as-fed", line.perAsFed())))
                .put("limits", Stream.concat(limits, targets))
                .put("goals", result.goals().stream().map(goal -> goal(goal, pricesOf)))
                .put("total-deviation", result.evaluation().totalDeviation())
                .put("gap", result.formulation().map(Formulation::gap))
                .put("animal", result.animal().map(this::animal));
    }

    private Json goal(GoalResult result, BiFunction<Bound.Kind, String, List<ShadowPrice>> pricesOf) {
        Goal goal = result.goal();
        return new Json()
                .put("name", goal.name())
                .put("unit", symbol(all, goal.target().unit()))
                .put("target", goal.target().value())
                .put("value", result.value().map(Quantity::value))
                .put("deviation", result.deviation())
                .put("interval", result.interval())
                .put("penalty", result.penalty())
                .put("verdict", result.verdict())
                .put(
                        "sides",
                        Stream.of(Bound.Kind.TARGET, Bound.Kind.EDGE, Bound.Kind.COST_EDGE)
                                .flatMap(kind -> pricesOf.apply(kind, goal.name()).stream())
                                .map(JsonRation::side));
    }

    /** Its figures are in base units. */
    private Json animal(AnimalView view) {
        Json json = new Json()
                .put(
                        "diet-energy",
                        result.formulation().flatMap(Formulation::dietEnergy).map(Quantity::value));
        ALWAYS_THERE.forEach(key -> json.put(key, Optional.empty()));
        view.prediction().figures().forEach((name, figure) -> json.put(name, figure.map(Quantity::base)));
        return json.put("limited-by", view.prediction().limitedBy())
                .put(
                        "needs",
                        view.needs().stream().map(AnimalView.Need::balance).map(JsonRation::need));
    }

    private static Json need(Prediction.Balance need) {
        double required = need.required().value();
        double supplied = need.supplied().in(need.required().unit());
        return new Json()
                .put("name", need.name())
                .put("unit", need.required().unit().symbol())
                .put("required", required)
                .put("supplied", supplied)
                .put("percent-of-need", required > 0 ? 100 * supplied / required : Double.NaN)
                .put("absorbed", need.absorbed());
    }

    /** The price shown first is that of the side that binds, or else of the nearer side. */
    private Json limit(
            Limit limit,
            Bound.Kind kind,
            Optional<Quantity> value,
            BiFunction<Bound.Kind, String, List<ShadowPrice>> pricesOf) {
        List<ShadowPrice> sides = pricesOf.apply(kind, limit.name());
        Optional<ShadowPrice> main = sides.stream()
                .min(Comparator.comparingDouble(price -> Math.abs(
                        price.bound().value().base() - value.map(Quantity::base).orElse(0.0))));
        Unit unit = main.map(price -> price.bound().value().unit()).orElse(limit.unit());
        return new Json()
                .put("name", limit.name())
                .put("kind", kind)
                .put("unit", symbol(all, unit))
                .put("value", value.map(it -> it.in(unit)))
                .put("min", limit.min().map(it -> it.in(unit)))
                .put("max", limit.max().map(it -> it.in(unit)))
                .put("shadow-price", main.map(ShadowPrice::price))
                .put("range", main.map(ShadowPrice::range))
                .put("sides", sides.stream().map(JsonRation::side));
    }

    private static Json side(ShadowPrice price) {
        return new Json()
                .put("kind", price.bound().kind())
                .put("side", price.bound().side())
                .put("at", price.bound().value().value())
                .put("shadow-price", price.price())
                .put("shadow-price-below", price.priceBelow())
                .put("range", price.range())
                .put("curvature", price.curvature());
    }

    static Map<String, Double> amounts(Ration ration) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        double[] kilograms = ration.kilograms();
        IntStream.range(0, kilograms.length)
                .forEach(j -> amounts.put(ration.feeds().get(j).name(), kilograms[j]));
        return amounts;
    }
}
