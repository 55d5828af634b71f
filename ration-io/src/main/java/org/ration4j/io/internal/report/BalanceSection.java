package org.ration4j.io.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.internal.practice.Band;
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

    private final PeriodFindings found;
    private final Figures figures;
    private final Shown cheapest;
    private final Shown balanced;

    private BalanceSection(PeriodFindings found) {
        this.found = found;
        this.figures = found.all().figures();
        this.cheapest = found.solved().get(0);
        this.balanced = found.solved().get(1);
    }

    static Section of(PeriodFindings found) {
        Wording words = found.all().words();
        boolean priced = found.solved().size() == 2
                && found.solved().stream()
                        .allMatch(ration -> ration.ration().cost().orElse(0) > 0)
                && found.minimisesCost();
        List<String> sentences = new ArrayList<>();
        if (priced) {
            BalanceSection section = new BalanceSection(found);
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
        Figure money = figures.withCurrency(Math.abs(more));
        String share = figures.percent(Math.abs(more) / least) + " %";
        if (more < 0) {
            boolean together = found.all().result().orElseThrow().solvedTogether();
            return Message.of(together ? "balance.cheaper-together" : "balance.cheaper", money, share);
        }
        double before = cheapest.evaluation().totalDeviation();
        double after = balanced.evaluation().totalDeviation();
        return after < before && !found.bands().apply()
                ? Message.of(
                        "balance.dearer", money, share, figures.percent(after) + " %", figures.percent(before) + " %")
                : Message.of("balance.dearer", money, share);
    }

    private Optional<Message> gains() {
        List<Change> changes = balanced.evaluation().goals().stream()
                .flatMap(to -> found.same(to, cheapest).map(from -> new Change(from, to)).stream())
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
        return found.bands().all().stream()
                .filter(band -> Shown.isBand(goal) && band.label().equals(Label.of(goal)))
                .map(Band::subject)
                .findFirst()
                .orElse(Label.of(goal));
    }

    private String printed(GoalResult result) {
        return found.all().words().say(Message.of("labelled", "", value(result)));
    }

    /** An animal's needs differ between its rations, so they are compared as shares. */
    private Object value(GoalResult result) {
        Quantity value = result.value().orElseThrow();
        if (Label.of(result.goal()).origin() == Label.Origin.NEED) {
            return Message.of(
                    "needs.of-need", figures.ofNeed(value, result.goal().target()));
        }
        return Message.rounded(
                Math.abs(value.value()) < Tolerances.EVALUATION ? value.times(0) : value,
                Shown.isBand(result.goal()) ? 3 : 4);
    }
}
