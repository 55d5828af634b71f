package org.ration4j.io.internal.report.page;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.message.Wording;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.PlanView;
import org.ration4j.io.internal.report.view.Portion;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.io.internal.report.view.Scale;
import org.ration4j.problem.Animal;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** What to feed: for a head and day, for a batch, or as a mill reads a formula, in per cent and for a ton. */
final class FeedingSection {
    private final PeriodView period;
    private final RationView ration;
    private final Figures figures;
    private final Wording words;

    /** How many of the ration a column of the batch holds. */
    private final double batch;

    /** A feed, or without one the total. Masses are in kg. */
    private record Entry(
            String name, Optional<Feed> feed, double eaten, double putOut, double dry, double cost, double today) {}

    FeedingSection(PeriodView period, RationView ration, Figures figures) {
        this.period = period;
        this.ration = ration;
        this.figures = figures;
        this.words = figures.words();
        this.batch = period.isFormula() && period.scale() == Scale.DAY
                ? Quantity.of(1, figures.ton()).base() / ration.mass()
                : 1;
    }

    private List<Entry> entries() {
        Map<String, Portion> portions = new LinkedHashMap<>();
        ration.portions().forEach(portion -> portions.put(portion.feed().name(), portion));
        period.today()
                .ifPresent(today -> today.portions()
                        .forEach(portion ->
                                portions.putIfAbsent(portion.feed().name(), new Portion(portion.feed(), 0))));
        List<Entry> entries = new ArrayList<>();
        portions.forEach((name, portion) -> entries.add(new Entry(
                name(portion.feed()),
                Optional.of(portion.feed()),
                portion.eaten(),
                portion.putOut(),
                portion.dryMatter(),
                portion.cost(),
                period.today().map(today -> today.eaten(name)).orElse(NaN))));
        if (!entries.isEmpty()) {
            entries.add(new Entry(
                    words.word("row.total"),
                    Optional.empty(),
                    ration.mass(),
                    entries.stream().mapToDouble(Entry::putOut).sum(),
                    ration.dryMatter(),
                    ration.cost(),
                    period.today().map(RationView::mass).orElse(NaN)));
        }
        return entries;
    }

    Section section() {
        List<Entry> entries = entries();
        Function<Feed, Optional<Cell.Figure>> price = figures.prices(
                entries.stream().flatMap(entry -> entry.feed.stream()).toList());
        Grid<Entry> grid = Grid.of(entries, words.word("column.feed"), Entry::name)
                .cells(words.word("ranges.price"), entry -> entry.feed.flatMap(price));
        return (period.isFormula() || period.scale() == Scale.SHARES ? inShares(grid) : inAmounts(grid))
                .totalled()
                .titled(words.word("feed." + ration.key()), sentences());
    }

    private boolean wastes() {
        return ration.portions().stream().anyMatch(portion -> portion.putOut() > portion.eaten());
    }

    private String name(Feed feed) {
        return period.problem().feeds().contains(feed) ? feed.name() : words.say("feed.sold-out", feed.name());
    }

    private Grid<Entry> inAmounts(Grid<Entry> grid) {
        boolean dry = period.isOnDryMatter();
        boolean wastes = wastes();
        Figures.Alike changes = values -> {
            DoubleFunction<Cell.Figure> mass = figures.masses(
                    ration.portions().stream().mapToDouble(Portion::eaten).toArray());
            return change -> mass.apply(change).signed();
        };
        return grid.figures(words.word(wastes ? "column.eaten" : "column.as-fed"), figures::masses, Entry::eaten)
                .when(wastes, it -> it.figures(words.word("column.put-out"), figures::masses, Entry::putOut))
                .when(
                        ration.dryMatter() > 0,
                        it -> it.figures(words.word("column.dry-matter"), figures::masses, Entry::dry))
                .figures(
                        words.word(dry ? "column.share-of-dm" : "column.share"),
                        values -> figures::percent,
                        entry -> dry ? entry.dry / ration.dryMatter() : entry.eaten / ration.mass())
                .figures(words.word("row.cost"), figures::sums, Entry::cost)
                .figures(words.word("stage.given"), figures::masses, Entry::today)
                .figures(words.word("column.change"), changes, entry -> entry.eaten - entry.today);
    }

    private Grid<Entry> inShares(Grid<Entry> grid) {
        double massToday = period.today().map(RationView::mass).orElse(NaN);
        return grid.figures(words.word("column.share"), figures::shares, entry -> entry.eaten / ration.mass())
                .when(
                        period.isOnDryMatter(),
                        it -> it.figures(
                                words.word("column.share-of-dm"),
                                figures::shares,
                                entry -> entry.dry / ration.dryMatter()))
                .when(
                        period.isFormula(),
                        it -> it.figures(
                                        batch == 1
                                                ? words.word("analysis.per-batch")
                                                : words.say("column.per", words.symbol(figures.ton())),
                                        figures::weighed,
                                        entry -> entry.eaten * batch)
                                .figures(words.word("row.cost"), figures::sums, entry -> entry.cost * batch)
                                .figures(
                                        words.word("column.per-head"),
                                        figures::masses,
                                        entry -> entry.eaten / period.dailyRations()))
                .figures(
                        figures.labelled(words.word("column.waste"), Unit.PERCENT),
                        values -> figures::percent,
                        entry -> entry.putOut > entry.eaten && entry.feed.isPresent()
                                ? 1 - entry.eaten / entry.putOut
                                : NaN)
                .figures(
                        figures.labelled(words.word("stage.given"), Unit.PERCENT),
                        figures::shares,
                        entry -> entry.today / massToday);
    }

    private List<String> sentences() {
        List<Message> sentences = new ArrayList<>(whomItIsFor());
        if (Double.isFinite(ration.cost()) && ration.mass() > 0) {
            sentences.add(cost());
            period.today()
                    .map(this::saving)
                    .filter(Double::isFinite)
                    .ifPresent(saving -> sentences.add(Message.of(
                            saving >= 0 ? "feed.cheaper-than-today" : "feed.dearer-than-today",
                            period.scale() == Scale.SHARES
                                    ? Message.of("feed.each", perMass(Math.abs(saving)), words.symbol(tradedBy()))
                                    : figures.sum(Math.abs(saving)))));
        }
        ration.formulation().ifPresent(result -> {
            List<Message> warned =
                    result.warnings().stream().map(WarningCode::message).toList();
            period.notes(ration.stage()).stream()
                    .filter(note -> !warned.contains(note) && !AdviserSections.isOnProof(note))
                    .forEach(sentences::add);
            period.plan().stages().stream()
                    .filter(period::lacksExplanation)
                    .forEach(stage ->
                            sentences.add(PlanView.of(stage, period.notes(stage).get(0))));
        });
        return figures.say(sentences);
    }

    /** A mix of no size is held against as much of today's. */
    private double saving(RationView today) {
        return today.cost()
                        * (period.scale() != Scale.SHARES
                                ? 1
                                : period.isOnDryMatter()
                                        ? ration.dryMatter() / today.dryMatter()
                                        : ration.mass() / today.mass())
                - ration.cost();
    }

    private Unit tradedBy() {
        return period.isFormula()
                        || ration.mass() >= Quantity.of(0.5, figures.ton()).base()
                ? figures.ton()
                : figures.mass();
    }

    private Cell.Figure perMass(double money) {
        return figures.sum(money / ration.mass() * Quantity.of(1, tradedBy()).base());
    }

    private Message cost() {
        double times = period.period().headDays();
        Unit unit = tradedBy();
        Cell.Figure perMass = perMass(ration.cost());
        Stream<Object> inAll =
                Stream.<Object>of(figures.sum(ration.cost() * times)).filter(unused -> times != 1);
        return switch (period.scale()) {
            case DAY ->
                Message.of(
                        "feed.costs-a-day",
                        Stream.concat(Stream.of(figures.sum(ration.cost())), inAll)
                                .toArray());
            case BATCH ->
                Message.of(
                        "feed.costs-a-batch",
                        Stream.concat(Stream.of(figures.sum(ration.cost()), perMass, words.symbol(unit)), inAll)
                                .toArray());
            case SHARES -> Message.of("feed.costs-per", perMass, words.symbol(unit));
        };
    }

    private List<Message> whomItIsFor() {
        Optional<Animal> animal = period.problem().animal();
        if (animal.isEmpty()) {
            return List.of(
                    switch (period.scale()) {
                        case DAY -> Message.of("feed.for-head");
                        case BATCH -> Message.of("feed.for-batch", figures.mass(ration.mass()));
                        case SHARES -> Message.of("feed.for-any");
                    });
        }
        Cell.Figure weight = figures.withUnit(animal.get().weight());
        return ration.animal()
                .map(view -> Messages.behind(view.prediction().preface()))
                .filter(own -> !own.isEmpty())
                .orElseGet(() -> List.of(
                        animal.get().dailyGain().value() > 0
                                ? Message.of(
                                        "feed.for-growing",
                                        weight,
                                        figures.withUnit(animal.get().dailyGain()))
                                : Message.of("feed.for-animal", weight)));
    }
}
