package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;

/** What one period's report opens with: the one ration to feed, what it holds, and what balance costs. */
final class FarmerSections {
    private final PeriodFindings found;
    private final Figures figures;
    private final Wording words;
    private final Shown chosen;
    private final Optional<Shown> today;
    private final AnimalSections animal;

    private FarmerSections(PeriodFindings found, Shown chosen) {
        this.found = found;
        this.figures = found.all().figures();
        this.words = figures.words();
        this.chosen = chosen;
        this.today = found.given().filter(given -> !given.equals(chosen));
        this.animal = new AnimalSections(found, chosen);
    }

    /** Those that have something to show. */
    static List<Section> of(PeriodFindings found) {
        Section none = Section.ofNotes(
                found.all().words().word("report.title"), found.solved().isEmpty() ? found.notes() : List.of());
        Stream<Section> own = found.last().stream().flatMap(last -> {
            FarmerSections sections = new FarmerSections(found, last);

            return Stream.of(
                    sections.whatToFeed(),
                    TodaySection.of(found),
                    new AnalysisSection(found, last).section(),
                    BalanceSection.of(found),
                    sections.animal.needs(),
                    sections.animal.figures());
        });
        return Stream.concat(Stream.of(none), own)
                .filter(section -> !section.isEmpty())
                .toList();
    }

    private Section whatToFeed() {
        Map<String, Double> amounts = Shown.amounts(chosen.ration());
        Map<String, Double> before = today.map(it -> Shown.amounts(it.ration())).orElse(Map.of());
        double dry = Analysis.sum(chosen.ration(), Measure.dryMatter());
        double mass = amounts.values().stream().mapToDouble(kg -> kg).sum();
        if (found.isFormula() && mass > 0) {
            return new FormulaSection(found, chosen, today).section(sentences(mass));
        }
        boolean ofDry = dry > 0 && !found.isBatch();
        List<List<Object>> rows = new ArrayList<>();
        for (Feed feed : found.period().problem().feeds()) {
            if (amounts.containsKey(feed.name()) || before.containsKey(feed.name())) {
                double kg = amounts.getOrDefault(feed.name(), 0.0);
                double own = kg * feed.dryMatter().map(Quantity::base).orElse(0.0);
                rows.add(line(
                        feed.name(),
                        kg,
                        dry > 0 ? own : Double.NaN,
                        ofDry ? own / dry : kg / mass,
                        before.getOrDefault(feed.name(), 0.0)));
            }
        }
        if (!rows.isEmpty()) {
            rows.add(line(
                    words.word("row.total"),
                    mass,
                    dry > 0 ? dry : Double.NaN,
                    1,
                    before.values().stream().mapToDouble(kg -> kg).sum()));
            chosen.ration().cost().ifPresent(cost -> rows.add(cost(cost, dry > 0)));
        }
        return new Section(
                words.word("feed." + chosen.key()),
                headers(
                        words.word("column.feed"),
                        words.word("column.as-fed"),
                        onlyIf(dry > 0, () -> words.word("column.dry-matter")),
                        words.word(ofDry ? "column.share-of-dm" : "column.share"),
                        onlyIf(today.isPresent(), () -> words.word("stage.given")),
                        onlyIf(today.isPresent(), () -> words.word("column.change")),
                        onlyIf(isMany(), () -> words.word("column.whole-period"))),
                rows,
                sentences(mass));
    }

    private static List<Object> onlyIf(boolean shown, Supplier<Object> cell) {
        return shown ? List.of(cell.get()) : List.of();
    }

    private boolean isMany() {
        return found.period().headDays() != 1;
    }

    private List<Object> line(String label, double kg, double dry, double share, double before) {
        double change = Math.abs(kg - before) < Tolerances.EVALUATION * before ? 0 : kg - before;
        return row(
                label,
                figures.mass(kg),
                onlyIf(!Double.isNaN(dry), () -> figures.mass(dry)),
                figures.percent(Double.isNaN(share) ? 0 : share),
                onlyIf(today.isPresent(), () -> figures.mass(before)),
                onlyIf(today.isPresent(), () -> signed(figures.mass(change))),
                onlyIf(isMany(), () -> figures.mass(kg * found.period().headDays())));
    }

    private static Figure signed(Figure figure) {
        return new Figure(
                figure.value(),
                figure.decimals(),
                figure.unit(),
                (figure.value() > 0 ? "+" : "") + figure,
                figure.tail());
    }

    private OptionalDouble costToday() {
        return today.map(it -> it.ration().cost()).orElse(OptionalDouble.empty());
    }

    private List<Object> cost(double cost, boolean hasDry) {
        OptionalDouble before = costToday();
        return row(
                words.word("row.cost"),
                figures.withCurrency(cost),
                onlyIf(hasDry, () -> ""),
                "",
                onlyIf(today.isPresent(), () -> before.isEmpty() ? "" : figures.withCurrency(before.getAsDouble())),
                onlyIf(
                        today.isPresent(),
                        () -> before.isEmpty() ? "" : signed(figures.withCurrency(cost - before.getAsDouble()))),
                onlyIf(
                        isMany(),
                        () -> figures.withCurrency(cost * found.period().headDays())));
    }

    private List<String> sentences(double mass) {
        List<String> sentences = new ArrayList<>(whomItIsFor(mass));
        sentences.addAll(premixes());
        if (costToday().isPresent() && chosen.ration().cost().isPresent()) {
            double saving = costToday().getAsDouble() - chosen.ration().cost().getAsDouble();
            sentences.add(words.say(
                    saving >= 0 ? "feed.cheaper-than-today" : "feed.dearer-than-today",
                    figures.withCurrency(Math.abs(saving))));
        }
        if (chosen.formulation().isPresent()) {
            Set<Message> warned = chosen.formulation().get().warnings().stream()
                    .map(WarningCode::message)
                    .collect(Collectors.toSet());
            found.notes(chosen.stage()).stream()
                    .filter(note -> !warned.contains(note))
                    .forEach(note -> sentences.add(words.say(note)));
            found.all().stages().stream()
                    .filter(stage ->
                            found.outcome(stage).orElseThrow().toOptional().isEmpty())
                    .forEach(stage -> sentences.add(words.say(
                            "labelled",
                            found.all().label(stage),
                            found.notes(stage).get(0))));
        }
        return sentences;
    }

    /** Each premix opened into its parts, for the whole period. */
    private List<String> premixes() {
        Map<String, Double> amounts = Shown.amounts(chosen.ration());
        return chosen.ration().feeds().stream()
                .filter(feed ->
                        amounts.containsKey(feed.name()) && !feed.madeOf().isEmpty())
                .map(premix -> {
                    double kg = amounts.getOrDefault(premix.name(), 0.0)
                            * found.period().headDays();
                    List<String> parts = premix.madeOf().entrySet().stream()
                            .map(part -> part.getKey() + " "
                                    + figures.mass(kg * part.getValue().base()))
                            .toList();
                    return words.say("note.premix", figures.mass(kg), premix.name(), parts);
                })
                .toList();
    }

    private List<String> whomItIsFor(double mass) {
        return found.period()
                .problem()
                .animal()
                .map(animal::preface)
                .orElseGet(() -> List.of(
                        found.isBatch()
                                ? words.say("feed.for-batch", figures.mass(mass))
                                : words.word("feed.for-head")));
    }
}
