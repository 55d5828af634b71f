package org.ration4j.lp.internal.program;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Answer;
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
public final class EnergySearch {
    private EnergySearch() {}

    /** The best attempt over diet energy; simply the one attempt if there is nothing to search. */
    public static Attempt best(Plan plan, Function<Layout, Attempt> stage) {
        boolean anyAnimal = false;
        for (Period period : plan.periods()) {
            anyAnimal |= period.problem().animal().isPresent();
        }
        if (!anyAnimal) {
            return stage.apply(new Layout(plan));
        }
        DoubleFunction<Attempt> at = energy -> stage.apply(new Layout(plan.periods(plan.periods().stream()
                .map(period -> period.problem(period.problem().withRequirementsAt(energy)))
                .toList())));
        RationProblem problem = plan.periods().get(0).problem();
        return problem.animal()
                .flatMap(animal -> animal.model().dietEnergy(animal))
                .map(diet -> new LineSearch<>(
                                energy -> at.apply(energy)
                                        .at(Optional.of(
                                                Quantity.of(energy, diet.ratio().unit()))),
                                EnergySearch::isBetter)
                        .best(attainable(problem, diet)))
                .orElseGet(() -> at.apply(0));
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

    private static boolean isBetter(Attempt attempt, Attempt than) {
        Answer mine = attempt.answer();
        Answer theirs = than.answer();
        if (mine.isInfeasible() != theirs.isInfeasible()) {
            return theirs.isInfeasible();
        }
        if (!mine.isOptimal() || !theirs.isOptimal()) {
            return mine.objective() < theirs.objective();
        }
        for (int level = 0; level < attempt.objectives().size(); level++) {
            if (Math.abs(attempt.level(level) - than.level(level)) > Tolerances.ZERO * Math.abs(than.level(level))) {
                return attempt.level(level) < than.level(level);
            }
        }
        return false;
    }
}
