package org.ration4j.io.internal.report.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.FeedPrice;
import org.ration4j.explanation.ShadowPrice;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Label.Origin;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.PlanView;
import org.ration4j.problem.Side;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** What one period's limits and feeds are worth at the margin. */
final class PriceSections {
    private final PeriodView period;
    private final Figures figures;
    private final Wording words;

    PriceSections(PeriodView period, Figures figures) {
        this.period = period;
        this.figures = figures;
        this.words = figures.words();
    }

    /** The bounds that bind, but for those that only the engine knows. */
    Section shadowPrices(Stage stage) {
        Map<String, Label> labels = new HashMap<>();
        period.solved().stream().filter(ration -> ration.stage() == stage).forEach(ration -> {
            ration.goals().forEach(result -> labels.put(result.goal().name(), Label.of(result.goal())));
            ration.evaluation()
                    .problem()
                    .limits()
                    .forEach(limit -> labels.put(Bound.Kind.LIMIT + limit.name(), Label.of(limit)));
        });
        Function<Bound, Label> label = bound -> labels.getOrDefault(
                (bound.kind() == Bound.Kind.LIMIT ? Bound.Kind.LIMIT : "") + bound.name(), Label.text(bound.name()));
        List<ShadowPrice> prices = period.solved().isEmpty()
                ? List.of()
                : period.plan().explanations().shadowPrices(stage, period.period()).stream()
                        .filter(price -> price.binds()
                                && !Set.of(Origin.FILLER_GUARD, Origin.SIZE)
                                        .contains(label.apply(price.bound()).origin()))
                        .toList();
        Measure objective = period.problem().objective();
        Unit base = Stream.of(Unit.KILOGRAM, Unit.MEGAJOULE)
                .filter(objective.unit()::convertsTo)
                .findFirst()
                .orElse(objective.unit());
        return Grid.of(
                        prices,
                        words.word("limits.limit"),
                        price -> figures.labelled(words.say(label.apply(price.bound())), unit(price)))
                .text(words.word("binds.side"), price -> side(price.bound()))
                .cells(
                        words.word("binds.at"),
                        price -> Optional.of(figures.of(price.bound().value(), unit(price))))
                .cells(
                        words.say(
                                "binds.price",
                                stage == Stage.GOALS
                                        ? words.word("goals.penalty")
                                        : words.name(objective) + ", " + words.symbol(base)),
                        price -> Optional.of(
                                Double.isFinite(price.price())
                                        ? figures.of(price.price() / shownPerOwn(price))
                                        : new Cell.Text(words.word("binds.cannot-rise"))))
                .cells(
                        words.word("binds.from"),
                        price -> Optional.of(figures.of(price.range().from() * shownPerOwn(price))))
                .cells(
                        words.word("binds.to"),
                        price -> Optional.of(figures.of(price.range().to() * shownPerOwn(price))))
                .titled(words.word("binds." + PlanView.key(stage)));
    }

    private static Unit unit(ShadowPrice price) {
        return price.bound().value().unit();
    }

    private double shownPerOwn(ShadowPrice price) {
        return Quantity.of(1, unit(price)).in(words.unit(unit(price)));
    }

    private String side(Bound bound) {
        String side = words.word(
                bound.side() == Side.MIN ? "limits.min" : bound.side() == Side.MAX ? "limits.max" : "binds.exact");
        return bound.kind() == Bound.Kind.LIMIT
                ? side
                : bound.kind() == Bound.Kind.TARGET ? words.word("goals.target") : words.say("binds.edge", side);
    }

    Section feedPrices() {
        List<FeedPrice> prices = period.plan().explanations().feedPrices(period.period());
        List<Feed> feeds = period.problem().feeds();
        Function<ToDoubleFunction<FeedPrice>, Function<Integer, Optional<? extends Cell>>> quoted = perKg -> j ->
                Optional.of(figures.money(perKg.applyAsDouble(prices.get(j)) * figures.quotedKilograms(feeds.get(j))));
        return Grid.of(
                        IntStream.range(0, prices.size()).boxed().toList(),
                        words.word("column.feed"),
                        j -> prices.get(j).feed())
                .figures(
                        words.word("column.as-fed"),
                        figures::masses,
                        j -> prices.get(j).kilograms() > 0 ? prices.get(j).kilograms() : Double.NaN)
                .text(words.word("ranges.unit"), j -> figures.priceUnit(feeds.get(j)))
                .cells(words.word("ranges.price"), quoted.apply(FeedPrice::price))
                .cells(
                        words.word("binds.from"),
                        quoted.apply(price -> price.range().from()))
                .cells(
                        words.word("binds.to"),
                        quoted.apply(price -> price.range().to()))
                .cells(words.word("ranges.reduced"), quoted.apply(FeedPrice::reducedCost))
                .titled(words.word("ranges.title"));
    }
}
