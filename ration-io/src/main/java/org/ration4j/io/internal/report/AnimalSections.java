package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.message.Catalogue;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.message.Wording;
import org.ration4j.problem.Animal;

/** What the ration to feed, and today's, make of a period's animal. */
final class AnimalSections {
    private final PeriodFindings found;
    private final Figures figures;
    private final Wording words;
    private final List<Shown> shown = new ArrayList<>();
    private final List<AnimalView> views = new ArrayList<>();

    AnimalSections(PeriodFindings found, Shown chosen) {
        this.found = found;
        this.figures = found.all().figures();
        this.words = figures.words();
        Stream.concat(Stream.of(chosen), found.given().stream())
                .distinct()
                .forEach(ration -> found.animal(ration).ifPresent(view -> {
                    shown.add(ration);
                    views.add(view);
                }));
    }

    /** Whom the amounts are for. */
    List<String> preface(Animal animal) {
        if (!views.isEmpty() && !views.get(0).prediction().preface().isEmpty()) {
            return found.all().say(views.get(0).prediction().preface());
        }
        Figure weight = figures.withUnit(animal.weight());
        return List.of(
                animal.dailyGain().value() > 0
                        ? words.say("feed.for-growing", weight, figures.withUnit(animal.dailyGain()))
                        : words.say("feed.for-animal", weight));
    }

    /** Needs may follow the ration, so each ration has its own. */
    Section needs() {
        List<String> columns = shown.stream()
                .flatMap(ration -> Stream.of(
                        words.word("needs.required"),
                        shown.size() == 1 ? words.word("needs.supplied") : found.label(ration),
                        words.word("needs.share")))
                .toList();
        List<List<Object>> rows = views.stream()
                .flatMap(view -> view.needs().stream())
                .map(AnimalView.Need::label)
                .distinct()
                .map(label -> row(
                        words.say(label),
                        views.stream().flatMap(view -> cells(view, label)).toList()))
                .toList();
        return new Section(words.word("needs.animal"), headers("", columns), rows, List.of());
    }

    private Stream<Object> cells(AnimalView view, Message label) {
        return view.needs().stream()
                .filter(need -> need.label().equals(label))
                .map(AnimalView.Need::balance)
                .findFirst()
                .map(need -> Stream.<Object>of(
                        figures.withUnit(need.required()),
                        figures.withUnit(need.supplied()),
                        need.required().value() > 0 ? figures.ofNeed(need.supplied(), need.required()) : ""))
                .orElseGet(() -> Stream.of("", "", ""));
    }

    /** The figures that the model predicts. */
    Section figures() {
        List<List<Object>> rows = new ArrayList<>();
        for (String name : views.isEmpty()
                ? Set.<String>of()
                : views.get(0).prediction().figures().keySet()) {
            String label = Catalogue.has("animal." + name) ? words.word("animal." + name) : name;
            List<Optional<Figure>> cells = views.stream()
                    .map(view -> view.prediction()
                            .figures()
                            .getOrDefault(name, Optional.empty())
                            .map(figures::withUnit))
                    .toList();
            if (!label.isEmpty() && cells.stream().anyMatch(Optional::isPresent)) {
                rows.add(row(label, cells));
            }
        }
        return new Section(
                words.word("animal.title"),
                headers("", shown.stream().map(found::label).toList()),
                rows,
                notes());
    }

    /** Those that differ between the rations say whose they are. */
    private List<String> notes() {
        List<List<Message>> each = views.stream()
                .map(view -> Messages.behind(view.prediction().notes()))
                .toList();
        return IntStream.range(0, each.size())
                .boxed()
                .flatMap(k -> each.get(k).stream()
                        .map(note -> each.stream().allMatch(other -> other.contains(note))
                                ? note
                                : Message.of("labelled", found.label(shown.get(k)), note)))
                .distinct()
                .map(words::say)
                .toList();
    }
}
