package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.cattle.DairyPerformance;
import org.ration4j.cattle.Performance;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** What a ration supplies, beside what is asked of it. */
final class NeedSections {
    /** Below this many g in a kg, a content is shown in its own unit rather than in per cent. */
    private static final double TRACE = 0.1;

    /** In kg: by so much allowable milk lies above what cows give, on average. */
    private static final double EXCESS_BY_ENERGY = 3.7;

    private static final double EXCESS_BY_PROTEIN = 1.7;

    private final PeriodFindings found;
    private final Figures figures;
    private final Wording words;
    private final Shown chosen;
    private final List<Shown> shown;

    NeedSections(PeriodFindings found, Shown chosen) {
        this.found = found;
        this.figures = found.all().figures();
        this.words = figures.words();
        this.chosen = chosen;
        this.shown = Stream.concat(Stream.of(chosen), found.given().stream())
                .distinct()
                .toList();
    }

    Section analysis() {
        RationProblem problem = chosen.evaluation().problem();
        Map<List<Term>, List<Message>> asked = new HashMap<>();
        BiConsumer<Metric, Message> note =
                (metric, what) -> asked.computeIfAbsent(metric.measures().get(0).terms(), unused -> new ArrayList<>())
                        .add(basisOf(metric, what));
        problem.limits().stream()
                .filter(limit -> limit.appliesIn(chosen.stage()))
                .forEach(limit -> Asked.of(limit, figures).ifPresent(what -> note.accept(limit.metric(), what)));
        problem.goals().stream()
                .filter(goal -> !Shown.isBand(goal))
                .forEach(goal -> note.accept(goal.metric(), Asked.of(goal, figures)));
        List<Analysis> all = chosen.ration().used().isEmpty() ? List.of() : Analysis.of(problem, chosen.ration());
        boolean dry = all.stream().anyMatch(line -> line.perDryMatter().isPresent());
        return new Section(
                words.word("analysis.title"),
                headers(
                        words.word("analysis.nutrient"),
                        words.word(found.isBatch() ? "analysis.per-batch" : "analysis.per-day"),
                        dry ? List.of(words.word("analysis.in-dm")) : List.of(),
                        words.word("column.as-fed"),
                        words.word("analysis.asked")),
                all.stream()
                        .map(line -> row(
                                words.say(Label.nutrient(line.nutrient()
                                        .alias()
                                        .orElse(line.nutrient().name()))),
                                line.total().stream()
                                        .<Object>mapToObj(total ->
                                                total(total, line.nutrient().unit()))
                                        .findFirst()
                                        .orElse(words.word("analysis.unknown")),
                                dry ? List.of(content(line.perDryMatter(), line)) : List.of(),
                                content(line.perAsFed(), line),
                                words.say(new Message.Joined(
                                        "; ",
                                        asked.getOrDefault(
                                                Measure.total(line.nutrient()).terms(), List.of())))))
                        .toList(),
                List.of());
    }

    private static Message basisOf(Metric metric, Message what) {
        return metric instanceof Ratio ratio
                ? Message.of(
                        ratio.denominator().terms().stream()
                                        .allMatch(term -> term.nutrient().isPresent())
                                ? "asked.per"
                                : "asked.of",
                        what,
                        Label.of(ratio.denominator()))
                : what;
    }

    private Figure total(double value, Unit unit) {
        Quantity total = Quantity.of(value, unit);
        return unit.equals(Unit.GRAM) && value >= 10_000 ? figures.mass(total.base()) : figures.withUnit(total);
    }

    private Object content(OptionalDouble perKg, Analysis line) {
        Unit unit = line.nutrient().unit();
        boolean share = unit.equals(Unit.GRAM)
                && line.perDryMatter().orElse(line.perAsFed().orElse(0)) >= TRACE;
        return perKg.isEmpty()
                ? ""
                : figures.withUnit(
                        share
                                ? Quantity.percent(perKg.getAsDouble() / 10)
                                : Quantity.of(perKg.getAsDouble(), unit.per(Unit.KILOGRAM)));
    }

    /** Her needs follow her intake, so each ration has its own. */
    private List<String> columns() {
        return shown.stream()
                .flatMap(ration -> Stream.of(
                        words.word("needs.required"),
                        shown.size() == 1 ? words.word("needs.supplied") : found.label(ration),
                        words.word("needs.share")))
                .toList();
    }

    private Stream<Object> cells(DairyPerformance.Balance need) {
        return Stream.of(
                figures.withUnit(need.required()),
                figures.withUnit(need.supplied()),
                need.required().value() > 0 ? figures.ofNeed(need.supplied(), need.required()) : "");
    }

    Section ofTheCow() {
        List<DairyPerformance> cows = shown.stream()
                .flatMap(ration -> found.ofTheCow(ration.ration()).stream())
                .toList();
        List<List<DairyPerformance.Balance>> needs =
                cows.stream().map(DairyPerformance::needs).toList();
        return new Section(
                words.word("needs.cow"),
                headers("", columns()),
                IntStream.range(0, cows.size() < shown.size() ? 0 : needs.get(0).size())
                        .mapToObj(n -> {
                            DairyPerformance.Balance need = needs.get(0).get(n);
                            return row(
                                    List.of(Nutrient.NEL, Nutrient.MP)
                                                    .contains(Nutrient.of(
                                                            need.name(),
                                                            need.required().unit()))
                                            ? need.name()
                                            : words.say(need.absorbed() ? "name.absorbed" : "name.eaten", need.name()),
                                    needs.stream()
                                            .flatMap(own -> cells(own.get(n)))
                                            .toList());
                        })
                        .toList(),
                List.of());
    }

    Section animal() {
        List<Performance> cattle = shown.stream()
                .flatMap(ration -> found.ofTheCattle(ration.ration()).stream())
                .toList();
        List<DairyPerformance> cows = shown.stream()
                .flatMap(ration -> found.ofTheCow(ration.ration()).stream())
                .toList();
        List<List<Object>> rows = Stream.of(
                        line("animal.intake", cattle, it -> Optional.of(it.predictedIntake())),
                        line("animal.gain-by-energy", cattle, it -> Optional.of(it.gainByEnergy())),
                        line("animal.gain-by-protein", cattle, it -> Optional.of(it.gainByProtein())),
                        line("term.methane", cattle, Performance::methane),
                        line("term.excreted-N", cattle, it -> Optional.of(it.excretedNitrogen())),
                        line("term.excreted-P", cattle, it -> Optional.of(it.excretedPhosphorus())),
                        line("animal.intake", cows, it -> Optional.of(it.predictedIntake())),
                        line("animal.milk-by-energy", cows, DairyPerformance::milkByEnergy),
                        line("animal.milk-by-protein", cows, DairyPerformance::milkByProtein),
                        line("animal.dcad", cows, it -> Optional.of(it.dcad())),
                        line("term.methane", cows, it -> Optional.of(it.methane())),
                        line("term.excreted-N", cows, it -> Optional.of(it.excretedNitrogen())),
                        line("term.excreted-P", cows, it -> Optional.of(it.excretedPhosphorus())),
                        line(
                                "animal.income",
                                cows,
                                it -> it.incomeOverFeedCost().stream()
                                        .mapToObj(money -> Quantity.of(money, Unit.MONEY))
                                        .findFirst()))
                .filter(row -> row.size() > shown.size())
                .toList();
        return new Section(
                words.word("animal.title"),
                headers("", shown.stream().map(found::label).toList()),
                rows,
                cows.stream().anyMatch(cow -> cow.milkByEnergy().isPresent())
                        ? List.of(words.say(
                                "animal.allowable", figures.mass(EXCESS_BY_ENERGY), figures.mass(EXCESS_BY_PROTEIN)))
                        : List.of());
    }

    private <T> List<Object> line(String key, List<T> results, Function<T, Optional<Quantity>> figure) {
        return row(
                words.word(key),
                results.stream()
                        .flatMap(result -> figure.apply(result).stream())
                        .map(figures::withUnit)
                        .toList());
    }
}
