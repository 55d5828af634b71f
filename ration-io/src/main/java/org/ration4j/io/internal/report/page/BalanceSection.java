package org.ration4j.io.internal.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.internal.practice.Band;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.problem.Goal;
import org.ration4j.quantity.Quantity;
import org.ration4j.result.GoalResult;

/** What the balanced ration costs beside the cheapest, and what that bought. */
final class BalanceSection {
    private static final int MOST_NAMED = 4;

    /** A goal whose penalty fell by less than this share of the largest fall is not worth naming. */
    private static final double NEGLIGIBLE = 0.02;

    /** One goal in the cheapest ration and in the balanced one. */
    private record Change(GoalResult from, GoalResult to) {
        double gain() {
            return from.penalty() - to.penalty();
        }
    }

    private final PeriodView period;
    private final Figures figures;
    private final RationView cheapest;
    private final RationView balanced;

    private BalanceSection(PeriodView period, Figures figures) {
        this.period = period;
        this.figures = figures;
        this.cheapest = period.solved().get(0);
        this.balanced = period.solved().get(1);
    }

    static Section of(PeriodView period, Figures figures) {
        Wording words = figures.words();
        boolean priced = period.solved().size() == 2
                && period.solved().stream()
                        .allMatch(ration -> ration.ration().cost().orElse(0) > 0)
                && period.minimisesCost();
        List<String> sentences = new ArrayList<>();
        if (priced) {
            BalanceSection section = new BalanceSection(period, figures);
            sentences.add(words.say(section.cost()));
            section.gains().map(words::say).ifPresent(sentences::add);
        }
        return Section.ofNotes(words.word("balance.title"), sentences);
    }

    /** The paper's sum of deviations heeds no weight and counts free sides, so it is given only where it shows the gain. */
    private Message cost() {
        double least = cheapest.ration().cost().orElseThrow();
        double more = balanced.ration().cost().orElseThrow() - least;
        if (Math.abs(more) < Tolerances.EVALUATION * least) {
            return Message.of("balance.same");
        }
        double times = period.period().headDays();
        Object money = period.isFormula() && times > 1
                ? Message.of("balance.in-all", figures.sum(Math.abs(more) * times))
                : figures.sum(Math.abs(more));
        String share = figures.percent(Math.abs(more) / least) + " %";
        if (more < 0) {
            boolean together = period.plan().result().orElseThrow().solvedTogether();
            return Message.of(together ? "balance.cheaper-together" : "balance.cheaper", money, share);
        }
        double before = cheapest.evaluation().totalDeviation();
        double after = balanced.evaluation().totalDeviation();
        return after < before && !period.bands().apply()
                ? Message.of(
                        "balance.dearer", money, share, figures.percent(after) + " %", figures.percent(before) + " %")
                : Message.of("balance.dearer", money, share);
    }

    private Optional<Message> gains() {
        List<Change> changes = balanced.evaluation().goals().stream()
                .flatMap(to -> cheapest.against(to).map(from -> new Change(from, to)).stream())
                .filter(change -> change.gain() > Tolerances.EVALUATION
                        && change.to().value().isPresent()
                        && change.from().value().isPresent()
                        && !printed(change.to()).equals(printed(change.from())))
                .sorted(Comparator.comparingDouble(Change::gain).reversed())
                .limit(MOST_NAMED)
                .toList();
        List<Message> named = changes.stream()
                .filter(change -> change.gain() >= NEGLIGIBLE * changes.get(0).gain())
                .map(change -> Message.of(
                        "balance.gain", subject(change.to().goal()), value(change.to()), value(change.from())))
                .toList();
        return named.isEmpty() ? Optional.empty() : Optional.of(Message.of("balance.bought", named));
    }

    private Label subject(Goal goal) {
        return period.bands().all().stream()
                .filter(band -> RationView.isBand(goal) && band.label().equals(Label.of(goal)))
                .map(Band::subject)
                .findFirst()
                .orElse(Label.of(goal));
    }

    private String printed(GoalResult result) {
        return figures.words().say(Message.of("labelled", "", value(result)));
    }

    /** An animal's needs differ between its rations, so they are compared as shares. */
    private Object value(GoalResult result) {
        Quantity value = result.value().orElseThrow();
        if (Label.of(result.goal()).origin() == Label.Origin.NEED) {
            return Message.of(
                    "needs.of-need",
                    figures.fixed(100 * value.base() / result.goal().target().base(), 0));
        }
        return Message.rounded(
                Math.abs(value.value()) < Tolerances.EVALUATION ? value.times(0) : value,
                RationView.isBand(result.goal()) ? 3 : 4);
    }
}
