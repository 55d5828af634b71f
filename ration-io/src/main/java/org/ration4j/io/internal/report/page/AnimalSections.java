package org.ration4j.io.internal.report.page;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.message.Catalogue;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.view.AnimalView;
import org.ration4j.io.internal.report.view.KeyFigure;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.problem.Prediction;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** What the ration to feed, and today's, make of a period's animal. Without one, all are empty. */
final class AnimalSections {
    private final PeriodView period;
    private final Figures figures;
    private final Wording words;

    /** The ration to feed comes first. */
    private final List<Fed> fed;

    private record Fed(RationView ration, AnimalView animal) {}

    AnimalSections(PeriodView period, RationView toFeed, Figures figures) {
        this.period = period;
        this.figures = figures;
        this.words = figures.words();
        this.fed = Stream.concat(Stream.of(toFeed), period.today().stream())
                .flatMap(ration -> ration.animal().map(animal -> new Fed(ration, animal)).stream())
                .toList();
    }

    private String label(Fed one, String alone) {
        return fed.size() == 1 ? words.word(alone) : figures.label(one.ration);
    }

    Section keyFigures() {
        List<List<KeyFigure>> each = fed.stream()
                .map(one -> KeyFigure.of(one.ration, one.animal, period.isOnDryMatter()))
                .toList();
        Grid<KeyFigure> grid = Grid.of(
                each.isEmpty() ? List.of() : each.get(0),
                "",
                figure -> figures.labelled(
                        capital(words.say(figure.label())), figure.value().unit()));
        IntStream.range(0, fed.size())
                .forEach(k -> grid.cells(
                        label(fed.get(k), "report.title"),
                        figure -> each.get(k).stream()
                                .filter(own -> own.label().equals(figure.label()))
                                .findFirst()
                                .map(own -> rounded(own.value(), figure))));
        return grid.text(
                        words.word("key.usual"),
                        figure -> figure.usual().isEmpty()
                                ? ""
                                : words.say(
                                        "asked.between",
                                        rounded(figure.usual().get(0), figure),
                                        rounded(figure.usual().get(1), figure)))
                .text("", this::offTheRange)
                .titled(words.word(period.isOnDryMatter() ? "key.of-dry-matter" : "key.as-fed"));
    }

    /** A share to one place, and anything else to the places that give the ration's own figure three digits. */
    private Cell.Figure rounded(Quantity value, KeyFigure of) {
        Unit unit = of.value().unit();
        return figures.fixed(
                value.in(words.unit(unit)),
                unit.equals(Unit.PERCENT)
                        ? 1
                        : Math.max(0, Math.min(2, figures.of(of.value(), unit).decimals() - 1)));
    }

    /** As far as the figures that are shown tell. */
    private String offTheRange(KeyFigure figure) {
        if (figure.usual().isEmpty()
                || figure.usual().stream()
                        .anyMatch(end -> rounded(end, figure)
                                .digits()
                                .equals(rounded(figure.value(), figure).digits()))) {
            return "";
        }
        double value = figure.value().base();
        return value < figure.usual().get(0).base()
                ? words.word("key.low")
                : value > figure.usual().get(1).base() ? words.word("key.high") : "";
    }

    private String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(words.locale()) + text.substring(1);
    }

    /** Needs may follow the ration, so each ration has its own. */
    Section needs() {
        List<Message> labels = fed.stream()
                .limit(1)
                .flatMap(one -> one.animal.needs().stream())
                .map(AnimalView.Need::label)
                .toList();
        Grid<Message> grid = Grid.of(labels, "", words::say);
        for (Fed one : fed) {
            Function<Message, Optional<Prediction.Balance>> need = label -> one.animal.needs().stream()
                    .filter(own -> own.label().equals(label))
                    .map(AnimalView.Need::balance)
                    .findFirst();
            Function<Message, Optional<Double>> share = label -> need.apply(label)
                    .filter(it -> it.required().value() > 0)
                    .map(it -> it.supplied().base() / it.required().base());
            boolean first = one.equals(fed.get(0));
            grid.when(
                            first || !required(one).equals(required(fed.get(0))),
                            it -> it.unlike(
                                    words.word("needs.required"),
                                    figures,
                                    label -> need.apply(label).map(own -> figures.withUnit(own.required()))))
                    .unlike(
                            label(one, "needs.supplied"),
                            figures,
                            label -> need.apply(label).map(own -> figures.withUnit(own.supplied())))
                    .cells(
                            words.word("needs.share"),
                            label -> share.apply(label).map(it -> figures.fixed(100 * it, 0)))
                    .when(first, it -> it.cells("", label -> share.apply(label).map(Cell.Bar::new)));
        }
        return grid.titled(words.word("needs.animal"));
    }

    private static List<Quantity> required(Fed one) {
        return one.animal.needs().stream()
                .map(need -> need.balance().required())
                .toList();
    }

    /** The figures that the model predicts. */
    Section predictions() {
        Function<String, String> label =
                name -> Catalogue.has("animal." + name) ? capital(words.word("animal." + name)) : name;
        BiFunction<Fed, String, Optional<Quantity>> value =
                (one, name) -> one.animal.prediction().figures().getOrDefault(name, Optional.empty());
        List<String> names = fed.stream()
                .limit(1)
                .flatMap(one -> one.animal.prediction().figures().keySet().stream())
                .filter(name -> !label.apply(name).isEmpty()
                        && fed.stream().anyMatch(one -> value.apply(one, name).isPresent()))
                .toList();
        Grid<String> grid = Grid.of(names, "", label);
        fed.forEach(one -> grid.unlike(
                figures.label(one.ration),
                figures,
                name -> value.apply(one, name).map(figures::withUnit)));
        return grid.titled(words.word("animal.title"), notes());
    }

    /** Those that differ between the rations say whose they are. */
    private List<String> notes() {
        Function<Fed, List<Message>> notes =
                one -> Messages.behind(one.animal.prediction().notes());
        return figures.say(fed.stream()
                .flatMap(one -> notes.apply(one).stream()
                        .map(note -> fed.stream()
                                        .allMatch(other -> notes.apply(other).contains(note))
                                ? note
                                : Message.of("labelled", figures.label(one.ration), note)))
                .distinct()
                .toList());
    }
}
