package org.ration4j.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.io.Report;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Stage;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

/** Each kind of work at its usual size and at ten times that, with the default time limit. Each runs once, after a warm-up. */
public final class ScaleBench {
    private static final TwoStep TWO_STEP = TwoStep.create();
    private static final long WARM_UP_NANOS = 3_000_000_000L;

    private ScaleBench() {}

    /** Work on an input that was made beforehand. */
    private interface Job<T> {
        String run(T input) throws IOException;
    }

    /** The heap is the caller's to set. */
    public static void main(String[] args) throws IOException {
        RationProblem steer = Herds.animal("beef/steers");
        RationProblem cow = Herds.animal("dairy/cow");
        run("feeds", 300, n -> Plan.of(blend(n)), ScaleBench::solve);
        run("nutrients", 30, n -> Plan.of(Cases.synthetic(300, n, 1)), ScaleBench::solve);
        run(
                "sensitivity, feeds",
                300,
                ScaleBench::blend,
                problem -> TWO_STEP.sensitivity(problem, Stage.GOALS).message());
        run(
                "conflict, feeds",
                300,
                n -> Cases.overreaching(blend(n), "nutrient 0"),
                problem -> TWO_STEP.conflicts(problem).message());
        run(
                "cost of balance, feeds",
                300,
                ScaleBench::blend,
                problem -> TWO_STEP.costOfBalance(problem).message());
        run("stock, groups", 40, Cases::sharedStock, ScaleBench::solve);
        run("cow, feeds", cow.feeds().size(), n -> Plan.of(withOffers(cow, n)), ScaleBench::solve);
        run("steers, groups", 6, n -> Herds.of(steer, n), ScaleBench::solve);
        run("cows, groups", 6, n -> Herds.of(cow, n), ScaleBench::solve);
        run("weighed, feeds", 30, n -> Plan.of(Mills.formula(0, n)), ScaleBench::solve);
        run("ten weighed, feeds", 30, n -> periods(10, p -> Mills.formula(p, n)), ScaleBench::solve);
        run("mill, formulas", 10, n -> Mills.formulas(n, 1), ScaleBench::solve);
        run("gradual, weeks", 52, Mills::weeks, ScaleBench::solve);
        run(
                "reports, periods",
                10,
                n -> {
                    RationProblem problem = blend(300);
                    return periods(n, p -> problem);
                },
                plan -> Once.inEveryFormat(Report.of(TWO_STEP, plan)));
    }

    private static RationProblem blend(int feeds) {
        return Cases.synthetic(feeds, 60, 1);
    }

    private static Plan periods(int count, IntFunction<RationProblem> problem) {
        return Plan.of(IntStream.range(0, count)
                .mapToObj(p -> Period.of("week " + p, 7, problem.apply(p)))
                .toList());
    }

    /** Beyond its own feeds, there are offers of the same at other prices. */
    private static RationProblem withOffers(RationProblem problem, int count) {
        List<Feed> own = problem.feeds();
        Random random = new Random(count);
        return problem.withFeeds(Stream.concat(
                        own.stream(), IntStream.range(own.size(), count).mapToObj(j -> {
                            Feed feed = own.get(j % own.size());
                            return feed.toBuilder("offer " + j)
                                    .build()
                                    .withPrice(feed.pricePerKg().orElseThrow() * (0.9 + 0.3 * random.nextDouble()));
                        }))
                .toList());
    }

    private static String solve(Plan plan) {
        Outcome<Feeding> balanced = TWO_STEP.formulate(plan).balanced();
        return balanced.message()
                + balanced.toOptional().stream()
                        .flatMap(feeding -> feeding.periods().stream())
                        .flatMap(period -> period.daily().warnings().stream())
                        .map(warning -> ", " + warning.code())
                        .distinct()
                        .collect(joining());
    }

    private static <T> void run(String name, int usual, IntFunction<T> input, Job<T> job) throws IOException {
        T small = input.apply(usual);
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            job.run(small);
        }
        double seconds = Once.print(name, usual, () -> job.run(small));
        T large = input.apply(10 * usual);
        System.out.printf(
                Locale.ROOT, "%44.1f times as long%n", Once.print(name, 10 * usual, () -> job.run(large)) / seconds);
    }
}
