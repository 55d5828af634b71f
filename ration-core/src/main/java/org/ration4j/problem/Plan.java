package org.ration4j.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.warning.Warning;

/** Several periods, groups of animals or mill formulas, and what ties them together. Each method returns a changed copy. */
@Value.Immutable
@ValueStyle
public abstract class Plan {
    Plan() {}

    /** A plan of these periods. */
    public static Plan of(List<Period> periods) {
        return ImmutablePlan.assemble().name("").currency("").periods(periods).build();
    }

    /** A plan of one period, named "ration": one day for one head. */
    public static Plan of(RationProblem problem) {
        return of(List.of(Label.term("ration").on(Period.of("ration", 1, problem))));
    }

    /** The title of its reports; may be empty. */
    public abstract String name();

    /** The label of its prices in reports, such as "EUR"; may be empty. */
    public abstract String currency();

    /** The periods, in order. */
    public abstract List<Period> periods();

    /** The stocks that the periods share. */
    public abstract List<Stock> stocks();

    /** How near each period's ration must stay to the one before it. */
    public abstract Optional<Closeness> gradual();

    /** The {@linkplain RationProblem#warnings() warnings} of all periods, each once. */
    public final List<Warning> warnings() {
        return ProblemPlausibility.of(this);
    }

    /** With this title. */
    public final Plan named(String name) {
        return ImmutablePlan.copyOf(this).withName(name);
    }

    /** With this label for its prices. */
    public final Plan currency(String label) {
        return ImmutablePlan.copyOf(this).withCurrency(label);
    }

    /** With other periods. */
    public final Plan periods(List<Period> periods) {
        return ImmutablePlan.copyOf(this).withPeriods(periods);
    }

    /** With this stock, in place of any earlier one of the same feed. */
    public final Plan withStock(Stock stock) {
        Map<String, Stock> byFeed = new LinkedHashMap<>();
        stocks().forEach(earlier -> byFeed.put(earlier.feed(), earlier));
        String name = nameOf(stock.feed());
        byFeed.put(name, ImmutableStock.copyOf(stock).withFeed(name));
        return ImmutablePlan.copyOf(this).withStocks(byFeed.values());
    }

    /** Without a feed in any period, as {@link RationProblem#withoutFeed} has it, and without its stock. A given ration keeps it. */
    public final Plan withoutFeed(String nameOrId) {
        String name = Require.known(nameOrId, feeds().toList(), Feed::name, Feed::id, "feed")
                .name();
        boolean inAPremix = feeds().anyMatch(
                        feed -> !feed.name().equals(name) && feed.madeOf().containsKey(name));
        return ImmutablePlan.copyOf(this)
                .withStocks(stocks().stream()
                        .filter(stock -> !stock.feed().equals(name)
                                || (inAPremix && stock.purchasePrice().isEmpty()))
                        .toList())
                .withPeriods(periods().stream()
                        .map(period -> period.problem().feeds().stream()
                                        .anyMatch(feed -> feed.name().equals(name))
                                ? period.problem(period.problem().withoutFeed(name))
                                : period)
                        .toList());
    }

    private Stream<Feed> feeds() {
        return periods().stream().flatMap(period -> period.problem().feeds().stream());
    }

    private String nameOf(String nameOrId) {
        return feeds().anyMatch(feed ->
                        feed.name().equals(nameOrId) || feed.madeOf().containsKey(nameOrId))
                ? nameOrId
                : feeds().filter(feed -> feed.id().equals(Optional.of(nameOrId)))
                        .map(Feed::name)
                        .findFirst()
                        .orElse(nameOrId);
    }

    /** With each period's ration near the one before it. */
    public final Plan gradual(Closeness closeness) {
        return ImmutablePlan.copyOf(this).withGradual(closeness);
    }

    @Value.Check
    Plan check() {
        List<Period> fitted = periods().stream()
                .map(period -> UnsizedMix.fitted(period, !stocks().isEmpty()))
                .toList();
        if (!fitted.equals(periods())) {
            return periods(fitted);
        }
        if (periods().isEmpty()) {
            throw Require.bad("The plan has no periods; add at least one");
        }
        Require.distinct(periods(), Period::name, "periods");
        if (!stocks().isEmpty() || gradual().isPresent()) {
            periods().forEach(this::checkJoinable);
            List<Feed> feeds = feeds().toList();
            stocks().forEach(stock -> checkStock(stock, feeds));
        }
        return this;
    }

    private void checkJoinable(Period period) {
        String tie = stocks().isEmpty() ? "Gradual change" : "Shared stock";
        RationProblem first = periods().get(0).problem();
        RationProblem problem = period.problem();

        if (problem.objectivePer().isPresent()) {
            throw Require.bad(
                    "%s cannot be combined with a ratio as the objective of '%s'; minimise a total",
                    tie, period.name());
        }
        if (!problem.costGoal().equals(first.costGoal())
                || !problem.objective().equals(first.objective())
                || problem.hasObjective() != first.hasObjective()) {
            throw Require.bad(
                    "%s needs one objective and one cost goal for the whole plan, but '%s' differs from '%s';"
                            + " give them the same, and prices in both",
                    tie, period.name(), periods().get(0).name());
        }
    }

    private static void checkStock(Stock stock, List<Feed> feeds) {
        if (stock.purchasePrice().isEmpty()
                && feeds.stream().anyMatch(feed -> feed.madeOf().containsKey(stock.feed()))) {
            return;
        }
        OptionalDouble own =
                Require.known(stock.feed(), feeds, Feed::name, "feed").pricePerKg();
        if (stock.purchasePrice().isEmpty()) {
            return;
        }
        if (own.isEmpty()
                || feeds.stream()
                        .anyMatch(feed -> feed.name().equals(stock.feed())
                                && !feed.pricePerKg().equals(own))) {
            throw Require.bad(
                    "More %s can be bought, so its stock needs a price; give it one, the same in every period",
                    stock.feed());
        }
        if (stock.purchasePrice().getAsDouble() < own.getAsDouble()) {
            throw Require.bad(
                    "%s is bought at %s but its stock costs %s, so the stock would never be used; give the feed"
                            + " the lower price and no stock",
                    stock.feed(), stock.purchasePrice().getAsDouble(), own.getAsDouble());
        }
    }
}
