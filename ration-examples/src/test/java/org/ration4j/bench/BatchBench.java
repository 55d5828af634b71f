package org.ration4j.bench;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.ration4j.examples.Paper;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Outcome;
import org.ration4j.wgp.Batch;
import org.ration4j.wgp.TwoStep;
import org.ration4j.wgp.TwoStepResult;

/** 100,000 two-step solves of the paper's case, each built at its own price, in a heap of 256 MB. */
@State(Scope.Thread)
public class BatchBench {
    @Param({"1", "2"})
    public int size;

    @Benchmark
    public double threads() {
        TwoStep twoStep = TwoStep.create();
        RationProblem problem = Paper.firstPeriod();
        ExecutorService threads = Executors.newFixedThreadPool(size);
        try (Stream<Outcome<TwoStepResult>> results = Batch.on(threads)
                .map(
                        IntStream.range(0, 100_000).boxed(),
                        n -> twoStep.formulate(problem.withPrice("Soya meal", 40 + n / 1e4)))) {
            return results.mapToDouble(result -> result.orElseThrow()
                            .balanced()
                            .orElseThrow()
                            .ration()
                            .cost()
                            .orElseThrow())
                    .sum();
        } finally {
            threads.shutdown();
        }
    }
}
