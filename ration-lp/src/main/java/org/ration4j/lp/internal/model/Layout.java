package org.ration4j.lp.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ration4j.explanation.Bound;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.internal.Require;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.problem.Stage;
import org.ration4j.problem.Stock;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.solver.Coefficients;

/** The columns of a plan that is solved as one program: each period's feeds, then the kg bought beyond each stock. */
public final class Layout {
    private final Plan plan;
    private final List<Block> blocks = new ArrayList<>();
    private final int feedColumns;

    /** The plan's animals must have been replaced by their requirements. */
    public Layout(Plan plan) {
        this(plan, plan);
    }

    /** The same, for a plan that was made from this one by replacing its animals. */
    public Layout(Plan plan, Plan given) {
        this.plan = plan;
        int first = 0;
        for (Period period : plan.periods()) {
            blocks.add(new Block(period, given.periods().get(blocks.size()).problem(), first));
            first += period.problem().feeds().size();
        }
        this.feedColumns = first;
    }

    /** The plan. */
    public Plan plan() {
        return plan;
    }

    /** The periods' columns. */
    public List<Block> blocks() {
        return blocks;
    }

    /** The first period's problem, whose objective and cost goal are those of the whole plan. */
    public RationProblem problem() {
        return blocks.get(0).problem();
    }

    /** The number of columns before any goal adds its own. */
    public int size() {
        return feedColumns + plan.stocks().size();
    }

    /** The index of the period that a column belongs to; negative if it is no feed's. */
    public int periodOf(int column) {
        int period = column < feedColumns ? blocks.size() - 1 : -1;
        while (period > 0 && blocks.get(period).first() > column) {
            period--;
        }
        return period;
    }

    /** Whether values of an animal's diet are held, so that the rows are only true near one ration. */
    public boolean holdsADiet() {
        return blocks.stream().anyMatch(block -> Diets.of(block.given()).isPresent());
    }

    int purchaseColumn(Stock stock) {
        return feedColumns + plan.stocks().indexOf(stock);
    }

    /** The kg that all periods together take from a stock. */
    Coefficients use(Stock stock) {
        return sum(block -> Coefficients.startingAt(
                block.first(),
                block.problem().feeds().stream()
                        .mapToDouble(feed -> Draw.on(stock, feed))
                        .toArray()));
    }

    private Coefficients sum(Function<Block, Coefficients> daily) {
        if (blocks.size() == 1 && blocks.get(0).period().headDays() == 1) {
            return daily.apply(blocks.get(0));
        }
        Coefficients sum = Coefficients.of();
        for (Block block : blocks) {
            sum = sum.plus(block.period().headDays(), daily.apply(block));
        }
        return sum;
    }

    /** The objective over all head and days, without its constant. Bought feed pays the difference in price. */
    public Coefficients objective() {
        Measure objective = problem().objective();
        Coefficients total = sum(block -> block.coefficients(objective));
        for (Stock stock : plan.stocks()) {
            if (stock.purchasePrice().isPresent()) {
                total = total.plus(
                        surcharge(plan, stock, objective), Coefficients.startingAt(purchaseColumn(stock), 1));
            }
        }
        return total;
    }

    /** What a kg bought beyond a stock adds to a measure, over what a kg from the stock does. */
    public static double surcharge(Plan plan, Stock stock, Measure measure) {
        if (stock.purchasePrice().isEmpty()) {
            return 0;
        }
        List<Feed> feeds = plan.periods().stream()
                .flatMap(period -> period.problem().feeds().stream())
                .toList();
        Feed own = Require.known(stock.feed(), feeds, Feed::name, "feed");
        Feed bought = own.withPrice(stock.purchasePrice().getAsDouble());
        return measure.terms().stream()
                        .mapToDouble(term ->
                                term.perKg(bought).orElse(0) - term.perKg(own).orElse(0))
                        .sum()
                * Draw.eaten(own);
    }

    /** The objective's constant over all head and days. */
    public double objectiveConstant() {
        double constant = 0;
        for (Block block : blocks) {
            constant += block.period().headDays() * block.problem().objective().constant();
        }
        return constant;
    }

    /** The limits of a stage, and what ties the periods. In stage 1 the goals' targets are limits too. */
    public Model limits(Stage stage) {
        Model model = new Model(feedColumns);
        for (Stock stock : plan.stocks()) {
            model.addColumn(stock.purchasePrice().isPresent() ? Double.POSITIVE_INFINITY : 0);
            PlanRows.addStock(model, this, stock);
        }
        plan.gradual()
                .filter(closeness -> closeness.weight().isEmpty())
                .ifPresent(band -> PlanRows.addBand(model, this, band));
        for (Block block : blocks) {
            for (Limit limit : block.problem().limits()) {
                if (limit.appliesIn(stage)) {
                    LimitRows.add(model, block, Bound.Kind.LIMIT, limit);
                }
            }
            for (Goal goal : stage == Stage.LEAST_COST ? block.problem().goals() : List.<Goal>of()) {
                goal.leastCostLimit().ifPresent(limit -> LimitRows.add(model, block, Bound.Kind.TARGET, limit));
            }
            block.problem().maxFeeds().ifPresent(count -> model.integerRules().add(ofAllFeeds(block, count)));
        }
        return model;
    }

    /** A bound is known by its name, so this one takes a name that no limit has. */
    private static IntegerRule ofAllFeeds(Block block, int count) {
        Set<String> taken = block.problem().limits().stream().map(Limit::name).collect(Collectors.toSet());
        String name = "number of feeds";
        for (int n = 2; taken.contains(name); n++) {
            name = "number of feeds (" + n + ")";
        }
        return new IntegerRule(
                new Bound(
                        Bound.Kind.FEED_COUNT,
                        block.period().name(),
                        name,
                        "feeds",
                        Side.MAX,
                        Quantity.of(count, Unit.ONE)),
                block,
                IntStream.range(block.first(), block.first() + block.size())
                        .boxed()
                        .toList(),
                count);
    }

    /** The names of the feeds that grow along a direction. */
    public List<String> growing(double[] ray) {
        return blocks.stream()
                .flatMap(block -> block.ration(ray).used().keySet().stream())
                .distinct()
                .toList();
    }
}
