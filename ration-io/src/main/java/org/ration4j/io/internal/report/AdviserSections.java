package org.ration4j.io.internal.report;

import static java.util.stream.Collectors.joining;
import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.FeedPrice;
import org.ration4j.explanation.ShadowPrice;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.GoalResult;
import org.ration4j.result.LimitResult;

/** The grids of one period that set its rations side by side, and price its limits and feeds. */
final class AdviserSections {
    private final PeriodFindings found;
    private final Figures figures;
    private final Wording words;
    private final List<Shown> rations;

    AdviserSections(PeriodFindings found) {
        this.found = found;
        this.figures = found.all().figures();
        this.words = figures.words();
        this.rations = found.solved();
    }

    private <T> List<T> each(Function<Shown, T> cell) {
        return rations.stream().map(cell).toList();
    }

    /** Empty if it would only repeat what to feed. */
    Section rations() {
        RationProblem problem = found.period().problem();
        List<List<Object>> rows = new ArrayList<>();
        List<Map<String, Double>> used =
                rations.size() < 2 ? List.of() : each(result -> Shown.amounts(result.ration()));
        for (Feed feed : problem.feeds()) {
            if (used.stream().anyMatch(amounts -> amounts.containsKey(feed.name()))) {
                rows.add(row(
                        feed.name(),
                        used.stream()
                                .map(amounts -> Optional.ofNullable(amounts.get(feed.name()))
                                        .map(figures::mass))
                                .toList()));
            }
        }
        if (!rows.isEmpty()
                && rations.stream().allMatch(result -> result.ration().cost().isPresent())) {
            rows.add(row(
                    words.word("row.cost"),
                    each(result -> figures.withCurrency(result.ration().cost().orElseThrow()))));
        }
        Metric objective =
                problem.objectivePer().<Metric>map(problem.objective()::per).orElse(problem.objective());
        if (!found.minimisesCost() && !rations.isEmpty()) {
            rows.add(row(
                    words.name(objective),
                    each(result -> (objective instanceof Ratio ratio
                                    ? result.evaluation().ratio(ratio)
                                    : Optional.of(result.evaluation().supply(problem.objective())))
                            .map(figures::withUnit))));
        }
        List<Message> ofTheCheapest = rations.size() < 2 ? List.of() : found.notes(Stage.LEAST_COST);
        return new Section(
                words.word(rations.size() < 2 ? "objective.title" : "rations.title"),
                headers(rations.size() < 2 ? "" : words.word("column.feed"), each(found::label)),
                rows,
                ofTheCheapest.stream()
                        .map(note -> words.say("labelled", found.all().label(Stage.LEAST_COST), note))
                        .toList());
    }

    Section goals() {
        List<GoalResult> goals =
                rations.isEmpty() ? List.of() : found.last().orElseThrow().goalsButBands();
        List<List<Object>> rows = new ArrayList<>();
        for (GoalResult goal : goals) {
            Unit unit = goal.goal().target().unit();
            rows.add(row(
                    figures.labelled(words.name(goal.goal()), unit),
                    figures.of(goal.goal().target(), unit),
                    rations.stream()
                            .map(result -> found.same(goal, result))
                            .flatMap(result -> Stream.of(
                                    result.map(it -> value(it.value(), unit)),
                                    result.flatMap(it -> it.deviation().stream()
                                            .mapToObj(figures::percent)
                                            .findFirst())))
                            .toList(),
                    figures.fixed(goal.interval(), 0),
                    figures.fixed(goal.penalty(), 3)));
        }
        if (!rows.isEmpty() && found.bands().apply()) {
            double penalty = found.last().orElseThrow().goals().stream()
                    .filter(result -> Shown.isBand(result.goal()))
                    .mapToDouble(GoalResult::penalty)
                    .sum();
            rows.add(row(
                    words.word("practice.title"),
                    Collections.nCopies(2 * rations.size() + 2, ""),
                    figures.fixed(penalty, 3)));
        }
        if (!rows.isEmpty()) {
            rows.add(row(
                    words.word("row.total"),
                    "",
                    rations.stream()
                            .flatMap(result -> Stream.of(
                                    "", figures.percent(result.evaluation().totalDeviation())))
                            .toList(),
                    "",
                    figures.fixed(found.last().orElseThrow().evaluation().penalty(), 3)));
        }
        return new Section(
                words.word("goals.title"),
                headers(
                        words.word("goals.goal"),
                        words.word("goals.target"),
                        rations.stream()
                                .flatMap(result -> Stream.of(found.label(result), words.word("goals.off")))
                                .toList(),
                        words.word("goals.interval"),
                        words.word("goals.penalty")),
                rows,
                Stream.concat(scales(goals).stream(), whoseNeeds().stream()).toList());
    }

    /** Says which goals' per cent are not of their targets. */
    private List<String> scales(List<GoalResult> goals) {
        Map<Quantity, List<String>> scaled = new LinkedHashMap<>();
        goals.forEach(result -> result.goal()
                .scale()
                .ifPresent(scale -> scaled.computeIfAbsent(scale, unused -> new ArrayList<>())
                        .add(result.goal().name())));
        return scaled.entrySet().stream()
                .map(each -> words.say("goals.scale", Message.shortList(each.getValue()), each.getKey()))
                .toList();
    }

    private Object value(Optional<Quantity> value, Unit unit) {
        return value.<Object>map(quantity -> figures.of(quantity, unit)).orElse(words.word("limits.undefined"));
    }

    Section limits() {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0;
                !rations.isEmpty()
                        && i < found.last().orElseThrow().evaluation().limits().size();
                i++) {
            int index = i;
            List<LimitResult> results =
                    each(result -> result.evaluation().limits().get(index));
            Limit limit = results.get(results.size() - 1).limit();
            // Where the rations' own values set a bound, as they do intake, it is that of the last.
            Function<Optional<Quantity>, Optional<Figure>> bound =
                    side -> side.map(value -> figures.of(value, limit.unit()));
            rows.add(row(
                    figures.labelled(words.name(limit), limit.unit()),
                    bound.apply(limit.min()),
                    bound.apply(limit.max()),
                    results.stream()
                            .map(result -> value(result.value(), limit.unit()))
                            .toList(),
                    remark(limit, results)));
        }
        return new Section(
                words.word("limits.title"),
                headers(
                        words.word("limits.limit"),
                        words.word("limits.min"),
                        words.word("limits.max"),
                        each(found::label),
                        ""),
                rows,
                whoseNeeds());
    }

    /** An animal's needs follow from its ration, and a grid has room for one set of them. */
    private List<String> whoseNeeds() {
        RationProblem problem = found.period().problem();
        boolean linear = problem.diet()
                .filter(diet -> diet.start(diet.searched().range().from()).length == 0)
                .isPresent();
        return rations.size() > 1 && problem.animal().isPresent() && !linear
                ? List.of(words.word("goals.whose-needs"))
                : List.of();
    }

    private String remark(Limit limit, List<LimitResult> results) {
        boolean uncertain = limit.confidence().isPresent()
                || results.stream().anyMatch(result -> result.chance() > 0 && result.chance() < 1);
        return Stream.of(
                        limit.stage()
                                .map(stage ->
                                        words.say("limits.only", found.all().label(stage))),
                        limit.step().map(step -> words.say("limits.step", step)),
                        limit.minIfUsed().map(least -> words.say("limits.min-if-used", least)),
                        limit.maxFeeds().stream()
                                .mapToObj(most -> words.say("limits.max-feeds", most))
                                .findFirst(),
                        Optional.of(results)
                                .filter(unused -> uncertain)
                                .map(all -> words.say(
                                        "limits.chance",
                                        all.stream()
                                                .map(result -> figures.percent(result.chance()) + " %")
                                                .toList())))
                .flatMap(Optional::stream)
                .collect(joining("; "));
    }

    /** The bounds that bind. */
    Section shadowPrices(Stage stage) {
        RationProblem problem = found.period().problem();
        List<List<Object>> rows = found.all().explanations().shadowPrices(stage, found.period()).stream()
                .filter(ShadowPrice::binds)
                .map(price -> {
                    Unit unit = price.bound().value().unit();
                    double shownPerOwn = Quantity.of(1, unit).in(words.unit(unit));
                    return row(
                            figures.labelled(words.say(found.label(stage, price.bound())), unit),
                            side(price.bound()),
                            figures.of(price.bound().value(), unit),
                            Double.isFinite(price.price())
                                    ? figures.of(price.price() / shownPerOwn)
                                    : words.word("binds.cannot-rise"),
                            figures.of(price.range().from() * shownPerOwn),
                            figures.of(price.range().to() * shownPerOwn));
                })
                .toList();
        Unit base = Stream.of(Unit.KILOGRAM, Unit.MEGAJOULE)
                .filter(problem.objective().unit()::convertsTo)
                .findFirst()
                .orElse(problem.objective().unit());
        String of = stage == Stage.GOALS
                ? words.word("goals.penalty")
                : words.name(problem.objective()) + ", " + words.symbol(base);
        return new Section(
                words.word("binds." + Findings.key(stage)),
                headers(
                        words.word("limits.limit"),
                        words.word("binds.side"),
                        words.word("binds.at"),
                        words.say("binds.price", of),
                        words.word("binds.from"),
                        words.word("binds.to")),
                rows,
                List.of());
    }

    private String side(Bound bound) {
        String side = words.word(
                bound.side() == Side.MIN ? "limits.min" : bound.side() == Side.MAX ? "limits.max" : "binds.exact");
        return bound.kind() == Bound.Kind.LIMIT
                ? side
                : bound.kind() == Bound.Kind.TARGET ? words.word("goals.target") : words.say("binds.edge", side);
    }

    Section feedPrices() {
        List<FeedPrice> prices = found.all().explanations().feedPrices(found.period());
        return new Section(
                words.word("ranges.title"),
                headers(
                        words.word("column.feed"),
                        words.word("column.as-fed"),
                        words.word("ranges.unit"),
                        words.word("ranges.price"),
                        words.word("binds.from"),
                        words.word("binds.to"),
                        words.word("ranges.reduced")),
                IntStream.range(0, prices.size())
                        .mapToObj(j -> {
                            FeedPrice price = prices.get(j);
                            Feed feed = found.period().problem().feeds().get(j);
                            return row(
                                    price.feed(),
                                    Optional.of(price.kilograms())
                                            .filter(kg -> kg > 0)
                                            .map(figures::mass),
                                    figures.priceUnit(feed),
                                    DoubleStream.of(
                                                    price.price(),
                                                    price.range().from(),
                                                    price.range().to(),
                                                    price.reducedCost())
                                            .mapToObj(perKg -> figures.money(perKg * figures.quotedKilograms(feed)))
                                            .toList());
                        })
                        .toList(),
                List.of());
    }
}
