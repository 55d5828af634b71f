package org.ration4j.lp.internal.program;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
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
 * Finds the diet energy at which a stage does best for an animal. At a fixed energy everything is linear, but the result
 * need not be convex in it, and much of the range has no ration. So the range is scanned and every dip is refined. An
 * energy without a ration is ranked by its least violation, which leads the search into windows that the scan missed.
 */
public final class EnergySearch {
    private static final int SCAN_STEPS = 16;

    /** A dip is refined until it is this share of the range wide. */
    private static final double PRECISION = 1e-6;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private record Probe(double energy, Attempt attempt) {}

    private final Plan plan;
    private final Function<Layout, Attempt> stage;

    private EnergySearch(Plan plan, Function<Layout, Attempt> stage) {
        this.plan = plan;
        this.stage = stage;
    }

    /** The best attempt over diet energy; simply the one attempt if there is nothing to search. */
    public static Attempt best(Plan plan, Function<Layout, Attempt> stage) {
        boolean anyAnimal = false;
        for (Period period : plan.periods()) {
            anyAnimal |= period.problem().animal().isPresent();
        }
        if (!anyAnimal) {
            return stage.apply(new Layout(plan));
        }
        EnergySearch search = new EnergySearch(plan, stage);
        RationProblem problem = plan.periods().get(0).problem();
        return problem.animal()
                .flatMap(animal -> animal.model().dietEnergy(animal))
                .map(diet -> {
                    Probe best = search.over(attainable(problem, diet));
                    return best.attempt()
                            .at(Optional.of(
                                    Quantity.of(best.energy(), diet.ratio().unit())));
                })
                .orElseGet(() -> search.probe(0).attempt());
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

    private Probe probe(double energy) {
        List<Period> periods = plan.periods().stream()
                .map(period -> period.problem(period.problem().withRequirementsAt(energy)))
                .toList();
        return new Probe(energy, stage.apply(new Layout(plan.periods(periods))));
    }

    private Probe over(Range range) {
        double width = range.to() - range.from();
        List<Probe> scan = IntStream.rangeClosed(0, width == 0 ? 0 : SCAN_STEPS)
                .mapToObj(step -> probe(range.from() + width * step / SCAN_STEPS))
                .toList();
        Probe best = scan.get(0);
        for (int i = 0; i < scan.size(); i++) {
            Probe left = scan.get(Math.max(0, i - 1));
            Probe right = scan.get(Math.min(scan.size() - 1, i + 1));
            if ((i == 0 || isBetter(scan.get(i), left)) && !isBetter(right, scan.get(i))) {
                Probe refined = refine(left.energy(), scan.get(i), right.energy(), width * PRECISION);
                best = isBetter(refined, best) ? refined : best;
            }
        }
        return best;
    }

    /** Golden-section search: the best point so far is kept, and the larger side of it is probed. */
    private Probe refine(double from, Probe start, double to, double precision) {
        Probe best = start;
        double low = from;
        double high = to;
        while (high - low > precision) {
            boolean upwards = high - best.energy() > best.energy() - low;
            Probe next = probe(best.energy() + GOLDEN * ((upwards ? high : low) - best.energy()));
            boolean better = isBetter(next, best);
            double cut = better ? best.energy() : next.energy();
            low = upwards == better ? cut : low;
            high = upwards == better ? high : cut;
            best = better ? next : best;
        }
        return best;
    }

    private static boolean isBetter(Probe probe, Probe than) {
        Answer mine = probe.attempt().answer();
        Answer theirs = than.attempt().answer();
        if (mine.isInfeasible() != theirs.isInfeasible()) {
            return theirs.isInfeasible();
        }
        if (!mine.isOptimal() || !theirs.isOptimal()) {
            return mine.objective() < theirs.objective();
        }
        for (int level = 0; level < probe.attempt().objectives().size(); level++) {
            double a = probe.attempt().level(level);
            double b = than.attempt().level(level);
            if (Math.abs(a - b) > Tolerances.ZERO * Math.abs(b)) {
                return a < b;
            }
        }
        return false;
    }
}
