package org.ration4j.io.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Conflict;
import org.ration4j.io.internal.source.Json;
import org.ration4j.problem.Stage;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.PlanResult;

/** The report as JSON. Its keys are a promise: add to them, and change none. */
public final class JsonReport {
    private static final int FORMAT = 1;

    private final Findings all;

    private JsonReport(Findings all) {
        this.all = all;
    }

    /** Writes it in UTF-8, and leaves the stream open. */
    public static void write(Findings findings, OutputStream out) throws IOException {
        new JsonReport(findings).plan().writeTo(out);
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
                        all.warnings().stream()
                                .map(warning -> new Json()
                                        .put("code", warning.code())
                                        .put("subjects", warning.subjects())
                                        .put("message", all.say(warning))))
                .put("name", all.plan().name())
                .put("currency", all.plan().currency())
                .put("penalty", balanced.flatMap(Outcome::toOptional).map(Feeding::penalty))
                .put(
                        "solved-together",
                        all.result().filter(PlanResult::solvedTogether).isPresent())
                .put("periods", all.eachPeriod().map(this::period))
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
                .put("notes", all.notes(true));
    }

    private Optional<Json> totals(Stage stage) {
        return all.result()
                .flatMap(result -> result.of(stage).toOptional())
                .map(feeding -> new Json()
                        .put("cost", feeding.cost())
                        .put("cost-per-day", feeding.costPerDay())
                        .put("cost-per-kg-gain", feeding.costPerKgGain())
                        .put("feed-per-kg-gain", feeding.feedPerKgGain())
                        .put("feed-per-head", PhaseSection.PerHead.of(feeding).map(PhaseSection.PerHead::feed))
                        .put("cost-per-head", PhaseSection.PerHead.of(feeding).map(PhaseSection.PerHead::cost))
                        .put("amounts", feeding.kilograms())
                        .put(
                                "stocks",
                                feeding.stocks().stream()
                                        .map(use -> new Json()
                                                .put("name", use.stock().feed())
                                                .put(
                                                        "stock",
                                                        use.stock().amount().base())
                                                .put("used", use.used())
                                                .put("bought", use.bought())
                                                .put("left", use.left())
                                                .put("worth-per-tonne", use.worthPerTonne()))));
    }

    private Json period(PeriodFindings found) {
        return new Json()
                .put("name", found.period().name())
                .put("days", found.period().days())
                .put("head", found.period().head())
                .put(
                        "batches",
                        Optional.of(found.period().head())
                                .filter(unused -> found.period().countsBatches()))
                .put(
                        "status",
                        new Json()
                                .put(
                                        "least-cost",
                                        found.outcome(Stage.LEAST_COST).map(JsonReport::status))
                                .put("balanced", found.outcome(Stage.GOALS).map(JsonReport::status)))
                .put("given", found.given().map(given -> new JsonRation(found, given).withPenalty()))
                .put("least-cost", ration(found, Stage.LEAST_COST).map(JsonRation::withFeedPrices))
                .put("balanced", ration(found, Stage.GOALS).map(JsonRation::withPenalty))
                .put("notes", found.notes());
    }

    private static Optional<JsonRation> ration(PeriodFindings found, Stage stage) {
        return found.outcome(stage).flatMap(Outcome::toOptional).map(result -> new JsonRation(found, Shown.of(result)));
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
                .put("sentences", all.say(conflict.sentences()))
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
