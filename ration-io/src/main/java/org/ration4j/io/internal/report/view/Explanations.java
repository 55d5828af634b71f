package org.ration4j.io.internal.report.view;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.explanation.Conflict;
import org.ration4j.explanation.CostOfBalance;
import org.ration4j.explanation.FeedPrice;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.explanation.ShadowPrice;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.io.internal.source.Checked;
import org.ration4j.io.internal.source.Heap;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.problem.Period;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.TwoStep;

/** The explanations of one writing of a report. All of them together take no longer than the formulator's time limit. */
public final class Explanations {
    private static final Sensitivity NONE = new Sensitivity(List.of(), List.of(), List.of());

    private final Subject subject;
    private final Optional<TwoStep> twoStep;
    private final TimeBudget budget;
    private final Map<String, Outcome<?>> asked = new HashMap<>();
    private final Set<Message> missed = new LinkedHashSet<>();
    private final Map<Stage, Map<String, List<ShadowPrice>>> shadowPrices = new EnumMap<>(Stage.class);
    private @Nullable Map<String, List<FeedPrice>> feedPrices;

    /** Without a formulator, there are none. */
    Explanations(Subject subject, Optional<TwoStep> twoStep) {
        this.subject = subject;
        this.twoStep = twoStep.filter(unused -> subject.result().isPresent());
        this.budget = TimeBudget.of(twoStep.map(TwoStep::timeLimit).orElse(Duration.ZERO));
    }

    /** What was cut short, by the clock or an interrupt, is not kept for the next writing. */
    @SuppressWarnings("unchecked") // Each key is asked with one type.
    private <T> Outcome<T> ask(String key, String what, Function<TwoStep, Outcome<T>> work) {
        Outcome<?> known = asked.getOrDefault(key, subject.explained().get(key));
        if (known == null) {
            known = inTime(what, work);
            (!missed.isEmpty() || Thread.currentThread().isInterrupted() ? asked : subject.explained()).put(key, known);
        }
        return (Outcome<T>) known;
    }

    private <T> Outcome<T> inTime(String what, Function<TwoStep, Outcome<T>> work) {
        Duration left = budget.left();
        Outcome<T> outcome = left.isZero()
                ? new Outcome.Stopped<>(Outcome.Reason.TIME_LIMIT, "")
                : Checked.run(() -> work.apply(twoStep.orElseThrow().withTimeLimit(left)));
        if (budget.left().isZero() || isStopped(outcome, Outcome.Reason.TIME_LIMIT)) {
            missed.add(Message.of(what));
        }
        return outcome;
    }

    private static boolean isStopped(Outcome<?> outcome, Outcome.Reason reason) {
        return outcome instanceof Outcome.Stopped<?> stopped && stopped.reason() == reason;
    }

    /** Why an outcome has no value. */
    public static Message why(Outcome<?> outcome) {
        if (outcome instanceof Outcome.Unbounded<?> unbounded) {
            return Message.of("outcome.unbounded", unbounded.feeds());
        }
        return outcome instanceof Outcome.Infeasible<?>
                ? Message.of("outcome.infeasible")
                : isStopped(outcome, Outcome.Reason.TIME_LIMIT)
                        ? Message.of("outcome.time-limit")
                        : Message.of("outcome.stopped", outcome.message());
    }

    private Stream<Outcome<Formulation>> outcomes(Stage stage) {
        return subject.result().stream()
                .flatMap(result -> result.periods().stream())
                .map(period -> period.of(stage));
    }

    public Sensitivity sensitivity(Stage stage) {
        if (twoStep.isEmpty()
                || outcomes(stage).allMatch(outcome -> outcome.toOptional().isEmpty())) {
            return NONE;
        }
        // Asking would repeat the whole search, only to be told this.
        if (subject.plan().periods().stream()
                .allMatch(period -> period.problem().isWeighed())) {
            return without(Message.of("prices.weighable"));
        }
        if (!Heap.holdsPriceRanges(subject.plan())) {
            return without(Message.of("prices.no-room"));
        }
        Outcome<Sensitivity> outcome =
                ask("prices " + stage, "report.shadow-prices", it -> it.sensitivity(subject.plan(), stage));
        return outcome.toOptional().orElseGet(() -> without(Message.of("prices.none", why(outcome))));
    }

    private static Sensitivity without(Message why) {
        return new Sensitivity(List.of(), List.of(), Messages.of(List.of(why)));
    }

    public List<ShadowPrice> shadowPrices(Stage stage, Period period) {
        return shadowPrices
                .computeIfAbsent(
                        stage,
                        unused -> sensitivity(stage).limits().stream()
                                .collect(Collectors.groupingBy(
                                        price -> price.bound().period())))
                .getOrDefault(period.name(), List.of());
    }

    public List<FeedPrice> feedPrices(Period period) {
        if (feedPrices == null) {
            feedPrices =
                    sensitivity(Stage.LEAST_COST).feeds().stream().collect(Collectors.groupingBy(FeedPrice::period));
        }
        return feedPrices.getOrDefault(period.name(), List.of());
    }

    /** It is not kept: it has a ration for each of its many corners. */
    public Optional<CostOfBalance> curve(Period period) {
        RationProblem problem = period.problem();
        if (twoStep.isEmpty()
                || subject.result().orElseThrow().solvedTogether()
                || problem.isWeighed()
                || problem.diet()
                        .filter(diet -> diet.start(diet.searched().range().from()).length > 0)
                        .isPresent()) {
            return Optional.empty();
        }
        return inTime("report.curve", it -> it.costOfBalance(problem)).toOptional();
    }

    Outcome<List<Conflict>> conflicts() {
        boolean any = Arrays.stream(Stage.values())
                .flatMap(this::outcomes)
                .anyMatch(outcome -> outcome instanceof Outcome.Infeasible<?>);
        return any && twoStep.isPresent()
                ? ask("conflicts", "report.conflicts", it -> it.conflicts(subject.plan()))
                : new Outcome.Solved<>(List.of());
    }

    /** What there has been no time for, so far. */
    Optional<Message> missed() {
        return missed.isEmpty() ? Optional.empty() : Optional.of(Message.of("report.no-time", List.copyOf(missed)));
    }
}
