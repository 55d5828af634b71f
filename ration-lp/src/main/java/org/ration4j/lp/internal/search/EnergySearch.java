package org.ration4j.lp.internal.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.solver.Coefficients;

/**
 * Finds the diet energy at which a stage does best for an animal. At a fixed energy everything is linear, but much of
 * the range has no ration. An energy without one is ranked by its least violation, which leads the search into windows
 * that the scan missed.
 */
final class EnergySearch {
    private EnergySearch() {}

    /** The best solution for a plan of one period, whose animal has a diet energy. */
    static StageSolution best(Plan plan, Function<Layout, StageSolution> stage) {
        Period period = plan.periods().get(0);
        RationProblem problem = period.problem();
        RequirementModel.DietEnergy diet = problem.diet().orElseThrow().searched();
        return search(
                energy -> stage.apply(new Layout(
                                plan.periods(List.of(period.problem(problem.withRequirementsAt(energy)))), plan))
                        .at(Optional.of(Quantity.of(energy, diet.ratio().unit()))),
                attainable(problem, diet));
    }

    /** The optimum tends to lie just where a feed leaves the ration. The search ends a hair away, with a crumb of that feed. */
    private static StageSolution search(DoubleFunction<StageSolution> at, Range range) {
        StageSolution best = new LineSearch<>(at, EnergySearch::isBetter).best(range);
        if (!best.answer().isOptimal()) {
            return best;
        }
        double hair = 2 * LineSearch.PRECISION * (range.to() - range.from());
        return DoubleStream.of(-hair, hair)
                .flatMap(step -> whereACrumbVanishes(at, best, step, range).stream())
                .limit(1)
                .mapToObj(at)
                .filter(exact -> !isBetter(best, exact))
                .findFirst()
                .orElse(best);
    }

    /** By a secant through the energy a step away. */
    private static OptionalDouble whereACrumbVanishes(
            DoubleFunction<StageSolution> at, StageSolution best, double step, Range range) {
        double energy = best.dietEnergy().orElseThrow().value();
        Answer beside = range.contains(energy + step) ? at.apply(energy + step).answer() : best.answer();
        double[] here = best.answer().values();
        return IntStream.range(
                        0, beside.isOptimal() ? best.layout().blocks().get(0).size() : 0)
                .filter(j -> here[j] > 0 && beside.values()[j] > 2 * here[j])
                .mapToDouble(j -> energy - step * here[j] / (beside.values()[j] - here[j]))
                .filter(range::contains)
                .findFirst();
    }

    /** No mix is richer than the richest feed. */
    private static Range attainable(RationProblem problem, RequirementModel.DietEnergy diet) {
        Coefficients energy = problem.coefficients(diet.ratio().numerator());
        Coefficients mass = problem.coefficients(diet.ratio().denominator());
        DoubleSummaryStatistics feeds = IntStream.range(0, problem.feeds().size())
                .mapToDouble(j -> energy.at(j) / mass.at(j))
                .filter(ratio -> !Double.isNaN(ratio))
                .summaryStatistics();
        DoubleUnaryOperator inModel = base -> Math.max(
                diet.range().from(),
                Math.min(
                        diet.range().to(),
                        Quantity.ofBase(base, diet.ratio().unit()).value()));
        return feeds.getCount() == 0
                ? diet.range()
                : new Range(inModel.applyAsDouble(feeds.getMin()), inModel.applyAsDouble(feeds.getMax()));
    }

    private static boolean isBetter(StageSolution solution, StageSolution than) {
        return Ranking.isBetter(solution, than, StageSolution::level);
    }
}
