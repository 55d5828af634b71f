package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ration;
import org.ration4j.internal.message.Wording;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** What to feed, as a mill reads it: in per cent, for a tonne or the problem's batch, and for one head and day. */
final class FormulaSection {
    private final PeriodFindings found;
    private final Figures figures;
    private final Wording words;
    private final Shown chosen;
    private final List<Ration> today;
    private final double mass;
    private final double batch;

    FormulaSection(PeriodFindings found, Shown chosen, Optional<Shown> today) {
        this.found = found;
        this.figures = found.all().figures();
        this.words = figures.words();
        this.chosen = chosen;
        this.today = today.map(Shown::ration).stream().toList();
        this.mass = massOf(chosen.ration());
        this.batch =
                found.isBatch() ? mass : Quantity.of(1, words.unit(Unit.TONNE)).base();
    }

    private static double massOf(Ration ration) {
        return Analysis.sum(ration, Measure.asFed());
    }

    Section section(List<String> notes) {
        Map<String, Double> amounts = Shown.amounts(chosen.ration());
        List<List<Object>> rows = new ArrayList<>();
        for (Feed feed : found.period().problem().feeds()) {
            double kg = amounts.getOrDefault(feed.name(), 0.0);
            if (kg > 0 || today.stream().anyMatch(given -> given.used().containsKey(feed.name()))) {
                rows.add(line(feed.name(), kg, given -> given.used().getOrDefault(feed.name(), 0.0) / massOf(given)));
            }
        }
        rows.add(line(words.word("row.total"), mass, given -> 1));
        chosen.ration()
                .cost()
                .ifPresent(cost -> rows.add(row(
                        words.word("row.cost"),
                        "",
                        figures.withCurrency(cost * batch / mass),
                        figures.withCurrency(cost / found.dailyRations()),
                        today.stream().map(given -> "").toList(),
                        inAll(figures.withCurrency(cost * found.period().headDays())))));
        return new Section(
                words.word("feed." + chosen.key()),
                headers(
                        words.word("column.feed"),
                        words.word("column.share"),
                        found.isBatch()
                                ? words.word("analysis.per-batch")
                                : words.say("column.per", words.symbol(words.unit(Unit.TONNE))),
                        words.word("column.per-head"),
                        today.stream()
                                .map(given -> figures.labelled(words.word("stage.given"), Unit.PERCENT))
                                .toList(),
                        inAll(words.word("column.whole-period"))),
                rows,
                notes);
    }

    private List<Object> line(String label, double kg, ToDoubleFunction<Ration> shareToday) {
        return row(
                label,
                percent(kg / mass),
                figures.inKilograms(kg * batch / mass),
                figures.mass(kg / found.dailyRations()),
                today.stream()
                        .map(given -> percent(shareToday.applyAsDouble(given)))
                        .toList(),
                inAll(figures.mass(kg * found.period().headDays())));
    }

    /** To the 10 g in a tonne, as an amino acid may be a few hundred. */
    private Figure percent(double share) {
        return figures.fixed(100 * share, 3);
    }

    private List<Object> inAll(Object cell) {
        return found.period().headDays() == 1 ? List.of() : List.of(cell);
    }
}
