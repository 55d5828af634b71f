package org.ration4j.bench;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.ortools.OrTools;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.PlanResult;
import org.ration4j.wgp.TwoStep;

/**
 * Races a mill's problems against the native solvers, once each after a warm-up, and compares the answers. Ration4j does the
 * whole job, with its checks and tie-breaks.
 */
public final class MillBench {
    private static final int FORMULAS = 24;
    private static final int WARM_UP = 8;

    private MillBench() {}

    /** Prints a line for each problem. */
    public static void main(String[] args) {
        TwoStep own = TwoStep.create().withGap(Race.GAP).withTimeLimit(Race.LONGEST);
        IntStream.range(0, WARM_UP).forEach(n -> own.formulate(Mills.formula(FORMULAS + n)));
        double[] ratios = IntStream.range(0, FORMULAS)
                .mapToDouble(n -> race("formula " + n, Plan.of(Mills.formula(n)), own))
                .toArray();
        print(
                "Fastest peer / Ration4j: %.1f in the geometric mean, %.2f at worst",
                Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow()),
                Arrays.stream(ratios).min().orElseThrow());
        IntStream.rangeClosed(1, 3).forEach(seed -> race("ten formulas " + seed, Mills.formulas(10, seed), own));
        Plan year = Mills.weeks(52);
        race("52 weeks", year, TwoStep.create());
        TwoStep orTools = TwoStep.using(OrTools.solver());
        orTools.formulate(year);
        race("52 weeks, OrTools", year, orTools);
    }

    private static double race(String name, Plan plan, TwoStep own) {
        long start = System.nanoTime();
        PlanResult ours = own.formulate(plan);
        double seconds = (System.nanoTime() - start) / 1e9;
        RationProblem first = plan.periods().get(0).problem();
        Race race = new Race(
                first.goals().isEmpty() ? 1 : 2,
                plan.periods().size() * first.feeds().size());
        PlanResult theirs =
                TwoStep.using(race).withTimeLimit(Duration.ofMinutes(10)).formulate(plan);
        print(
                "%-18s %7.3f s%s; peers %7.3f s %-16s %6.2f; cost %s; penalty %s",
                name,
                seconds,
                isProven(ours.leastCost()) && isProven(ours.balanced()) ? "" : " (unproven)",
                race.seconds(),
                race.winners(),
                race.seconds() / seconds,
                beside(
                        ours.leastCost(),
                        theirs.leastCost(),
                        feeding -> feeding.costPerDay().orElseThrow()),
                beside(ours.balanced(), theirs.balanced(), Feeding::penalty));
        return race.seconds() / seconds;
    }

    private static boolean isProven(Outcome<Feeding> outcome) {
        return outcome.orElseThrow().periods().get(0).daily().warnings().isEmpty();
    }

    private static String beside(Outcome<Feeding> ours, Outcome<Feeding> theirs, ToDoubleFunction<Feeding> figure) {
        return Stream.of(ours, theirs)
                .map(outcome -> outcome.toOptional()
                        .map(feeding -> String.format(Locale.ROOT, "%.4f", figure.applyAsDouble(feeding)))
                        .orElse("none"))
                .collect(joining(" against "));
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
