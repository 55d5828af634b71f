package org.ration4j.io.internal.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Term;
import org.ration4j.internal.Threshold;
import org.ration4j.internal.Tolerances;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * What goes into the mixer for a pen's day or for a batch.
 *
 * @param head the number of head; 0 for a batch
 * @param refusals the share that is loaded on top
 * @param lines the feeds, in the order of loading
 */
public record Load(int head, double refusals, List<Line> lines) {

    /**
     * One feed.
     *
     * @param portion its part of the ration
     * @param kilograms to load
     * @param scale what the scale shows then
     * @param bag the step in which it is weighed, if the load is a whole number of them
     */
    public record Line(Portion portion, double kilograms, double scale, Optional<Quantity> bag) {}

    /** A formula is mixed by the ton of so many kg, unless the problem or the user has another batch. */
    public static Load of(PeriodView period, RationView ration, Mix mix, double ton) {
        boolean isDaily = period.scale() == Scale.DAY;
        if (mix.head() > 0 && period.scale() != Scale.SHARES) {
            return forPen(period, ration, mix.head(), mix.refusals());
        }
        if (mix.batch() > 0) {
            return forBatch(period, ration, mix.batch() / ration.mass());
        }
        if (isDaily && !period.isFormula()) {
            return forPen(period, ration, period.period().head(), mix.refusals());
        }
        return forBatch(period, ration, isDaily ? ton / ration.mass() : 1);
    }

    /** What a pen wastes has to be loaded. A formula's is lost before it is mixed. */
    private static Load forPen(PeriodView period, RationView ration, int head, double refusals) {
        double times = head / period.dailyRations() * (1 + refusals);
        return new Load(
                head,
                refusals,
                lines(
                        period,
                        ration,
                        portion -> times * (period.isFormula() ? portion.eaten() : portion.putOut()),
                        false));
    }

    private static Load forBatch(PeriodView period, RationView ration, double times) {
        return new Load(0, 0, lines(period, ration, portion -> times * portion.eaten(), true));
    }

    private static List<Line> lines(
            PeriodView period, RationView ration, ToDoubleFunction<Portion> load, boolean inBags) {
        List<Line> lines = new ArrayList<>();
        double scale = 0;
        for (Portion portion : ration.portions().stream().sorted(order(period)).toList()) {
            double kilograms = load.applyAsDouble(portion);
            scale += kilograms;
            lines.add(new Line(
                    portion,
                    kilograms,
                    scale,
                    inBags ? bag(period.problem(), portion.feed(), kilograms) : Optional.empty()));
        }
        return lines;
    }

    /** Hay and straw need the longest cutting, so they go first, and then silage. Otherwise the bulk goes first, and liquids last. */
    private static Comparator<Portion> order(PeriodView period) {
        return Comparator.comparingInt((Portion portion) -> {
                    double dry = portion.feed().dryMatter().map(Quantity::base).orElse(1.0);
                    boolean forage = period.scale() == Scale.DAY && KeyFigure.isForage(portion.feed(), period.bands());
                    return forage
                            ? (dry >= Threshold.LONG_FORAGE.value() ? 0 : 1)
                            : dry < Threshold.LIQUID.value() || isOil(portion.feed()) ? 3 : 2;
                })
                .thenComparingDouble(portion -> -portion.eaten());
    }

    private static boolean isOil(Feed feed) {
        return feed.content(Nutrient.of("Fat", Unit.GRAM))
                .filter(fat -> fat.mean().base() >= Threshold.OIL.value())
                .isPresent();
    }

    private static Optional<Quantity> bag(RationProblem problem, Feed feed, double kilograms) {
        return problem.limits().stream()
                .filter(limit -> limit.step().isPresent()
                        && limit.metric().measures().get(0).terms().stream()
                                .allMatch(term -> term.kind() == Term.Kind.AS_FED && term.counts(feed)))
                .map(limit -> limit.step().orElseThrow())
                .filter(step -> Math.abs(Math.IEEEremainder(kilograms / step.base(), 1)) <= Tolerances.INTEGRALITY)
                .max(Comparator.comparingDouble(Quantity::base));
    }

    /** In kg. */
    public double total() {
        return lines.stream().mapToDouble(Line::kilograms).sum();
    }
}
