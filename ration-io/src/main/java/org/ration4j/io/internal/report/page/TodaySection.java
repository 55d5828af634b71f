package org.ration4j.io.internal.report.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Label.Origin;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.view.Check;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.problem.Limit;
import org.ration4j.quantity.Quantity;
import org.ration4j.result.GoalResult;
import org.ration4j.result.Verdict;

/** Today's ration against the user's limits, each goal, and those of an animal's limits that it misses. */
final class TodaySection {
    /** An animal's need is simply "met" from the one share of it to the other. */
    private static final double NEARLY = 0.98;

    private static final double AMPLE = 1.1;

    private record Entry(
            Label name,
            Optional<Quantity> value,
            Optional<Message> asked,
            Optional<Quantity> need,
            String verdict,
            boolean met) {}

    private TodaySection() {}

    static Section of(PeriodView period, Figures figures) {
        Wording words = figures.words();
        List<Entry> entries = period.given().stream()
                .flatMap(today -> Stream.concat(
                        today.checks().stream()
                                .filter(check -> Check.isUsers(check.limit())
                                        || (check.verdict() != Verdict.MET
                                                && Label.of(check.limit()).origin() != Origin.FILLER_GUARD))
                                .map(check -> entry(check, figures)),
                        today.goalsButBands().stream().map(goal -> entry(goal, figures))))
                .toList();
        List<Label> missed =
                entries.stream().filter(entry -> !entry.met).map(Entry::name).toList();
        return Grid.of(entries, "", entry -> words.say(entry.name))
                .unlike(
                        words.word("stage.given"),
                        figures,
                        entry -> Optional.of(entry.value
                                .<Cell>map(figures::withUnit)
                                .orElse(new Cell.Text(words.word("limits.undefined")))))
                .text(
                        words.word("analysis.asked"),
                        entry -> entry.asked.map(words::say).orElse(""))
                .figures(
                        words.word("needs.share"),
                        figures.fixed(0),
                        entry -> entry.need
                                .flatMap(need -> entry.value.map(supply -> 100 * supply.base() / need.base()))
                                .orElse(Double.NaN))
                .text("", entry -> words.word(entry.verdict))
                .titled(
                        words.word("needs.title"),
                        entries.isEmpty()
                                ? List.of()
                                : List.of(
                                        missed.isEmpty()
                                                ? words.word("feed.today-meets")
                                                : words.say("feed.today-misses", Message.shortList(missed))));
    }

    private static Optional<Message> asked(Limit limit, Figures figures) {
        List<Message> all = Stream.of(
                        figures.asked(limit),
                        limit.step().map(step -> Message.of("limits.step", step)),
                        limit.minIfUsed().map(least -> Message.of("limits.min-if-used", least)))
                .flatMap(Optional::stream)
                .toList();
        return Optional.of(Message.text(new Message.Joined("; ", all))).filter(unused -> !all.isEmpty());
    }

    private static Entry entry(Check check, Figures figures) {
        Limit limit = check.limit();
        double value = check.value().map(Quantity::base).orElse(Double.NaN);
        boolean met = check.verdict() == Verdict.MET;
        boolean low = limit.min().filter(min -> value < min.base()).isPresent();
        boolean high = limit.max().filter(max -> value > max.base()).isPresent();
        return new Entry(
                Label.of(limit),
                check.value(),
                asked(limit, figures),
                limit.min()
                        .filter(unused -> !Check.isUsers(limit) && limit.max().isEmpty()),
                met ? "needs.met" : low ? "needs.short" : high ? "needs.over" : "needs.broken",
                met);
    }

    private static Entry entry(GoalResult result, Figures figures) {
        double off = result.deviation().orElse(0);
        boolean met = result.verdict() == Verdict.MET;
        boolean isNeed = !Check.isUsers(result.goal());
        String within = !isNeed
                ? "needs.met"
                : 1 + off < NEARLY ? "needs.nearly" : 1 + off > AMPLE ? "needs.ample" : "needs.met";
        return new Entry(
                Label.of(result.goal()),
                result.value(),
                Optional.of(figures.asked(result.goal())),
                Optional.of(result.goal().target()).filter(unused -> isNeed),
                met ? within : off < 0 ? "needs.short" : off > 0 ? "needs.over" : "needs.broken",
                met);
    }
}
