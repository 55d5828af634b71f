package org.ration4j.lp.internal.model;

import static org.ration4j.feed.Measure.amountOf;
import static org.ration4j.feed.Measure.asFed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ration4j.explanation.Bound;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Metric;
import org.ration4j.problem.Closeness;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Stock;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Row;

/** What ties periods together: shared stock, and gradual change. */
public final class PlanRows {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private PlanRows() {}

    /** Σ head × days × amount − bought ≤ stock. */
    static void addStock(Model model, Layout layout, Stock stock) {
        Coefficients use = layout.use(stock);
        if (stock.purchasePrice().isPresent()) {
            use = use.plus(-1, Coefficients.startingAt(layout.purchaseColumn(stock), 1));
        }
        Limit limit = Limit.on(amountOf(stock.feed())).atMost(stock.amount());
        Origin origin = new Origin(Bound.Kind.STOCK, stock.isFirm() ? limit.firm() : limit, null);
        model.constraints()
                .add(new Constraint(new Row(use, -NONE, stock.amount().base()), origin, null));
    }

    /** −band ≤ later − earlier ≤ band, where a band that is a share of the earlier amount moves to the left. */
    static void addBand(Model model, Layout layout, Closeness closeness) {
        double mass = closeness.kilogramsAround(0);
        double share = closeness.kilogramsAround(1) - mass;
        for (Step step : steps(layout)) {
            // The limit only names the rows: the band is the same for a fall and for a rise.
            Metric amount = closeness.change().unit().isQuotient()
                    ? amountOf(step.feed()).per(asFed())
                    : amountOf(step.feed());
            Limit band = Limit.on(amount)
                    .named(step.feed())
                    .exactly(closeness.change())
                    .firm();
            Origin origin = new Origin(Bound.Kind.CHANGE, band, step.block());
            if (share == 0) {
                model.constraints().add(new Constraint(new Row(step.change(), -mass, mass), origin, null));
                continue;
            }
            model.constraints()
                    .add(new Constraint(new Row(step.change().plus(share, step.earlier()), -mass, NONE), origin, null));
            model.constraints()
                    .add(new Constraint(
                            new Row(step.change().plus(-share, step.earlier()), -NONE, mass), origin, null));
        }
    }

    /** Each feed of each period but the first, beside the same feed in the period before. */
    public static List<Step> steps(Layout layout) {
        List<Step> steps = new ArrayList<>();
        for (int p = 1; p < layout.blocks().size(); p++) {
            Block before = layout.blocks().get(p - 1);
            Block block = layout.blocks().get(p);
            Stream.of(before, block)
                    .flatMap(either -> either.problem().feeds().stream())
                    .map(Feed::name)
                    .distinct()
                    .forEach(feed -> steps.add(new Step(block, feed, amount(before, feed), amount(block, feed))));
        }
        return steps;
    }

    private static Coefficients amount(Block block, String feed) {
        int column = block.column(feed);
        return column < 0 ? Coefficients.of() : Coefficients.startingAt(column, 1);
    }

    /**
     * One feed from one period to the next.
     *
     * @param block the later period
     * @param feed the feed's name
     * @param earlier its amount in the earlier period
     * @param later its amount in the later period
     */
    public record Step(Block block, String feed, Coefficients earlier, Coefficients later) {
        /** The later amount less the earlier. */
        public Coefficients change() {
            return later.plus(-1, earlier);
        }
    }
}
