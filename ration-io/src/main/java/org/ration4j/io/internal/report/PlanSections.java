package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Wording;
import org.ration4j.problem.Period;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.wgp.Feeding;

/** The grids of a plan as a whole. */
final class PlanSections {
    private final Findings all;
    private final Figures figures;
    private final Wording words;
    private final Map<Stage, Feeding> feedings = new EnumMap<>(Stage.class);

    private PlanSections(Findings all) {
        this.all = all;
        this.figures = all.figures();
        this.words = all.words();
        all.stages()
                .forEach(stage -> all.result()
                        .flatMap(result -> result.of(stage).toOptional())
                        .ifPresent(feeding -> feedings.put(stage, feeding)));
    }

    /** Those that have something to show. */
    static List<Section> of(Findings all, boolean withSensitivity) {
        PlanSections plan = new PlanSections(all);
        Section phases = plan.feedings.entrySet().stream()
                .reduce((first, last) -> last)
                .map(toFeed -> PhaseSection.of(all, toFeed.getKey(), toFeed.getValue()))
                .orElse(Section.ofNotes("", List.of()));
        return Stream.of(
                        phases,
                        plan.totals(),
                        plan.stocks(),
                        Section.ofNotes(all.words().word("report.notes"), all.notes(withSensitivity)))
                .filter(section -> !section.isEmpty())
                .toList();
    }

    private Section totals() {
        List<List<Object>> rows = new ArrayList<>();
        if (all.plan().periods().size() > 1 || !all.plan().stocks().isEmpty()) {
            List<Map<String, Double>> totals =
                    feedings.values().stream().map(Feeding::kilograms).toList();
            all.plan().periods().stream()
                    .flatMap(period -> period.problem().feeds().stream())
                    .map(Feed::name)
                    .distinct()
                    .filter(feed -> totals.stream()
                            .anyMatch(amounts -> amounts.getOrDefault(feed, 0.0) > Tolerances.EVALUATION))
                    .forEach(feed -> rows.add(row(
                            feed,
                            totals.stream()
                                    .map(amounts -> Optional.ofNullable(amounts.get(feed))
                                            .map(figures::mass))
                                    .toList())));
            addMoney(rows, words.word("row.cost"), Feeding::cost);
            if (all.plan().stocks().stream()
                    .anyMatch(stock -> stock.purchasePrice().isPresent())) {
                addMoney(rows, words.word("plan.buying-in"), PlanSections::surcharge);
            }
            addMoney(
                    rows,
                    words.word(
                            all.plan().periods().stream().allMatch(Period::countsBatches)
                                    ? "plan.per-batch"
                                    : "plan.per-day"),
                    Feeding::costPerDay);
            if (feedings.containsKey(Stage.GOALS)) {
                rows.add(row(
                        words.word("goals.penalty"),
                        feedings.entrySet().stream()
                                .map(each -> each.getKey() == Stage.GOALS
                                        ? figures.fixed(each.getValue().penalty(), 3)
                                        : "")
                                .toList()));
            }
        }
        Unit mass = words.unit(Unit.KILOGRAM);
        addMoney(
                rows,
                words.say("plan.per-gain", mass.symbol()),
                feeding -> feeding.costPerKgGain().stream()
                        .map(cost -> cost * Quantity.of(1, mass).base())
                        .findFirst());
        return new Section(
                words.word("plan.title"),
                headers("", feedings.keySet().stream().map(all::label).toList()),
                rows,
                List.of());
    }

    private static OptionalDouble surcharge(Feeding feeding) {
        return feeding.cost().stream()
                .map(total -> total
                        - feeding.periods().stream()
                                .mapToDouble(period -> period.cost().orElseThrow())
                                .sum())
                .findFirst();
    }

    private void addMoney(List<List<Object>> rows, String label, Function<Feeding, OptionalDouble> amount) {
        List<Optional<Figure>> cells = feedings.values().stream()
                .map(feeding -> amount.apply(feeding).stream()
                        .mapToObj(figures::withCurrency)
                        .findFirst())
                .toList();
        if (cells.stream().anyMatch(Optional::isPresent)) {
            rows.add(row(label, cells));
        }
    }

    private Section stocks() {
        Unit ton = words.unit(Unit.TONNE);
        List<List<Object>> rows = new ArrayList<>();
        feedings.forEach((stage, feeding) -> feeding.stocks()
                .forEach(use -> rows.add(row(
                        use.stock().feed(),
                        all.label(stage),
                        DoubleStream.of(use.stock().amount().base(), use.used(), use.bought(), use.left())
                                .mapToObj(figures::mass)
                                .toList(),
                        use.worthPerTonne().stream()
                                .mapToObj(worth -> figures.money(
                                        worth * Quantity.of(1, ton).in(Unit.TONNE)))
                                .findFirst()))));
        return new Section(
                words.word("stocks.title"),
                headers(
                        Stream.of(
                                        "column.feed",
                                        "report.title",
                                        "stocks.stock",
                                        "stocks.used",
                                        "stocks.bought",
                                        "stocks.left")
                                .map(words::word)
                                .toList(),
                        words.say("stocks.worth", words.currency(), words.symbol(ton))),
                rows,
                List.of());
    }
}
