package org.ration4j.examples;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.lp.LeastCost;
import org.ration4j.lp.PreparedProblem;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.Batch;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

/** One formula at each day's prices, and many farms on a pool of threads. */
public final class EveryDay {
    private EveryDay() {}

    /** Runs the example. */
    public static void main(String[] args) {
        RationProblem problem = Paper.firstPeriod();
        double[] prices = problem.feeds().stream()
                .mapToDouble(feed -> feed.pricePerKg().orElseThrow())
                .toArray();

        PreparedProblem prepared = LeastCost.create().prepare(problem);
        for (int day = 1; day <= 5; day++) {
            prices[6] += 0.5; // Soya meal
            prepared = prepared.withPrices(prices);
            System.out.println("Day " + day + ": " + prepared.outcome().orElseThrow());
        }

        TwoStep twoStep = TwoStep.create();
        ExecutorService executor = Executors.newFixedThreadPool(2);
        Stream<RationProblem> farms =
                IntStream.range(0, 100).mapToObj(farm -> problem.withPrice("Hay", 10 + farm / 10.0));
        try (Stream<Outcome<TwoStepResult>> results = Batch.on(executor).map(farms, twoStep::formulate)) {
            long solved = results.flatMap(farm -> farm.flatMap(TwoStepResult::balanced).toOptional().stream())
                    .count();
            System.out.println(solved + " of 100 farms have a ration");
        } finally {
            executor.shutdown();
        }
    }
}
