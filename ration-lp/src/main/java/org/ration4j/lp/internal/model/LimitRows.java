package org.ration4j.lp.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.ration4j.explanation.Bound;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Side;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Row;

/** Limits as rows: min ≤ measure ≤ max for a total, and numerator − t × denominator against 0 for each side of a ratio. */
public final class LimitRows {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private LimitRows() {}

    /** Adds a limit of a period. */
    public static void add(Model model, Block block, Bound.Kind kind, Limit limit) {
        Origin origin = new Origin(kind, limit, block);
        double min = limit.min().isPresent() ? limit.min().get().base() : -NONE;
        double max = limit.max().isPresent() ? limit.max().get().base() : NONE;
        if (limit.isExact()) {
            addRow(model, block, origin, min, min);
        } else if (limit.metric() instanceof Ratio || limit.confidence().isPresent()) {
            addRow(model, block, origin, min, NONE);
            addRow(model, block, origin, -NONE, max);
        } else {
            addRow(model, block, origin, min, max);
        }
        limit.step()
                .ifPresent(
                        step -> addIntegerRule(model, block, origin.bound(Bound.Kind.STEP, Side.EXACT, step), limit));
        limit.minIfUsed()
                .ifPresent(least ->
                        addIntegerRule(model, block, origin.bound(Bound.Kind.MIN_IF_USED, Side.MIN, least), limit));
        limit.maxFeeds().ifPresent(count -> {
            Coefficients feeds = block.coefficients((Measure) limit.metric());
            model.integerRules()
                    .add(new IntegerRule(
                            origin.bound(Bound.Kind.FEED_COUNT, Side.MAX, Quantity.of(count, Unit.ONE)),
                            block,
                            IntStream.range(0, feeds.size())
                                    .mapToObj(feeds::column)
                                    .toList(),
                            count));
        });
    }

    private static void addRow(Model model, Block block, Origin origin, double min, double max) {
        if (min == -NONE && max == NONE) {
            return;
        }
        Metric metric = origin.limit().metric();
        double value = min == -NONE ? max : min;
        Row row = new Row(
                block.linear(metric, value),
                min == -NONE ? min : Block.rightHandSide(metric, min),
                max == NONE ? max : Block.rightHandSide(metric, max));
        Coefficients spread = null;
        if (origin.limit().confidence().isPresent()) {
            spread = (metric instanceof Ratio ratio
                            ? block.problem().standardDeviations(ratio, value)
                            : block.problem().standardDeviations((Measure) metric))
                    .shifted(block.first());
        }
        model.constraints().add(new Constraint(row, origin, spread));
    }

    private static void addIntegerRule(Model model, Block block, Bound bound, Limit limit) {
        Coefficients feeds = block.coefficients((Measure) limit.metric());
        for (int k = 0; k < feeds.size(); k++) {
            model.integerRules()
                    .add(new IntegerRule(
                            bound,
                            block,
                            List.of(feeds.column(k)),
                            bound.value().base() / feeds.value(k)));
        }
    }
}
