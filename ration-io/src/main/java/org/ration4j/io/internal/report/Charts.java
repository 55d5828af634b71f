package org.ration4j.io.internal.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.explanation.CostOfBalance;
import org.ration4j.explanation.FeedPrice;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.page.Cell;
import org.ration4j.io.internal.report.page.Figures;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.problem.Goal;
import org.ration4j.problem.PenaltyInterval;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.result.Evaluation;
import org.ration4j.result.GoalResult;

/** The pictures of one period. Bars are plain boxes placed in per cent, so they follow the page's width and print sharp. */
final class Charts {
    /** Nobody reads a longer chart, and a period's page is held in memory. */
    private static final int MOST_PRICE_LINES = 5000;

    /** Hues that are this far apart never meet again, and neighbours differ most. */
    private static final double GOLDEN_ANGLE = 137.508;

    private final PeriodView period;
    private final Figures figures;
    private final Wording words;

    Charts(PeriodView period, Figures figures) {
        this.period = period;
        this.figures = figures;
        this.words = figures.words();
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

    /** A supply, with its need as the line in the middle. */
    static Markup bar(Cell.Bar bar) {
        double length = 100 * Math.max(0, Math.min(1, bar.share() / Cell.Bar.LONGEST));
        return Markup.of(
                "<div class=\"track bar\">%s%s</div>",
                box(Math.round(100 * bar.share()) < 100 ? "zone3" : "zone1", 0, length), box("target", 50, 50));
    }

    private Markup markerKey() {
        return Markup.join(period.solved().stream()
                .map(result -> Markup.of(
                        "<span class=\"key\">%s %s</span> ", marker(result.stage(), 0), figures.label(result))));
    }

    /** Each goal on its own scale, with the target in the middle. */
    Markup goals() {
        List<GoalResult> goals = period.toFeed().map(RationView::goalsButBands).orElse(List.of()).stream()
                .filter(goal ->
                        goal.deviation().isPresent() && Label.of(goal.goal()).origin() != Label.Origin.PREFERENCE)
                .toList();
        return goals.isEmpty()
                ? Markup.NONE
                : figure(
                        words.word("chart.goals"),
                        Markup.join(goals.stream().map(this::goal)),
                        Markup.of("%s<br>%s", markerKey(), words.word("chart.goals-caption")));
    }

    private Markup goal(GoalResult last) {
        Goal goal = last.goal();
        Map<Stage, Double> deviations = new EnumMap<>(Stage.class);
        period.solved()
                .forEach(result -> result.against(last)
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
        Cell.Figure off = figures.percent(last.deviation().orElseThrow());
        return line(
                words.name(goal),
                Markup.of("<i class=\"wall\"></i>%s", Markup.join(parts.stream())),
                (off.value() >= 0.05 ? "+" : "") + off + " %");
    }

    /** Shares of dry matter where that is known, else of the mass as fed. */
    Markup composition(RationView shown) {
        boolean dry = period.isOnDryMatter();
        Map<String, Double> masses = new LinkedHashMap<>();
        shown.portions()
                .forEach(portion -> masses.put(portion.feed().name(), dry ? portion.dryMatter() : portion.eaten()));
        double total = masses.values().stream().mapToDouble(kg -> kg).sum();
        List<Markup> bars = new ArrayList<>();
        List<Markup> key = new ArrayList<>();
        masses.forEach((name, kg) -> {
            Markup colour = Markup.of(
                    "background:hsl(%s 45%% %s%%)",
                    (42 + GOLDEN_ANGLE * bars.size()) % 360, 30 + 9 * (bars.size() % 3));
            double share = 100 * kg / total;
            bars.add(Markup.of(
                    "<u style=\"width:%s%%;%s\" title=\"%s\">%s</u>",
                    share, colour, name, share < 7 ? "" : Math.round(share) + " %"));
            key.add(Markup.of("<span class=\"key\"><u style=\"%s\"></u> %s</span> ", colour, name));
        });
        return bars.isEmpty()
                ? Markup.NONE
                : figure(
                        words.word(dry ? "chart.of-dm" : "chart.as-fed"),
                        Markup.of("<div class=\"track\">%s</div>", Markup.join(bars.stream())),
                        Markup.join(key.stream()));
    }

    /** From nothing to twice today's price. */
    Markup priceRanges() {
        List<FeedPrice> prices = period.plan().explanations().feedPrices(period.period());
        boolean all = prices.size() <= MOST_PRICE_LINES;
        Stream<Markup> lines = IntStream.range(0, prices.size())
                .filter(j -> prices.get(j).price() > 0 && (all || prices.get(j).kilograms() > 0))
                .mapToObj(j -> {
                    FeedPrice feed = prices.get(j);
                    DoubleUnaryOperator place = price -> Math.max(0, Math.min(100, 50 * price / feed.price()));
                    Range range = feed.range();
                    String ends = ends(range, period.period().problem().feeds().get(j));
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
                        words.word("ranges.title"),
                        Markup.join(lines),
                        Markup.of(
                                "<span class=\"key\"><u class=\"used\"></u> %s</span> <span class=\"key\"><u class=\"unused\"></u> %s</span><br>%s",
                                words.word("ranges.used"),
                                words.word("ranges.unused"),
                                words.word(all ? "ranges.caption" : "ranges.used-only")));
    }

    private String ends(Range range, Feed feed) {
        Cell.Figure from = figures.money(range.from() * figures.quotedKilograms(feed));
        Cell.Figure to = figures.money(range.to() * figures.quotedKilograms(feed));
        if (range.from() <= 0 && Double.isInfinite(range.to())) {
            return words.word("ranges.any");
        }
        return (range.from() <= 0
                        ? words.say("ranges.up-to", to)
                        : Double.isFinite(range.to()) ? from + "–" + to : words.say("ranges.from", from))
                + " " + figures.priceUnit(feed);
    }

    Markup costOfBalance() {
        Optional<RationView> balanced = period.toFeed()
                .filter(last -> last.stage() == Stage.GOALS
                        && !last.evaluation().goals().isEmpty());
        Optional<CostOfBalance> curve = balanced.flatMap(
                        unused -> period.plan().explanations().curve(period.period()))
                .filter(it -> it.corners().size() > 1);
        if (curve.isEmpty()) {
            return Markup.NONE;
        }
        List<CostOfBalance.Corner> corners = curve.get().corners();
        CostOfBalance.Corner first = corners.get(0);
        CostOfBalance.Corner last = corners.get(corners.size() - 1);
        DoubleUnaryOperator x = cost -> 56 + 340 * (cost - first.cost()) / (last.cost() - first.cost());
        DoubleUnaryOperator y = penalty -> 170 - 150 * penalty / first.penalty();
        Evaluation chosen = balanced.orElseThrow().evaluation();
        Measure objective = chosen.problem().objective();
        double cost = Math.max(
                first.cost(), Math.min(last.cost(), chosen.supply(objective).base()));
        DoubleFunction<Cell.Figure> shown = base -> figures.money(
                Quantity.ofBase(base, words.unit(objective.unit())).value());
        return figure(
                words.word("chart.curve"),
                Markup.of(
                        """
                <svg viewBox="0 0 420 210" role="img" aria-label="%s">
                <path class="axis" d="M56 14V170H402"/><polyline class="curve" points="%s"/><circle cx="%s" cy="%s" r="5.5"/>
                <text x="50" y="24" text-anchor="end">%s</text><text x="50" y="174" text-anchor="end">0</text><text x="62" y="12">%s</text>
                <text x="56" y="188" text-anchor="middle">%s</text><text x="404" y="188" text-anchor="end">%s</text><text x="228" y="202" text-anchor="middle">%s</text>
                </svg>""",
                        words.word("chart.curve"),
                        Markup.join(corners.stream()
                                .map(corner -> Markup.of(
                                        "%s,%s ", x.applyAsDouble(corner.cost()), y.applyAsDouble(corner.penalty())))),
                        x.applyAsDouble(cost),
                        y.applyAsDouble(curve.get().penaltyAt(cost).orElseThrow()),
                        figures.of(first.penalty()),
                        words.word("goals.penalty"),
                        shown.apply(first.cost()),
                        shown.apply(last.cost()),
                        figures.labelled(words.name(objective), objective.unit())),
                Markup.of("%s", words.word("chart.curve-caption")));
    }
}
