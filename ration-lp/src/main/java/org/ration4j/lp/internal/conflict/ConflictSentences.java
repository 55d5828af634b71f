package org.ration4j.lp.internal.conflict;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Remedy;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.internal.message.Catalogue;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.lp.internal.model.Origin;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Side;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** A conflict in words that a farmer can act on. */
final class ConflictSentences {

    private static final int MOST_SPELT_OUT = 16;

    private final Plan plan;

    private final Optional<HighestProduction.Hindrance> hindrance;

    ConflictSentences(Plan plan, Optional<HighestProduction.Hindrance> hindrance) {
        this.plan = plan;
        this.hindrance = hindrance;
    }

    List<String> of(Diagnosis.Trial trial, DeletionFilter conflict, List<Remedy> remedies, boolean allTried) {
        List<Message> sentences = new ArrayList<>();
        conflict.candidates()
                .forEach(candidate -> unsupplied(trial.hard(), candidate).ifPresent(sentences::add));
        List<Message> demands = demands(trial.hard(), conflict.candidates());
        sentences.add(Message.of(
                demands.size() == 1 ? "conflict.one" : "conflict.several",
                demands.get(0),
                demands.subList(1, demands.size())));
        sentences.addAll(premixes(conflict.candidates()));
        trial.solution().dietEnergy().ifPresent(energy -> sentences.add(Message.of("conflict.at-energy", energy)));
        if (!trial.solution().answer().quality().proven()) {
            sentences.add(Message.of("conflict.by-search"));
        }
        if (!conflict.isProvenMinimal()) {
            sentences.add(Message.of("conflict.untested"));
        }
        for (Remedy remedy : remedies) {
            sentences.add(Message.of(
                    remedy.equals(remedies.get(0)) ? "conflict.first-remedy" : "conflict.other-remedy",
                    remedy.changes().stream()
                            .map(change -> inPeriod(change.bound(), advice(change, remedy.plan())))
                            .toList()));
        }
        hindrance.ifPresent(it -> sentences.add(ofProduction("conflict.guard", it.guard(), it.levelWithout())));
        plan.periods().stream()
                .flatMap(period -> HighestProduction.of(period.problem()).stream())
                .flatMap(production -> Messages.behind(production.advice()).stream())
                .distinct()
                .forEach(sentences::add);
        if (!allTried || remedies.isEmpty()) {
            sentences.add(Message.of(allTried ? "conflict.no-remedy" : "conflict.unfinished"));
        }
        return Messages.of(sentences, plan.currency());
    }

    /** In the catalogue's words for this very production, if it has any; else in general words and with its name. */
    private Message ofProduction(String key, Object... values) {
        String name = HighestProduction.of(plan).orElseThrow().name();
        return Catalogue.has(key + "." + name)
                ? Message.of(key + "." + name, values)
                : Message.of(
                        key,
                        Stream.concat(Arrays.stream(values), Stream.of(Label.termOrText(name)))
                                .toArray());
    }

    /** Of a long list, the stocks and the strongest few are spelt out. */
    private List<Message> demands(Model model, List<ConflictCandidate> candidates) {
        List<ConflictCandidate> shown = candidates.size() <= MOST_SPELT_OUT
                ? candidates
                : candidates.stream()
                        .sorted(Comparator.comparing(
                                candidate -> candidate.bound().kind() != Bound.Kind.STOCK))
                        .limit(MOST_SPELT_OUT / 2)
                        .toList();
        List<Message> demands = new ArrayList<>();
        for (ConflictCandidate candidate : shown) {
            if (shown.size() > 1
                    && candidate.row() >= 0
                    && candidate.bound().kind() == Bound.Kind.LIMIT
                    && Label.of(candidate.origin(model).limit()).origin() == Label.Origin.SIZE) {
                continue;
            }
            Message demand = inPeriod(candidate.bound(), demand(model, candidate));
            Optional<Quantity> chance = candidate.row() < 0
                    ? Optional.empty()
                    : candidate.origin(model).limit().confidence();
            demands.add(chance.map(it -> Message.of("demand.confidence", demand, it))
                    .orElse(demand));
        }
        if (shown.size() < candidates.size()) {
            demands.add(Message.of("demand.further", candidates.size() - shown.size()));
        }
        return demands.stream().distinct().toList();
    }

    /** Those that hold a feed whose stock is in the conflict. */
    private List<Message> premixes(List<ConflictCandidate> candidates) {
        Set<String> stocks = candidates.stream()
                .map(ConflictCandidate::bound)
                .filter(bound -> bound.kind() == Bound.Kind.STOCK)
                .map(Bound::name)
                .collect(Collectors.toSet());
        return plan.periods().stream()
                .flatMap(period -> period.problem().feeds().stream())
                .filter(feed -> !Collections.disjoint(feed.madeOf().keySet(), stocks))
                .distinct()
                .map(premix -> Message.of(
                        "conflict.in-premix",
                        premix.name(),
                        premix.madeOf().entrySet().stream()
                                .map(part -> new Message.Joined(" ", List.of(part.getKey(), part.getValue())))
                                .toList()))
                .toList();
    }

    private static Optional<Message> unsupplied(Model model, ConflictCandidate candidate) {
        if (candidate.row() < 0 || !candidate.isMin() || candidate.bound().kind() == Bound.Kind.CHANGE) {
            return Optional.empty();
        }
        Origin origin = candidate.origin(model);
        Measure wanted = origin.limit().metric().measures().get(0);
        return origin.block() != null && origin.block().coefficients(wanted).size() == 0
                ? Optional.of(Message.of("conflict.unsupplied", Label.of(wanted)))
                : Optional.empty();
    }

    private Message demand(Model model, ConflictCandidate candidate) {
        Bound bound = candidate.bound();
        Object value = Message.rounded(bound.value(), 4);
        return switch (bound.kind()) {
            case LIMIT, TARGET, EDGE, COST_EDGE, GAIN ->
                demand(bound, value, candidate.origin(model).limit());
            case STOCK -> Message.of("demand.stock", value, bound.subject());
            case STEP -> Message.of("demand.step", value, bound.subject());
            case MIN_IF_USED -> Message.of("demand.min-if-used", value, bound.subject());
            case FEED_COUNT -> count(bound.value().value() == 1 ? "demand.one-feed" : "demand.feeds", value, bound);
            case CHANGE ->
                Message.of(bound.side() == Side.MIN ? "demand.falling" : "demand.rising", value, bound.name());
        };
    }

    private Message demand(Bound bound, Object value, Limit limit) {
        Message amount = amount(
                bound, Message.of(bound.side() == Side.MIN ? "demand.min" : "demand.max", value), limit.metric());
        if (bound.kind() == Bound.Kind.COST_EDGE) {
            return overLeast(amount, plan);
        }
        if (!Label.of(limit).equals(Label.of(limit.metric()))) {
            return Message.of("demand.named", amount, Label.of(limit));
        }
        return switch (bound.kind()) {
            case TARGET -> Message.of("demand.target", amount);
            case EDGE -> Message.of("demand.edge", amount);
            default -> amount;
        };
    }

    private Message advice(Remedy.Change change, Plan relaxed) {
        Bound bound = change.bound();
        // Away from the bound, so that the printed number works; with more digits where the move is small.
        int digits = (int) Math.max(3, Math.min(9, 2 - Math.floor(Math.log10(change.size()))));
        Object value = new Message.Rounded(
                change.to(), digits, bound.side() == Side.MIN ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return switch (bound.kind()) {
            case STOCK -> Message.of("advice.stock", value, bound.subject());
            case FEED_COUNT -> count("advice.feeds", value, bound);
            case GAIN ->
                ofProduction(
                        hindrance.isEmpty() ? "advice.lower" : "advice.guarded",
                        new Message.Rounded(change.to(), 4, RoundingMode.FLOOR));
            case COST_EDGE ->
                Message.of("advice.allow", overLeast(amount(bound, value, Changes.metric(plan, bound)), relaxed));
            default ->
                Message.of(
                        bound.side() == Side.MIN ? "advice.ask" : "advice.allow",
                        amount(bound, value, Changes.metric(plan, bound)));
        };
    }

    private Message count(String key, Object value, Bound bound) {
        return Changes.countsAllFeeds(Changes.problem(plan, bound), bound)
                ? Message.of(key, value)
                : Message.of(key, value, bound.subject());
    }

    private static Message overLeast(Message amount, Plan plan) {
        Quantity share = Quantity.percent(100 * Changes.costGoal(plan).over().wall());
        return Message.of("demand.over-least", amount, new Message.Rounded(share, 3, RoundingMode.CEILING));
    }

    private static Message amount(Bound bound, Object value, Metric metric) {
        Unit unit = bound.value().unit();
        return Message.of(
                unit.isQuotient() || unit.equals(Unit.MONEY) ? "demand.level" : "demand.total",
                value,
                Label.of(metric));
    }

    private Message inPeriod(Bound bound, Message what) {
        return plan.periods().size() > 1 && !bound.period().isEmpty()
                ? Message.of("demand.in-period", what, bound.period())
                : what;
    }
}
