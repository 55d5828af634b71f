package org.ration4j.io.internal.report;

import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.dryMatter;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ration4j.explanation.CostOfBalance;
import org.ration4j.explanation.FeedPrice;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.problem.Goal;
import org.ration4j.problem.PenaltyInterval;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Formulation;
import org.ration4j.result.GoalResult;
import org.ration4j.result.Outcome;

/** The pictures of one period. Bars are plain boxes placed in per cent, so they follow the page's width and print sharp. */
final class Charts {
    private static final int COLOURS = 10;

    private final PeriodFindings found;

    Charts(PeriodFindings found) {
        this.found = found;
    }

    private static Markup figure(String title, Markup body, Markup caption) {
        return Markup.of("<figure><h3>%s</h3>%s<figcaption>%s</figcaption></figure>\n", title, body, caption);
    }

    private static Markup line(String label, Markup track, String value) {
        return Markup.of(
                "<div class=\"line\"><span>%s</span><div class=\"track\">%s</div><span>%s</span></div>\n",
                label, track, value);
    }

    private static Markup box(String kind, double from, double to) {
        return Markup.of("<i class=\"%s\" style=\"left:%s%%;width:%s%%\"></i>", kind, from, to - from);
    }

    private static Markup marker(Stage stage, double at) {
        return Markup.of(
                "<b class=\"%s\" style=\"left:%s%%\"></b>", stage == Stage.GOALS ? "balanced" : "cheapest", at);
    }

    private Markup markerKey() {
        return Markup.join(found.rations().stream()
                .map(result -> Markup.of(
                        "<span class=\"key\">%s %s</span> ",
                        marker(result.stage(), 0), Findings.label(result.stage()))));
    }

    /** Each goal on its own scale, with the target in the middle. */
    Markup goals() {
        List<GoalResult> goals = found.last().map(PeriodFindings::goals).orElse(List.of()).stream()
                .filter(goal -> goal.deviation().isPresent())
                .toList();
        return goals.isEmpty()
                ? Markup.NONE
                : figure(
                        "Goals on their penalty intervals",
                        Markup.join(goals.stream().map(this::goal)),
                        Markup.of(
                                "%s<br>The line is the target. Darker intervals cost more, and hatching lies beyond the outer edge.",
                                markerKey()));
    }

    private Markup goal(GoalResult last) {
        Goal goal = last.goal();
        Map<Stage, Double> deviations = new EnumMap<>(Stage.class);
        found.rations()
                .forEach(result -> found.same(last, result)
                        .ifPresent(same -> same.deviation().ifPresent(off -> deviations.put(result.stage(), off))));
        double reach = 1.15
                * DoubleStream.concat(
                                deviations.values().stream().mapToDouble(Math::abs),
                                Stream.of(goal.under(), goal.over())
                                        .flatMap(side -> side.intervals().stream())
                                        .mapToDouble(PenaltyInterval::edge)
                                        .filter(Double::isFinite))
                        .reduce(0.01, Math::max);
        DoubleUnaryOperator place = deviation -> 50 + 50 * Math.max(-1, Math.min(1, deviation / reach));
        List<Markup> parts = new ArrayList<>();
        for (int direction : new int[] {-1, 1}) {
            double inner = 50;
            int shade = 0;
            for (PenaltyInterval interval : (direction < 0 ? goal.under() : goal.over()).intervals()) {
                double outer = place.applyAsDouble(direction * interval.edge());
                parts.add(box(
                        "zone" + (interval.slope() == 0 ? 0 : Math.min(3, ++shade)),
                        Math.min(inner, outer),
                        Math.max(inner, outer)));
                inner = outer;
            }
        }
        parts.add(box("target", 50, 50));
        deviations.forEach((stage, deviation) -> parts.add(marker(stage, place.applyAsDouble(deviation))));
        Figure off = Figure.percent(last.deviation().orElseThrow());
        return line(
                goal.name(),
                Markup.of("<i class=\"wall\"></i>%s", Markup.join(parts.stream())),
                (off.value() >= 0.05 ? "+" : "") + off + " %");
    }

    /** Shares of dry matter where that is known, else of the mass as fed. */
    Markup composition() {
        List<Feed> feeds = found.period().problem().feeds();
        Measure mass = feeds.stream().allMatch(feed -> feed.dryMatter().isPresent()) ? dryMatter() : asFed();
        List<Map<String, Double>> used =
                found.rations().stream().map(result -> result.ration().used()).toList();
        List<String> names = feeds.stream()
                .map(Feed::name)
                .filter(name -> used.stream().anyMatch(amounts -> amounts.containsKey(name)))
                .toList();
        Stream<Markup> bars = found.rations().stream()
                .filter(result -> !result.ration().used().isEmpty())
                .map(result -> {
                    double total = result.evaluation().supply(mass).value();
                    Stream<Markup> parts = result.evaluation().contributions(mass).entrySet().stream()
                            .map(part -> {
                                double share = 100 * part.getValue().value() / total;
                                return Markup.of(
                                        "<u class=\"feed%s\" style=\"width:%s%%\" title=\"%s\">%s</u>",
                                        names.indexOf(part.getKey()) % COLOURS,
                                        share,
                                        part.getKey(),
                                        share < 9 ? "" : Math.round(share) + "%");
                            });
                    return line(Findings.label(result.stage()), Markup.join(parts), Figure.of(total) + " kg");
                });
        Stream<Markup> key = names.stream()
                .map(name -> Markup.of(
                        "<span class=\"key\"><u class=\"feed%s\"></u> %s</span> ",
                        names.indexOf(name) % COLOURS, name));
        return names.isEmpty()
                ? Markup.NONE
                : figure(
                        "What the ration is made of, " + (mass.equals(asFed()) ? "as fed" : "in dry matter"),
                        Markup.join(bars),
                        Markup.join(key));
    }

    /** From nothing to twice today's price. */
    Markup priceRanges() {
        List<FeedPrice> prices =
                found.feedPrices().stream().filter(feed -> feed.price() > 0).toList();
        Stream<Markup> lines = prices.stream().map(feed -> {
            DoubleUnaryOperator place = price -> Math.max(0, Math.min(100, 50 * price / feed.price()));
            Range range = feed.range();
            String ends = range.from() <= 0
                    ? (Double.isFinite(range.to()) ? "up to " + Figure.money(range.to()) : "any")
                    : Double.isFinite(range.to())
                            ? Figure.money(range.from()) + "–" + Figure.money(range.to())
                            : "from " + Figure.money(range.from());
            return line(
                    feed.feed(),
                    Markup.of(
                            "%s%s",
                            box(
                                    feed.kilograms() > 0 ? "used" : "unused",
                                    place.applyAsDouble(range.from()),
                                    place.applyAsDouble(range.to())),
                            box("target", 50, 50)),
                    ends);
        });
        return prices.isEmpty()
                ? Markup.NONE
                : figure(
                        "Prices at which the least-cost ration stays",
                        Markup.join(lines),
                        Markup.of(
                                "<span class=\"key\"><u class=\"used\"></u> used</span> <span class=\"key\"><u class=\"unused\"></u> left out, until its price falls below the bar</span>"
                                        + "<br>The line is today's price; the track runs from nothing to twice that."));
    }

    Markup costOfBalance() {
        Optional<Formulation> balanced = found.outcome(Stage.GOALS)
                .toOptional()
                .filter(result -> !result.evaluation().goals().isEmpty());
        if (balanced.isEmpty()) {
            return Markup.NONE;
        }
        Outcome<CostOfBalance> outcome = found.all().curve(found.index());
        List<CostOfBalance.Corner> corners =
                outcome.toOptional().map(CostOfBalance::corners).orElse(List.of());
        if (corners.size() < 2) {
            return figure(
                    "The cost of balance",
                    Markup.NONE,
                    Markup.of(
                            "%s",
                            corners.isEmpty()
                                    ? outcome.message()
                                    : "The cheapest ration within the intervals is also the best balanced."));
        }
        CostOfBalance.Corner first = corners.get(0);
        CostOfBalance.Corner last = corners.get(corners.size() - 1);
        DoubleUnaryOperator x = cost -> 56 + 340 * (cost - first.cost()) / (last.cost() - first.cost());
        DoubleUnaryOperator y = penalty -> 170 - 150 * penalty / first.penalty();
        Evaluation chosen = balanced.get().evaluation();
        Measure objective = chosen.problem().objective();
        double cost = Math.max(
                first.cost(), Math.min(last.cost(), chosen.supply(objective).base()));
        DoubleFunction<Figure> shown =
                base -> Figure.money(Quantity.ofBase(base, objective.unit()).value());
        return figure(
                "The cost of balance",
                Markup.of(
                        """
                <svg viewBox="0 0 420 210" role="img" aria-label="Penalty against cost">
                <path class="axis" d="M56 14V170H402"/><polyline class="curve" points="%s"/><circle cx="%s" cy="%s" r="5.5"/>
                <text x="50" y="24" text-anchor="end">%s</text><text x="50" y="174" text-anchor="end">0</text><text x="50" y="99" text-anchor="end">Penalty</text>
                <text x="56" y="188" text-anchor="middle">%s</text><text x="404" y="188" text-anchor="end">%s</text><text x="228" y="202" text-anchor="middle">%s</text>
                </svg>""",
                        Markup.join(corners.stream()
                                .map(corner -> Markup.of(
                                        "%s,%s ", x.applyAsDouble(corner.cost()), y.applyAsDouble(corner.penalty())))),
                        x.applyAsDouble(cost),
                        y.applyAsDouble(outcome.orElseThrow().penaltyAt(cost).orElseThrow()),
                        Figure.of(first.penalty()),
                        shown.apply(first.cost()),
                        shown.apply(last.cost()),
                        found.all().labelled(objective.name(), objective.unit())),
                Markup.of(
                        "The least penalty of the other goals that each cost can buy. The dot is the balanced ration."));
    }
}
