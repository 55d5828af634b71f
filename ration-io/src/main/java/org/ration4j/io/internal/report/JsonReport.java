package org.ration4j.io.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Conflict;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.report.view.PeriodView;
import org.ration4j.io.internal.report.view.PlanView;
import org.ration4j.io.internal.report.view.RationView;
import org.ration4j.io.internal.report.view.Totals;
import org.ration4j.io.internal.source.Json;
import org.ration4j.problem.Stage;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.PlanResult;

/** The report as JSON. Its keys are a promise: add to them, and change none. */
public final class JsonReport {
    private static final int FORMAT = 1;

    private final PlanView all;

    private final Wording words;

    private JsonReport(PlanView all, Wording words) {
        this.all = all;
        this.words = words;
    }

    /** Writes it in UTF-8, and leaves the stream open. */
    public static void write(PlanView plan, Wording words, OutputStream out) throws IOException {
        new JsonReport(plan, words).plan().writeTo(out);
    }

    private static String status(Outcome<?> outcome) {
        return outcome.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private Json plan() {
        Optional<Outcome<Feeding>> balanced = all.result().map(PlanResult::balanced);
        List<Conflict> conflicts = all.conflicts();
        Optional<Conflict> deciding = conflicts.stream()
                .filter(conflict -> conflict.stage() == Stage.GOALS)
                .findFirst()
                .or(() -> conflicts.stream().findFirst());
        return new Json()
                .put("format", FORMAT)
                .put("status", balanced.map(JsonReport::status).orElse("evaluated"))
                .put("message", balanced.map(Outcome::message).orElse("Evaluated."))
                .put(
                        "warnings",
                        all.alerts().stream()
                                .map(alert -> new Json()
                                        .put("code", alert.warning().code())
                                        .put("subjects", alert.warning().subjects())
                                        .put("message", words.say(alert.message()))))
                .put("name", all.plan().name())
                .put("currency", all.plan().currency())
                .put("penalty", balanced.flatMap(Outcome::toOptional).map(Feeding::penalty))
                .put(
                        "solved-together",
                        all.result().filter(PlanResult::solvedTogether).isPresent())
                .put("periods", all.periods().map(this::period))
                .put(
                        "totals",
                        new Json().put("least-cost", totals(Stage.LEAST_COST)).put("balanced", totals(Stage.GOALS)))
                .put(
                        "conflict",
                        deciding.stream()
                                .flatMap(conflict -> conflict.bounds().stream())
                                .map(this::bound))
                .put("conflicts", conflicts.stream().map(this::conflict))
                .put(
                        "unbounded",
                        balanced.orElse(null) instanceof Outcome.Unbounded<?> unbounded ? unbounded.feeds() : List.of())
                .put("notes", all.notes(true).stream().map(words::say));
    }

    private Optional<Json> totals(Stage stage) {
        return all.totals(stage).map(JsonReport::totals);
    }

    private static Json totals(Totals totals) {
        Feeding feeding = totals.feeding();
        return new Json()
                .put("cost", feeding.cost())
                .put("cost-per-day", feeding.costPerDay())
                .put("cost-per-kg-gain", feeding.costPerKgGain())
                .put("feed-per-kg-gain", feeding.feedPerKgGain())
                .put("feed-per-head", totals.perHead().map(Totals.PerHead::feed))
                .put("cost-per-head", totals.perHead().map(Totals.PerHead::cost))
                .put("amounts", feeding.kilograms())
                .put(
                        "to-buy",
                        totals.supplies().stream()
                                .collect(Collectors.toMap(
                                        Totals.Supply::name, Totals.Supply::toBuy, Double::sum, LinkedHashMap::new)))
                .put(
                        "stocks",
                        feeding.stocks().stream()
                                .map(use -> new Json()
                                        .put("name", use.stock().feed())
                                        .put("stock", use.stock().amount().base())
                                        .put("used", use.used())
                                        .put("bought", use.bought())
                                        .put("left", use.left())
                                        .put("worth-per-tonne", use.worthPerTonne())));
    }

    private Json period(PeriodView period) {
        return new Json()
                .put("name", period.period().name())
                .put("days", period.period().days())
                .put("head", period.period().head())
                .put(
                        "batches",
                        Optional.of(period.period().head())
                                .filter(unused -> period.period().countsBatches()))
                .put(
                        "status",
                        new Json()
                                .put(
                                        "least-cost",
                                        period.outcome(Stage.LEAST_COST).map(JsonReport::status))
                                .put("balanced", period.outcome(Stage.GOALS).map(JsonReport::status)))
                .put("given", period.given().map(given -> new JsonRation(period, given).withPenalty()))
                .put("least-cost", ration(period, Stage.LEAST_COST).map(JsonRation::withFeedPrices))
                .put("balanced", ration(period, Stage.GOALS).map(JsonRation::withPenalty))
                .put(
                        "notes",
                        all.stages().stream()
                                .flatMap(stage ->
                                        period.notes(stage).stream().map(note -> words.say(PlanView.of(stage, note)))));
    }

    private static Optional<JsonRation> ration(PeriodView period, Stage stage) {
        return period.outcome(stage)
                .flatMap(Outcome::toOptional)
                .map(result -> new JsonRation(period, RationView.of(period.period(), result)));
    }

    private Json bound(Bound bound) {
        return new Json()
                .put("name", bound.name())
                .put("side", bound.side())
                .put("kind", bound.kind())
                .put("period", Optional.of(bound.period()).filter(period -> !period.isEmpty()))
                .put("value", bound.value().value())
                .put("unit", JsonRation.symbol(all, bound.value().unit()));
    }

    private Json conflict(Conflict conflict) {
        return new Json()
                .put("stage", conflict.stage())
                .put("bounds", conflict.bounds().stream().map(this::bound))
                .put("sentences", Messages.behind(conflict.sentences()).stream().map(words::say))
                .put(
                        "remedies",
                        conflict.remedies().stream()
                                .map(remedy -> new Json()
                                        .put(
                                                "changes",
                                                remedy.changes().stream()
                                                        .map(change -> bound(change.bound())
                                                                .put(
                                                                        "to",
                                                                        change.to()
                                                                                .value())))
                                        .put(
                                                "rations",
                                                remedy.rations().stream().map(JsonRation::amounts))));
    }
}
