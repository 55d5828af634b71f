package org.ration4j.internal.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.practice.Band;
import org.ration4j.internal.practice.Bands;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.problem.Period;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.result.Evaluation;
import org.ration4j.result.GoalResult;
import org.ration4j.warning.Warning;

/** The warnings on one ration for an animal: those of its model, and where it departs from practice. */
public final class RationReview {
    /** A need is worth a warning below this share, and one that carries a penalty for excess above the next. */
    private static final double SHORT = 0.97;

    private static final double AMPLE = 1.2;

    /**
     * The one limit that keeps a ration beyond a band's bound.
     *
     * @param limit its name
     * @param feed the feed that does most to meet it, if it is a minimum
     */
    public record Cause(Label limit, Optional<String> feed) {}

    private final Evaluation evaluation;
    private final List<Label> period;

    private RationReview(Evaluation evaluation, Period period) {
        this.evaluation = evaluation;
        this.period = Stream.of(Label.of(period)).filter(Label::isText).toList();
    }

    /** Of a ration that a stage chose for a period with this problem. The causes are by the bands' names. */
    public static List<Warning> ofSolved(
            Period period, RationProblem problem, Evaluation evaluation, Map<Label, Cause> causes) {
        return new RationReview(evaluation, period)
                .warnings(problem, Bands.of(problem).all(), causes);
    }

    /** Of the ration that a period is given, if it has one. */
    public static List<Warning> ofGiven(Period period) {
        RationProblem problem = judging(period);
        List<Band> bands = Bands.of(problem).all().stream().filter(Band::judges).toList();
        return period.given()
                .map(ration -> new RationReview(Evaluation.ofGiven(problem, ration), period)
                        .warnings(problem, bands, Map.of()))
                .orElse(List.of());
    }

    /** A period's problem, with any feeds that only its given ration still has. */
    public static RationProblem judging(Period period) {
        return period.given()
                .map(Ration::feeds)
                .filter(feeds -> feeds.size() > period.problem().feeds().size())
                .map(period.problem()::withFeeds)
                .orElse(period.problem());
    }

    /** Whether a period's given ration has a premix in it. */
    public static boolean isGivenAPremix(Period period) {
        Map<String, Double> used = period.given().map(Ration::used).orElse(Map.of());
        return Bands.of(period.problem()).kinds().stream()
                .flatMap(kinds -> kinds.feeds("premix").stream())
                .anyMatch(feed -> used.containsKey(feed.name()));
    }

    /** A band's figure in a ration; empty if the ration is. */
    public static Optional<Quantity> value(Band band, Evaluation evaluation) {
        return (band.metric() instanceof Ratio ratio
                        ? evaluation.ratio(ratio)
                        : Optional.of(evaluation.supply((Measure) band.metric())))
                .map(value -> Quantity.ofBase(value.base(), band.aim().unit()));
    }

    private List<Warning> warnings(RationProblem problem, List<Band> bands, Map<Label, Cause> causes) {
        List<Warning> warnings = new ArrayList<>();
        for (Band band : bands) {
            value(band, evaluation)
                    .filter(value -> band.isPassedBy(value.base()))
                    .ifPresent(
                            value -> warnings.add(beyond(band, value, Optional.ofNullable(causes.get(band.label())))));
        }
        List<Warning> ofTheModel = problem.diet()
                .map(diet -> diet.warnings(evaluation.ration().kilograms()))
                .orElse(List.of());
        boolean surplusIsTold = ofTheModel.stream().anyMatch(warning -> WarningCode.TOO_MUCH_ENERGY.is(warning));
        evaluation.goals().stream()
                .filter(result -> Label.of(result.goal()).origin() == Label.Origin.NEED)
                .forEach(result -> offTheNeed(result, surplusIsTold).ifPresent(warnings::add));
        ofTheModel.forEach(warning -> warnings.add(Bands.of(problem).apply() ? withThePeriod(warning) : warning));
        return warnings;
    }

    private Warning withThePeriod(Warning warning) {
        boolean namesNothing = warning.subjects().size() == warning.feeds().size();
        return namesNothing
                ? new Warning(
                        warning.code(),
                        names(warning.names().stream().map(Label::text)),
                        warning.feeds(),
                        warning.quantities())
                : warning;
    }

    /** The figure is rounded away from the bound. An aim of zero only says "as little as will do", and is left out. */
    private Warning beyond(Band band, Quantity value, Optional<Cause> cause) {
        double rounded = BigDecimal.valueOf(value.value())
                .round(MathContext.DECIMAL32)
                .round(new MathContext(3, band.isMost() ? RoundingMode.CEILING : RoundingMode.FLOOR))
                .doubleValue();
        Quantity figure = Quantity.of(rounded, value.unit());
        return (cause.isPresent() ? WarningCode.FORCED_BEYOND_PRACTICE : WarningCode.BEYOND_PRACTICE)
                .of(
                        names(Stream.concat(Stream.of(band.label()), cause.map(Cause::limit).stream())),
                        cause.flatMap(Cause::feed).stream().toList(),
                        band.aim().value() == 0
                                ? List.of(figure, band.bound())
                                : List.of(figure, band.bound(), band.aim()));
    }

    private Optional<Warning> offTheNeed(GoalResult result, boolean surplusIsTold) {
        double share = 1 + result.deviation().orElse(0);
        boolean ample = share > AMPLE && result.penalty() > 0 && !surplusIsTold;
        return share < SHORT || ample
                ? Optional.of((ample ? WarningCode.ABOVE_NEED : WarningCode.BELOW_NEED)
                        .of(
                                names(Stream.of(Label.of(result.goal()))),
                                List.of(),
                                List.of(Quantity.percent(Math.rint(100 * share)))))
                : Optional.empty();
    }

    /** The period comes last, unless the problem has none. */
    private List<String> names(Stream<Label> own) {
        return Messages.of(
                Stream.concat(own, period.stream()).map(Message::text).toList());
    }
}
