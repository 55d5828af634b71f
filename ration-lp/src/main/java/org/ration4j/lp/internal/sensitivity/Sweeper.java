package org.ration4j.lp.internal.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.ration4j.explanation.ShadowPrice;
import org.ration4j.explanation.Sweep;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Require;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.search.LeastCostStage;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Evaluation;
import org.ration4j.result.Outcome;

/**
 * Finds every point at which the least-cost ration changes course. It solves inside what is not yet covered, takes the
 * range over which that optimum holds, and goes on with what lies on either side.
 */
public final class Sweeper {
    /** Off the middle, where round breakpoints like to sit. */
    private static final double PROBE = 0.4871;

    private static final int STEPS_WHEN_BLIND = 64;

    private final CheckedSolver solver;
    private final DoubleFunction<RationProblem> problemAt;
    private final Function<StageSolution, Optional<Range>> rangeOf;
    private final boolean rationMoves;
    private final List<Sweep.Piece> pieces = new ArrayList<>();
    private boolean exact = true;

    private Sweeper(
            CheckedSolver solver,
            DoubleFunction<RationProblem> problemAt,
            Function<StageSolution, Optional<Range>> rangeOf,
            boolean rationMoves) {
        this.solver = solver;
        this.problemAt = problemAt;
        this.rangeOf = rangeOf;
        this.rationMoves = rationMoves;
    }

    /** Over a feed's price. If any price in the range has a least cost, the highest has. */
    public static Outcome<Sweep> price(CheckedSolver solver, RationProblem problem, String feed, Range prices) {
        int column = problem.feeds().indexOf(Require.known(feed, problem.feeds(), Feed::name, Feed::id, "feed"));
        Sweeper sweeper = new Sweeper(
                solver,
                price -> problem.withPrice(feed, price),
                at -> Optional.of(Pricing.of(solver, Stage.LEAST_COST, at)
                        .feed(at.layout().blocks().get(0), column)
                        .range()),
                false);
        if (Double.isInfinite(prices.from())) {
            throw Require.bad("The sweep of %s starts at %s; give a finite price", feed, prices.from());
        }
        StageSolution dearest = sweeper.solve(problem.withPrice(feed, prices.to()));
        if (!Pricing.pricesAreOnlyCosts(dearest)) {
            throw Halt.refused(Message.of("error.no-price-sweep"));
        }
        return dearest.outcome(() -> sweeper.over(prices, prices.to()));
    }

    /** Over one side of a limit. The values that have a ration lie together, and the loosest limit finds one of them. */
    public static Outcome<Sweep> limit(
            CheckedSolver solver, RationProblem problem, Limit limit, Side side, Quantity start, Quantity end) {
        Unit unit = start.unit();
        Range asked = new Range(start.value(), end.in(unit));
        double from = side == Side.MAX
                ? Math.max(asked.from(), limit.min().map(min -> min.in(unit)).orElse(asked.from()))
                : asked.from();
        double to = side == Side.MIN
                ? Math.min(asked.to(), limit.max().map(max -> max.in(unit)).orElse(asked.to()))
                : asked.to();
        if (from > to) {
            return new Outcome.Infeasible<>();
        }
        Sweeper sweeper = new Sweeper(
                solver,
                value -> problem.withLimit(limit.with(side, Quantity.of(value, unit))),
                at -> Pricing.of(solver, Stage.LEAST_COST, at)
                        .shadowPrice(limit.name(), side)
                        .map(ShadowPrice::range),
                true);
        Limit loosest = side == Side.EXACT
                ? limit.between(Quantity.of(from, unit), Quantity.of(to, unit))
                : limit.with(side, Quantity.of(side == Side.MIN ? from : to, unit));
        StageSolution any = sweeper.solve(problem.withLimit(loosest));
        return any.outcome(() -> {
            double value = Evaluation.of(problem, ration(any))
                    .limits()
                    .get(problem.limits().indexOf(limit))
                    .value()
                    .map(at -> at.in(unit))
                    .orElse(from);
            return sweeper.over(new Range(from, to), Math.max(from, Math.min(to, value)));
        });
    }

    private StageSolution solve(RationProblem problem) {
        StageSolution solution = LeastCostStage.run(solver, Plan.of(problem));
        if (!solution.isPlainlyLinear()) {
            throw Halt.refused(Message.of("error.no-sweep"));
        }
        return solution;
    }

    private static Ration ration(StageSolution optimum) {
        return optimum.layout().blocks().get(0).ration(optimum.answer().values());
    }

    private Sweep over(Range range, double solvable) {
        cover(range.from(), range.to(), solvable, range.to() - range.from());
        if (pieces.isEmpty()) {
            add(solvable, solvable, solve(problemAt.apply(solvable)));
        }
        return new Sweep(pieces, exact);
    }

    private void cover(double from, double to, double solvable, double span) {
        if (to - from <= Tolerances.FEASIBILITY * Math.min(span, Math.abs(to) + Math.abs(from) + Tolerances.ZERO * span)
                || to - from <= Tolerances.ZERO * Math.abs(to)) {
            return;
        }
        double value = from + PROBE * (to - from);
        StageSolution solution = solve(problemAt.apply(value));
        if (!solution.answer().isOptimal()) {
            cover(value < solvable ? value : from, value < solvable ? to : value, solvable, span);
            return;
        }
        Range holds = rangeOf.apply(solution).orElse(new Range(value, value));
        double low = Math.max(from, holds.from());
        double high = Math.min(to, holds.to());
        if (low == high && to - from <= span / STEPS_WHEN_BLIND) {
            exact = false;
            add(nearestSolvable(from, value), nearestSolvable(to, value), solution);
            return;
        }
        cover(from, low, solvable, span);
        if (low < high) {
            add(low, high, solution);
        }
        cover(high, to, solvable, span);
    }

    private double nearestSolvable(double end, double inside) {
        return solve(problemAt.apply(end)).answer().isOptimal() ? end : inside;
    }

    private void add(double from, double to, StageSolution inside) {
        pieces.add(new Sweep.Piece(new Range(from, to), rationAt(from, to, inside), rationAt(to, from, inside)));
    }

    /** At the very end of what is feasible, rounding may fall on the wrong side; a hair further in then serves. */
    private Ration rationAt(double end, double otherEnd, StageSolution inside) {
        if (!rationMoves) {
            return Ration.of(problemAt.apply(end).feeds(), ration(inside).kilograms());
        }
        return DoubleStream.of(end, end + Tolerances.EVALUATION * (otherEnd - end))
                .mapToObj(value -> solve(problemAt.apply(value)))
                .filter(solution -> solution.answer().isOptimal())
                .map(Sweeper::ration)
                .findFirst()
                .orElseThrow(() -> Halt.numerical("a piece of the sweep has no ration at its end"));
    }
}
