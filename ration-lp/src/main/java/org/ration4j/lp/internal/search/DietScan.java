package org.ration4j.lp.internal.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ration4j.feed.Ratio;
import org.ration4j.lp.internal.model.Diets;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;
import org.ration4j.solver.Coefficients;

/** A stage on one period, with the first value of its diet fixed at one number after another. */
final class DietScan {
    /** Where the other values are only guessed, a finer grid would tell no more. */
    private static final int ROUGH_GRID = 8;

    /** Held values, and what the stage made of them. */
    record Start(HeldValues held, StageSolution solution) {
        /** Empty if there is no ration. */
        double[] point() {
            return solution.answer().isOptimal() ? solution.answer().values() : new double[0];
        }

        boolean isBetterThan(Start other) {
            return Ranking.isBetter(solution, other.solution);
        }
    }

    private final Plan plan;
    private final RationProblem problem;
    private final Function<Layout, StageSolution> stage;

    DietScan(Plan single, Function<Layout, StageSolution> stage) {
        this.plan = single;
        this.problem = single.periods().get(0).problem();
        this.stage = stage;
    }

    /** The best start in each piece of the diet's equations. */
    List<Start> starts() {
        if (Diets.of(problem).isEmpty()) {
            return List.of(new Start(HeldValues.NOTHING, solve(problem.withRequirementsAt(0))));
        }
        Diet diet = problem.diet().orElseThrow();
        if (Diets.ofOneValue(problem).isPresent()) {
            return List.of(alongOneValue(start -> Ranking.precision(start.solution())));
        }
        Range range = diet.searched().range();
        return IntStream.range(0, Diets.pieces(diet))
                .mapToObj(piece -> new Scan<>(value -> at(diet, piece, value), Start::isBetterThan))
                .map(scan -> diet.start(range.from()).length == 1
                        ? scan.best(range, start -> Ranking.precision(start.solution()))
                        : scan.bestOfGrid(range, ROUGH_GRID))
                .toList();
    }

    /** For a diet of one value: the best of all that it can be. */
    Start alongOneValue(ToDoubleFunction<Start> precision) {
        return new Scan<>(this::at, Start::isBetterThan)
                .best(attainable(problem.diet().orElseThrow().searched()), precision);
    }

    /** For a diet of one value: at this one, or at the nearest for which its model holds. */
    Start atValueOf(HeldValues held) {
        Range range = problem.diet().orElseThrow().searched().range();
        return at(held.values()[0] > range.from() ? Math.min(held.values()[0], range.to()) : range.from());
    }

    /** With the one value fixed the requirements are exact, so the ration meets the true limits. */
    private Start at(double value) {
        Unit unit = problem.diet().orElseThrow().searched().ratio().unit();
        return new Start(
                new HeldValues(0, new double[] {value}),
                solve(problem.withRequirementsAt(value)).at(Optional.of(Quantity.of(value, unit))));
    }

    private Start at(Diet diet, int piece, double first) {
        Ratio ratio = diet.searched().ratio();
        Limit fixed = Limit.on(ratio).named("the value that is held").exactly(Quantity.of(first, ratio.unit()));
        HeldValues held = new HeldValues(piece, diet.start(first));
        return new Start(held, solve(held.resolve(problem, List.of(fixed))));
    }

    private StageSolution solve(RationProblem resolved) {
        return stage.apply(new Layout(plan.periods(List.of(plan.periods().get(0).problem(resolved))), plan));
    }

    /** No mix is richer than the richest feed, or poorer than the poorest. */
    private Range attainable(RequirementModel.DietEnergy searched) {
        Coefficients above = problem.coefficients(searched.ratio().numerator());
        Coefficients below = problem.coefficients(searched.ratio().denominator());
        DoubleSummaryStatistics feeds = IntStream.range(0, problem.feeds().size())
                .mapToDouble(j -> above.at(j) / below.at(j))
                .filter(ratio -> !Double.isNaN(ratio))
                .summaryStatistics();
        Range model = searched.range();
        double basePerUnit = Quantity.of(1, searched.ratio().unit()).base();
        DoubleUnaryOperator within = base -> Math.max(model.from(), Math.min(model.to(), base / basePerUnit));
        return feeds.getCount() == 0
                ? model
                : new Range(within.applyAsDouble(feeds.getMin()), within.applyAsDouble(feeds.getMax()));
    }
}
