package org.ration4j.io.internal.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.view.Analysis;
import org.ration4j.io.internal.report.view.Check;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.io.internal.report.view.Scale;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.GoalResult;

/** What a ration supplies, by kind of nutrient, beside what the user asked of it and in the units that they asked in. */
final class AnalysisSection {
    /** Below this many g in a kg, a content is shown in its own unit rather than in per cent. */
    private static final double TRACE = 0.1;

    /** So few nutrients need no headings. */
    private static final int FEW = 8;

    private final PeriodView period;
    private final RationView ration;
    private final Figures figures;
    private final Wording words;
    private final Map<List<Term>, List<Asked>> asked = new HashMap<>();

    /** A limit or goal of the user's on one nutrient. */
    private record Asked(Metric metric, Unit unit, Message words) {}

    AnalysisSection(PeriodView period, RationView ration, Figures figures) {
        this.period = period;
        this.ration = ration;
        this.figures = figures;
        this.words = figures.words();
    }

    Section section() {
        ration.checks().stream()
                .filter(check -> Check.isUsers(check.limit()) && check.limit().appliesIn(ration.stage()))
                .forEach(check -> figures.asked(check.limit())
                        .ifPresent(what -> add(
                                check.limit().metric(),
                                check.limit().unit(),
                                what,
                                check.binds() && ration.formulation().isPresent())));
        ration.evaluation().goals().stream()
                .map(GoalResult::goal)
                .filter(Check::isUsers)
                .forEach(goal -> add(goal.metric(), goal.target().unit(), figures.asked(goal), false));
        List<Analysis> lines = ration.portions().isEmpty()
                ? List.of()
                : ration.analysis().stream().sorted(Analysis.byKind()).toList();
        double thousands = thousandsOfKilocalories();
        boolean headed = lines.size() > FEW && lines.stream().anyMatch(line -> line.kind() != Analysis.Kind.OTHER);
        return Grid.of(
                        lines,
                        words.word("analysis.nutrient"),
                        line -> words.say(Label.nutrient(
                                line.nutrient().alias().orElse(line.nutrient().name()))))
                .when(
                        period.scale() != Scale.SHARES,
                        grid -> grid.unlike(
                                words.word(period.scale() == Scale.BATCH ? "analysis.per-batch" : "analysis.per-day"),
                                figures,
                                this::total))
                .unlike(words.word("analysis.in-dm"), figures, line -> content(line.perDryMatter(), line))
                .unlike(words.word("column.as-fed"), figures, line -> content(line.perAsFed(), line))
                .unlike(words.word("analysis.per-energy"), figures, line -> perEnergy(line, thousands))
                .text(
                        words.word("analysis.asked"),
                        line -> words.say(new Message.Joined(
                                "; ", asked(line).map(Asked::words).toList())))
                .grouped(line -> headed
                        ? words.word("kind."
                                + line.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        : "")
                .titled(words.word("analysis.title"));
    }

    private void add(Metric metric, Unit unit, Message what, boolean binds) {
        Message said = metric instanceof Ratio ratio
                ? Message.of(
                        unit.equals(Unit.ONE) && !isPerMass(ratio) ? "asked.per" : "asked.of",
                        what,
                        Label.of(ratio.denominator()))
                : what;
        asked.computeIfAbsent(metric.measures().get(0).terms(), unused -> new ArrayList<>())
                .add(new Asked(metric, unit, binds ? Message.of("asked.binds", said) : said));
    }

    private static boolean isPerMass(Metric metric) {
        return metric instanceof Ratio ratio
                && ratio.denominator().terms().stream()
                        .allMatch(term -> term.nutrient().isEmpty());
    }

    private Stream<Asked> asked(Analysis line) {
        return asked.getOrDefault(Measure.total(line.nutrient()).terms(), List.of()).stream();
    }

    /** The unit of an amount that the user asked in, or else the one that the feeds give. */
    private Unit amountUnit(Analysis line) {
        Unit own = line.nutrient().unit();
        Stream<Unit> ofFeeds = ration.portions().stream()
                .flatMap(portion -> portion.feed().content(line.nutrient()).stream())
                .limit(1)
                .map(content -> content.mean().unit())
                .filter(unused -> own.convertsTo(Unit.MEGAJOULE));
        return Stream.concat(asked(line).map(Asked::unit), ofFeeds)
                .filter(unit -> !unit.equals(Unit.ONE))
                .map(unit -> Unit.parse(unit.symbol().split("/", -1)[0]))
                .filter(own::convertsTo)
                .findFirst()
                .orElse(own);
    }

    /** Of the energy per which the user asks for anything; NaN if there is none, or several. */
    private double thousandsOfKilocalories() {
        double[] energies = asked.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.unit.symbol().endsWith("/1000 kcal") && each.metric instanceof Ratio)
                .mapToDouble(each -> ration.evaluation()
                        .supply(((Ratio) each.metric).denominator())
                        .in(Unit.MEGACALORIE))
                .distinct()
                .toArray();
        return energies.length == 1 ? energies[0] : Double.NaN;
    }

    private Optional<Cell.Figure> perEnergy(Analysis line, double thousands) {
        Unit own = line.nutrient().unit();
        return line.total().stream()
                .filter(unused -> thousands > 0 && !own.convertsTo(Unit.MEGAJOULE))
                .mapToObj(total -> figures.withUnit(Quantity.of(total / thousands, own)))
                .findFirst();
    }

    private Optional<Cell> total(Analysis line) {
        if (line.total().isEmpty()) {
            return Optional.of(new Cell.Text(words.word("analysis.unknown")));
        }
        Quantity total = Quantity.of(line.total().getAsDouble(), line.nutrient().unit());
        Unit unit = amountUnit(line);
        if (unit.equals(Unit.KILOCALORIE) && period.scale() == Scale.BATCH && total.in(unit) >= 1e5) {
            unit = Unit.MEGACALORIE;
        } else if (unit.equals(Unit.GRAM) && figures.mass().equals(Unit.POUND) && total.in(Unit.POUND) >= 1) {
            unit = Unit.POUND;
        }
        return Optional.of(figures.withUnit(Quantity.ofBase(total.base(), unit)));
    }

    private Optional<Cell.Figure> content(OptionalDouble perKg, Analysis line) {
        Unit own = line.nutrient().unit().per(Unit.KILOGRAM);
        boolean share = line.nutrient().unit().equals(Unit.GRAM)
                && line.perDryMatter().orElse(line.perAsFed().orElse(0)) >= TRACE;
        Unit unit = asked(line)
                .filter(each -> isPerMass(each.metric) && !each.unit.equals(Unit.ONE) && each.unit.convertsTo(own))
                .map(Asked::unit)
                .findFirst()
                .orElseGet(() -> share
                        ? Unit.PERCENT
                        : own.convertsTo(Unit.PERCENT) ? own : amountUnit(line).per(Unit.KILOGRAM));
        return perKg.stream()
                .mapToObj(value ->
                        figures.withUnit(Quantity.ofBase(Quantity.of(value, own).base(), unit)))
                .findFirst();
    }
}
