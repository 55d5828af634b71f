package org.ration4j.wgp;

import static org.ration4j.quantity.Quantity.kilograms;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ration4j.internal.Require;
import org.ration4j.internal.Words;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.Settings;
import org.ration4j.lp.internal.conflict.HighestProduction;
import org.ration4j.lp.internal.search.LeastCostStage;
import org.ration4j.lp.internal.search.Scan;
import org.ration4j.lp.internal.stage.StageSolution;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;

/** Questions about a growing animal, for a problem that has one. Immutable. */
public final class Fattening {
    /** A gain whose ration stays within the bounds of practice goes before one that is cheaper for passing them. */
    private static final Comparator<Outcome<CheapestGain>> BETTER =
            Comparator.comparingInt(Fattening::rank).thenComparingDouble(Fattening::costPerKg);

    private final Settings settings;

    private Fattening(Settings settings) {
        this.settings = settings;
    }

    /** With this formulator's solver and time limit. */
    public static Fattening using(TwoStep twoStep) {
        return new Fattening(twoStep.settings());
    }

    /**
     * The way from the animal's weight to a finish weight, in periods of equal gain. Each is fed for its middle weight,
     * and lasts as long as its gain takes. Limits and goals of the problem's own stay as they are in each.
     */
    public static Plan plan(RationProblem problem, Quantity finishWeight, int periods) {
        Animal animal = animal(problem);
        Unit unit = animal.weight().unit();
        double start = animal.weight().value();
        double step = (finishWeight.in(unit) - start) / periods;
        if (periods < 1 || !(step > 0) || !(animal.dailyGain().value() > 0)) {
            throw Require.bad(
                    "Fattening from %s to %s at %s a day in %s periods goes nowhere; give a higher finish weight, a gain"
                            + " and at least one period",
                    animal.weight(), finishWeight, animal.dailyGain(), periods);
        }
        Animal.of(animal.model(), finishWeight, animal.dailyGain()); // The model has to hold to the end.
        return Plan.of(IntStream.range(0, periods)
                .mapToObj(p -> Period.of(
                        Words.number(start + p * step, 4) + "-" + Words.number(start + (p + 1) * step, 4) + " " + unit,
                        step / animal.dailyGain().in(unit),
                        problem.toBuilder()
                                .animal(Animal.of(
                                                animal.model(),
                                                Quantity.of(start + (p + 0.5) * step, unit),
                                                animal.dailyGain())
                                        .practice(animal.practice()))
                                .build()))
                .toList());
    }

    /** The highest daily gain, to the gram, for which stage 1 has a ration. Infeasible if no gain has one. */
    public Outcome<Quantity> highestGain(RationProblem problem) {
        return settings.run(solver -> highest(solver, problem).map(Quantity::kilograms));
    }

    /**
     * The daily gain at which a kg of gain costs least, by stage 1.
     *
     * @param dailyOverhead what a head costs a day besides feed, in the prices' currency
     */
    public Outcome<CheapestGain> cheapestGain(RationProblem problem, double dailyOverhead) {
        Animal animal = animal(problem);
        Require.notNegative(dailyOverhead, "daily overhead", "the animal");
        return settings.run(solver -> highest(solver, problem)
                .flatMap(highest -> new Scan<Outcome<CheapestGain>>(
                                gain -> {
                                    return leastCost(solver, problem, gain)
                                            .leastCostRation(0)
                                            .map(daily -> {
                                                double feed = daily.ration()
                                                        .cost()
                                                        .orElseThrow(() ->
                                                                Halt.refused(Message.of("error.gain-needs-prices")));
                                                return new CheapestGain(
                                                        kilograms(gain), (feed + dailyOverhead) / gain, daily);
                                            });
                                },
                                (one, other) -> BETTER.compare(one, other) < 0)
                        .best(new Range(animal.model().gains().from(), highest), unused -> Scan.FINE)));
    }

    private static int rank(Outcome<CheapestGain> outcome) {
        return outcome.toOptional()
                .map(found -> found.daily().warnings().stream().anyMatch(WarningCode.OUT_OF_PRACTICE) ? 1 : 0)
                .orElse(2);
    }

    private static double costPerKg(Outcome<CheapestGain> outcome) {
        return outcome.toOptional().map(CheapestGain::costPerKg).orElse(Double.POSITIVE_INFINITY);
    }

    private static Outcome<Double> highest(CheckedSolver solver, RationProblem problem) {
        Animal animal = animal(problem);
        Range gains = animal.model().gains();
        OptionalDouble gain = new HighestProduction(gains, Quantity.grams(1).base())
                .upTo(gains.to(), kg -> !leastCost(solver, problem, kg).answer().isInfeasible());
        return gain.isPresent() ? new Outcome.Solved<>(gain.getAsDouble()) : new Outcome.Infeasible<>();
    }

    private static StageSolution leastCost(CheckedSolver solver, RationProblem problem, double gain) {
        return LeastCostStage.run(
                solver,
                Plan.of(problem.toBuilder()
                        .animal(animal(problem).gaining(kilograms(gain)))
                        .build()));
    }

    private static Animal animal(RationProblem problem) {
        Animal animal = problem.animal()
                .orElseThrow(() -> Require.bad("The problem has no animal; give it one to ask about its gain"));
        if (animal.model().gains().to() == 0) {
            throw Require.bad("The model of this animal has no daily gain; give the problem a growing animal");
        }
        return animal;
    }

    /**
     * The gain that costs least per kg.
     *
     * @param dailyGain the gain in live weight a day
     * @param costPerKg what a kg of it costs in feed and overhead
     * @param daily the least-cost ration for it
     */
    public record CheapestGain(Quantity dailyGain, double costPerKg, Formulation daily) {}
}
