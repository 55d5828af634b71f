package org.ration4j.io.internal.report.page;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.PlanView;
import org.ration4j.io.internal.report.view.Portion;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.io.internal.report.view.Scale;
import org.ration4j.io.internal.report.view.Totals;
import org.ration4j.problem.Period;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.wgp.Feeding;

/** The grids of a plan as a whole. */
final class SummarySections {
    private final PlanView plan;
    private final Figures figures;
    private final Wording words;
    private final Map<Stage, Totals> totals;
    private final boolean isAPlan;

    SummarySections(PlanView plan, Figures figures) {
        this.plan = plan;
        this.figures = figures;
        this.words = figures.words();
        this.totals = plan.totals();
        this.isAPlan = plan.plan().periods().size() > 1 || !plan.plan().stocks().isEmpty();
    }

    /** A row for each period, the feed to buy, and for a programme one head through its phases. */
    Stream<Section> forTheFarmer() {
        Optional<Totals> toFeed = totals.values().stream().reduce((first, last) -> last);
        return !isAPlan
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(periods(toFeed)),
                        toFeed.stream().flatMap(all -> Stream.of(supplies(all), phases(all))));
    }

    /** A period, or a row below them. What does not apply is NaN. */
    private record Entry(
            String name,
            double head,
            double days,
            double batches,
            double daily,
            double cost,
            double perTon,
            double mass,
            double inAll,
            String remark) {
        static Entry ofSum(String name, double mass, double inAll) {
            return new Entry(name, NaN, NaN, NaN, NaN, NaN, NaN, mass, inAll, "");
        }
    }

    private Entry entry(PeriodView view) {
        Period period = view.period();
        boolean daily = view.scale() == Scale.DAY;
        Optional<RationView> toFeed = view.toFeed()
                .filter(ration ->
                        ration.formulation().isPresent() || plan.stages().isEmpty());
        double mass = toFeed.map(ration ->
                        ration.portions().stream().mapToDouble(Portion::putOut).sum())
                .orElse(NaN);
        double cost = toFeed.map(RationView::cost).orElse(NaN);
        return new Entry(
                words.name(period),
                daily ? period.head() : NaN,
                daily ? period.days() : NaN,
                daily ? NaN : period.headDays(),
                daily ? mass : NaN,
                daily ? cost : NaN,
                daily && !view.isFormula()
                        ? NaN
                        : cost
                                / toFeed.map(RationView::mass).orElse(NaN)
                                * Quantity.of(1, figures.ton()).base(),
                mass * period.headDays(),
                cost * period.headDays(),
                view.solved().isEmpty() && !plan.stages().isEmpty() ? words.word("summary.none") : "");
    }

    private Section periods(Optional<Totals> toFeed) {
        List<Entry> entries = new ArrayList<>(plan.periods().map(this::entry).toList());
        toFeed.filter(all -> all.surcharge() > 0)
                .ifPresent(all -> entries.add(Entry.ofSum(words.word("summary.buying-in"), 0, all.surcharge())));
        Entry total = Entry.ofSum(
                words.word("row.total"),
                entries.stream().mapToDouble(Entry::mass).sum(),
                entries.stream().mapToDouble(Entry::inAll).sum());
        boolean complete = Double.isFinite(total.mass);
        if (complete) {
            entries.add(total);
        }
        return Grid.of(entries, "", Entry::name)
                .figures(words.word("summary.head"), figures.fixed(0), Entry::head)
                .figures(words.word("phases.days"), days(), Entry::days)
                .figures(words.word("summary.batches"), days(), Entry::batches)
                .figures(words.word("summary.daily-feed"), figures::masses, Entry::daily)
                .figures(words.word("summary.daily-cost"), figures::sums, Entry::cost)
                .figures(words.say("summary.cost-per", words.symbol(figures.ton())), figures::sums, Entry::perTon)
                .figures(words.word("summary.feed"), figures::masses, entry -> entry.mass == 0 ? NaN : entry.mass)
                .figures(words.word("summary.cost"), figures::sums, Entry::inAll)
                .text("", Entry::remark)
                .when(complete, Grid::totalled)
                .titled(words.word("summary.title"));
    }

    private Figures.Alike days() {
        return all -> figures.fixed(Arrays.stream(all).allMatch(days -> days == Math.rint(days)) ? 0 : 1)
                .forAll(all);
    }

    private Section supplies(Totals all) {
        List<Totals.Supply> supplies = all.supplies();
        DoubleFunction<Cell.Figure> mass = figures.masses(
                supplies.stream().mapToDouble(Totals.Supply::used).toArray());
        Figures.Alike masses = values -> mass;
        boolean stocks = !plan.plan().stocks().isEmpty();
        boolean premixes = supplies.stream().anyMatch(Totals.Supply::isMixed);
        return Grid.of(supplies, words.word("column.feed"), Totals.Supply::name)
                .when(stocks || premixes, grid -> grid.figures(words.word("stocks.used"), masses, Totals.Supply::used))
                .figures(
                        words.word("summary.in-premixes"),
                        masses,
                        supply -> supply.inPremixes() > 0 ? supply.inPremixes() : NaN)
                .figures(
                        words.word("stocks.stock"),
                        masses,
                        supply -> supply.stock()
                                .map(use -> use.stock().amount().base())
                                .orElse(NaN))
                .figures(words.word("summary.to-buy"), masses, Totals.Supply::toBuy)
                .figures(
                        words.word("stocks.left"),
                        masses,
                        supply -> supply.stock().map(Feeding.StockUse::left).orElse(NaN))
                .figures(words.word("row.cost"), figures::sums, supply -> supply.putOut() == 0 ? NaN : supply.cost())
                .titled(
                        words.word(stocks ? "summary.stocks" : "summary.feeds"),
                        premixes ? List.of(words.word("summary.premixes")) : List.of());
    }

    private record Phase(String name, Totals.PerHead head) {}

    private Section phases(Totals all) {
        List<Phase> phases = all
                .perHead()
                .filter(unused -> all.feeding().periods().size() > 1)
                .stream()
                .flatMap(whole -> Stream.concat(
                        all.feeding().periods().stream()
                                .map(phase -> new Phase(words.name(phase.period()), Totals.PerHead.of(phase))),
                        Stream.of(new Phase(words.word("row.total"), whole))))
                .toList();
        double unit = Quantity.of(1, figures.mass()).base();
        return Grid.of(phases, "", Phase::name)
                .figures(words.word("phases.days"), days(), phase -> phase.head.days())
                .figures(words.word("column.feed"), figures::masses, phase -> phase.head.feed())
                .figures(words.word("phases.gain"), figures::masses, phase -> phase.head.gain())
                .figures(words.word("row.cost"), figures::sums, phase -> phase.head.cost())
                .figures(
                        words.say("phases.feed-per-gain", figures.mass().symbol()),
                        figures.fixed(2),
                        phase -> phase.head.feed() / phase.head.gain())
                .figures(
                        words.say("phases.cost-per-gain", figures.mass().symbol()),
                        figures::sums,
                        phase -> phase.head.cost() / phase.head.gain() * unit)
                .totalled()
                .titled(words.word("phases.one-head"));
    }

    private record Measured(String name, Function<Totals, Optional<Cell.Figure>> figure) {}

    private Measured money(String name, Function<Feeding, OptionalDouble> amount, double times) {
        return new Measured(
                name,
                all -> amount.apply(all.feeding()).stream()
                        .mapToObj(sum -> figures.sum(sum * times))
                        .findFirst());
    }

    /** For the adviser: the stages side by side, and what more stock would be worth. */
    Section stages() {
        List<Measured> rows = new ArrayList<>();
        if (isAPlan && totals.size() > 1) {
            rows.add(money(words.word("row.cost"), Feeding::cost, 1));
            rows.add(money(
                    words.word(
                            plan.plan().periods().stream().allMatch(Period::countsBatches)
                                    ? "plan.per-batch"
                                    : "plan.per-day"),
                    Feeding::costPerDay,
                    1));
        }
        rows.add(money(
                words.say("plan.per-gain", figures.mass().symbol()),
                Feeding::costPerKgGain,
                Quantity.of(1, figures.mass()).base()));
        IntStream.range(0, plan.plan().stocks().size())
                .forEach(s -> rows.add(money(
                        words.say(
                                "stocks.worth-of",
                                words.symbol(figures.ton()),
                                plan.plan().stocks().get(s).feed()),
                        feeding -> feeding.stocks().get(s).worthPerTonne(),
                        Quantity.of(1, figures.ton()).in(Unit.TONNE))));
        rows.removeIf(row ->
                totals.values().stream().allMatch(all -> row.figure.apply(all).isEmpty()));
        Grid<Measured> grid = Grid.of(rows, "", Measured::name);
        totals.forEach(
                (stage, all) -> grid.cells(words.word("stage." + PlanView.key(stage)), row -> row.figure.apply(all)));
        return grid.titled(words.word("plan.title"));
    }
}
