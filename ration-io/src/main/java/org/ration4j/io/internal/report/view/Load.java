package org.ration4j.io.internal.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Term;
import org.ration4j.internal.Threshold;
import org.ration4j.internal.Tolerances;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;

/**
 * What goes into the mixer for a pen's day or for a batch.
 *
 * @param head the number of head; 0 for a batch
 * @param refusals the share that is loaded on top
 * @param times how many of the ration that is, without the refusals
 * @param lines the feeds, in the order of loading
 */
public record Load(int head, double refusals, double times, List<Line> lines) {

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
        boolean forPen = mix.head() > 0 || (mix.batch() == 0 && period.scale() == Scale.DAY && !period.isFormula());
        int head = !forPen ? 0 : mix.head() > 0 ? mix.head() : period.period().head();
        double batch = mix.batch() > 0 ? mix.batch() : period.scale() == Scale.DAY ? ton : Double.NaN;
        double times = forPen
                ? head / period.dailyRations()
                : Double.isNaN(batch)
                        ? 1
                        : batch
                                / ration.portions().stream()
                                        .mapToDouble(Portion::putOut)
                                        .sum();
        double refusals = forPen ? mix.refusals() : 0;
        List<Line> lines = new ArrayList<>();
        double scale = 0;
        for (Portion portion : ration.portions().stream().sorted(order(period)).toList()) {
            double kilograms = portion.putOut() * times * (1 + refusals);
            scale += kilograms;
            lines.add(new Line(
                    portion,
                    kilograms,
                    scale,
                    forPen ? Optional.empty() : bag(period.problem(), portion.feed(), kilograms)));
        }
        return new Load(head, refusals, times, lines);
    }

    /** Hay and straw need the longest cutting, so they go first, and then silage. Otherwise the bulk goes first, and liquids last. */
    private static Comparator<Portion> order(PeriodView period) {
        return Comparator.comparingInt((Portion portion) -> {
                    double dry = portion.feed().dryMatter().map(Quantity::base).orElse(1.0);
                    boolean forage = period.scale() == Scale.DAY && KeyFigure.isForage(portion.feed(), period.bands());
                    return forage
                            ? (dry >= Threshold.LONG_FORAGE.value() ? 0 : 1)
                            : dry < Threshold.LIQUID.value() ? 3 : 2;
                })
                .thenComparingDouble(portion -> -portion.eaten());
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
