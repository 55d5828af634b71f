package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;
import static org.ration4j.quantity.Quantity.kilograms;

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
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Unit;
import org.ration4j.wgp.Feeding;

/** The grids of a plan as a whole. */
final class PlanSections {
    private final Findings all;
    private final Map<Stage, Feeding> feedings = new EnumMap<>(Stage.class);

    private PlanSections(Findings all) {
        this.all = all;
        all.stages()
                .forEach(stage ->
                        all.result().of(stage).toOptional().ifPresent(feeding -> feedings.put(stage, feeding)));
    }

    /** Those that have something to show. */
    static List<Section> of(Findings all, boolean withSensitivity) {
        PlanSections plan = new PlanSections(all);
        return Stream.of(plan.totals(), plan.stocks(), Section.ofNotes("Notes", notes(all, withSensitivity)))
                .filter(section -> !section.isEmpty())
                .toList();
    }

    static List<String> notes(Findings all, boolean withSensitivity) {
        List<String> notes = new ArrayList<>(all.notes());
        for (Stage stage : withSensitivity ? all.stages() : List.<Stage>of()) {
            all.sensitivity(stage).notes().forEach(note -> notes.add(Findings.label(stage) + ": " + note));
        }
        return notes;
    }

    private <T> List<T> each(Function<Feeding, T> cell) {
        return feedings.values().stream().map(cell).toList();
    }

    private Section totals() {
        List<List<Object>> rows = new ArrayList<>();
        if (all.plan().periods().size() > 1 || !all.plan().stocks().isEmpty()) {
            List<Map<String, Double>> totals = each(Feeding::kilograms);
            all.plan().periods().stream()
                    .flatMap(period -> period.problem().feeds().stream())
                    .map(Feed::name)
                    .distinct()
                    .filter(feed -> totals.stream().anyMatch(amounts -> amounts.containsKey(feed)))
                    .forEach(feed -> rows.add(row(
                            feed,
                            totals.stream()
                                    .map(amounts -> Optional.ofNullable(amounts.get(feed))
                                            .map(Figure::of))
                                    .toList())));
            addMoney(rows, "Cost", Feeding::cost);
            if (all.plan().stocks().stream()
                    .anyMatch(stock -> stock.purchasePrice().isPresent())) {
                addMoney(
                        rows,
                        "Of it, beyond the periods' costs, for buying in",
                        feeding -> feeding.cost().stream()
                                .map(total -> total
                                        - feeding.periods().stream()
                                                .mapToDouble(
                                                        period -> period.cost().orElseThrow())
                                                .sum())
                                .findFirst());
            }
            addMoney(rows, "Cost per head and day", Feeding::costPerDay);
            if (feedings.containsKey(Stage.GOALS)) {
                rows.add(row(
                        "Penalty",
                        feedings.entrySet().stream()
                                .map(each -> each.getKey() == Stage.GOALS
                                        ? new Figure(each.getValue().penalty(), 3)
                                        : "")
                                .toList()));
            }
        }
        addMoney(rows, "Cost per kg of gain", Feeding::costPerKgGain);
        return new Section(
                "Whole plan",
                headers(
                        all.plan().periods().size() > 1 ? "Feed, kg as fed" : "",
                        feedings.keySet().stream().map(Findings::label).toList()),
                rows,
                List.of());
    }

    private void addMoney(List<List<Object>> rows, String label, Function<Feeding, OptionalDouble> amount) {
        List<Optional<Figure>> cells = each(feeding ->
                amount.apply(feeding).stream().mapToObj(Figure::money).findFirst());
        if (cells.stream().anyMatch(Optional::isPresent)) {
            rows.add(row(all.labelled(label, Unit.MONEY), cells));
        }
    }

    private Section stocks() {
        List<List<Object>> rows = new ArrayList<>();
        feedings.forEach((stage, feeding) -> feeding.stocks().forEach(use -> {
            Unit unit = use.stock().amount().unit();
            rows.add(row(
                    all.labelled(use.stock().feed(), unit),
                    Findings.label(stage),
                    Figure.of(use.stock().amount().value()),
                    DoubleStream.of(use.used(), use.bought(), use.left())
                            .mapToObj(kg -> Figure.of(kilograms(kg).in(unit)))
                            .toList(),
                    use.worthPerTonne().stream().mapToObj(Figure::money).findFirst()));
        }));
        return new Section(
                "Stocks",
                headers(
                        "Feed",
                        "Ration",
                        "Stock",
                        "Used",
                        "Bought",
                        "Left",
                        all.labelled("Worth", Unit.MONEY) + "\nof 1 t more"),
                rows,
                List.of());
    }
}
