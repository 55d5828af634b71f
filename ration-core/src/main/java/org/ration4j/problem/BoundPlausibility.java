package org.ration4j.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.UsualNutrient.Span;
import org.ration4j.internal.Words;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.plausibility.Analyses;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** Finds minimums, maximums and targets that make no sense as written, but would at 100 or 1,000 times more or less. */
final class BoundPlausibility {
    /** One figure of a limit or goal. A target counts as exact. */
    record Figure(Label owner, Metric metric, Side side, Quantity value) {}

    private final List<Figure> figures = new ArrayList<>();
    private final Expectations expected;

    BoundPlausibility(RationProblem problem, Analyses analyses) {
        for (Limit limit : problem.limits()) {
            limit.min().ifPresent(min -> figures.add(new Figure(limit.label(), limit.metric(), Side.MIN, min)));
            limit.max().ifPresent(max -> figures.add(new Figure(limit.label(), limit.metric(), Side.MAX, max)));
        }
        problem.goals()
                .forEach(goal -> figures.add(new Figure(goal.label(), goal.metric(), Side.EXACT, goal.target())));
        figures.removeIf(figure -> figure.value().value() <= 0
                || figure.metric().measures().stream().anyMatch(Measure::isPerLiveWeight));
        this.expected = new Expectations(problem, analyses, figures);
    }

    List<Warning> warnings() {
        return figures.stream()
                .filter(figure -> !standsForNoLimit(figure))
                .flatMap(figure ->
                        expected.of(figure).flatMap(span -> judge(figure, span)).or(() -> wholeAsOne(figure)).stream())
                .toList();
    }

    /** People write 100 %, 1,000 kg or 9999 where they want no maximum. */
    private static boolean standsForNoLimit(Figure figure) {
        String digits = Words.number(figure.value().value());
        return figure.side() == Side.MAX
                && (figure.value().equals(Quantity.percent(100))
                        || digits.matches(
                                figure.metric() instanceof Ratio
                                        ? (figure.value().unit().equals(Unit.ONE) ? "10{3,}|9{3,}" : "9{3,}")
                                        : "10{2,}|9{2,}"));
    }

    private static Optional<Warning> judge(Figure figure, Span span) {
        Quantity value = figure.value();
        if (span.contains(value.base())) {
            return Optional.empty();
        }
        boolean high = value.base() > span.to();
        if (high && value.unit().equals(Unit.ONE) && value.base() / 100 <= span.to()) {
            return Optional.of(barePercent(figure));
        }
        return (value.unit().convertsTo(Unit.PERCENT) && !value.unit().symbol().contains("/")
                        ? Stream.of(100.0, 1000.0)
                        : Stream.of(1000.0, 100.0))
                .map(factor -> Quantity.of(high ? value.value() / factor : value.value() * factor, value.unit()))
                .filter(meant -> span.contains(meant.base()))
                .findFirst()
                .map(meant -> (high ? WarningCode.BOUND_TOO_HIGH : WarningCode.BOUND_TOO_LOW)
                        .of(List.of(figure.owner().toString()), List.of(), List.of(value, meant)));
    }

    /** A share of at most 1 limits nothing. Where other shares are in per cent, it is 1 % without its sign. */
    private Optional<Warning> wholeAsOne(Figure figure) {
        return figure.side() == Side.MAX
                        && figure.value().equals(Quantity.of(1, Unit.ONE))
                        && figure.metric() instanceof Ratio ratio
                        && Expectations.isPartOfDenominator(ratio)
                        && figures.stream()
                                .anyMatch(other -> other.value().unit().equals(Unit.PERCENT))
                ? Optional.of(barePercent(figure))
                : Optional.empty();
    }

    private static Warning barePercent(Figure figure) {
        double number = figure.value().value();
        return WarningCode.BARE_PERCENT.of(
                List.of(figure.owner().toString()),
                List.of(),
                List.of(figure.value(), Quantity.percent(100 * number), Quantity.percent(number)));
    }
}
