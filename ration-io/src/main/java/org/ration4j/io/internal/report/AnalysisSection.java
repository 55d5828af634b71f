package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** What a ration supplies, beside what is asked of it. */
final class AnalysisSection {
    /** Below this many g in a kg, a content is shown in its own unit rather than in per cent. */
    private static final double TRACE = 0.1;

    private final PeriodFindings found;
    private final Figures figures;
    private final Wording words;
    private final Shown chosen;

    AnalysisSection(PeriodFindings found, Shown chosen) {
        this.found = found;
        this.figures = found.all().figures();
        this.words = figures.words();
        this.chosen = chosen;
    }

    Section section() {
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
}
