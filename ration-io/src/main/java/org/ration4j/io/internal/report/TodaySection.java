package org.ration4j.io.internal.report;

import static org.ration4j.io.internal.report.Section.headers;
import static org.ration4j.io.internal.report.Section.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Wording;
import org.ration4j.problem.Limit;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;
import org.ration4j.result.GoalResult;
import org.ration4j.result.LimitResult;
import org.ration4j.result.Verdict;

/** Today's ration against the user's limits, each goal, and those of an animal's limits that it misses. */
final class TodaySection {
    /** An animal's need is simply "met" from the one share of it to the other. */
    private static final double NEARLY = 0.98;

    private static final double AMPLE = 1.1;

    /** The column of the per cent of need. */
    private static final int SHARE = 3;

    private final Figures figures;
    private final Wording words;
    private final List<List<Object>> rows = new ArrayList<>();
    private final List<Label> missed = new ArrayList<>();

    private TodaySection(Figures figures) {
        this.figures = figures;
        this.words = figures.words();
    }

    static Section of(PeriodFindings found) {
        TodaySection section = new TodaySection(found.all().figures());
        found.given().ifPresent(section::add);
        Wording words = section.words;
        boolean hasShares = section.rows.stream().anyMatch(row -> row.get(SHARE) instanceof Figure);
        String verdict = section.missed.isEmpty()
                ? words.word("feed.today-meets")
                : words.say("feed.today-misses", Message.shortList(section.missed));
        List<String> headers =
                headers("", words.word("stage.given"), words.word("analysis.asked"), words.word("needs.share"), "");
        return new Section(
                words.word("needs.title"),
                hasShares ? headers : withoutShare(headers),
                hasShares
                        ? section.rows
                        : section.rows.stream().map(TodaySection::withoutShare).toList(),
                section.rows.isEmpty() ? List.of() : List.of(verdict));
    }

    private static <T> List<T> withoutShare(List<T> cells) {
        List<T> fewer = new ArrayList<>(cells);
        fewer.remove(SHARE);
        return fewer;
    }

    private void add(Shown today) {
        Evaluation evaluation = today.evaluation();
        evaluation.limits().stream()
                .filter(result -> result.verdict() != Verdict.MET || !isOfTheAnimal(result.limit()))
                .forEach(this::add);
        today.goalsButBands().forEach(this::add);
        int used = evaluation.ration().used().size();
        evaluation
                .problem()
                .maxFeeds()
                .ifPresent(most -> add(
                        Label.text(words.word("needs.feed-count")),
                        Optional.of(Quantity.of(used, Unit.ONE)),
                        Optional.of(Message.of("asked.max", most)),
                        Optional.empty(),
                        used <= most ? "needs.met" : "needs.over",
                        used <= most));
    }

    private static boolean isOfTheAnimal(Object rule) {
        return !List.of(Label.Origin.USER, Label.Origin.CLOSENESS)
                .contains(Label.of(rule).origin());
    }

    private void add(LimitResult result) {
        Limit limit = result.limit();
        double value = result.value().map(Quantity::base).orElse(Double.NaN);
        boolean met = result.verdict() == Verdict.MET;
        boolean low = limit.min().filter(min -> value < min.base()).isPresent();
        boolean high = limit.max().filter(max -> value > max.base()).isPresent();
        add(
                Label.of(limit),
                result.value(),
                Asked.of(limit, figures),
                limit.min().filter(unused -> isOfTheAnimal(limit) && limit.max().isEmpty()),
                met ? "needs.met" : low ? "needs.short" : high ? "needs.over" : "needs.broken",
                met);
    }

    private void add(GoalResult result) {
        double off = result.deviation().orElse(0);
        boolean met = result.verdict() == Verdict.MET;
        boolean isNeed = isOfTheAnimal(result.goal());
        String within = !isNeed
                ? "needs.met"
                : 1 + off < NEARLY ? "needs.nearly" : 1 + off > AMPLE ? "needs.ample" : "needs.met";
        add(
                Label.of(result.goal()),
                result.value(),
                Optional.of(Asked.of(result.goal(), figures)),
                Optional.of(result.goal().target()).filter(unused -> isNeed),
                met ? within : off < 0 ? "needs.short" : off > 0 ? "needs.over" : "needs.broken",
                met);
    }

    private void add(
            Label name,
            Optional<Quantity> value,
            Optional<Message> asked,
            Optional<Quantity> need,
            String verdict,
            boolean met) {
        if (!met) {
            missed.add(name);
        }
        rows.add(row(
                words.say(name),
                value.<Object>map(figures::withUnit).orElse(words.word("limits.undefined")),
                asked.map(words::say),
                need.filter(it -> it.value() > 0).flatMap(it -> value.map(supply -> figures.ofNeed(supply, it))),
                words.word(verdict)));
    }
}
