package org.ration4j.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ration4j.examples.Paper;
import org.ration4j.io.ProblemFile;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.TwoStep;

/** One animal's two-step ration, beside one least-cost solve of the same problem at a fixed diet energy. */
@State(Scope.Thread)
public class AnimalBench {
    private final TwoStep twoStep = TwoStep.create();
    private final LeastCost leastCost = LeastCost.create();
    private List<RationProblem> animals;
    private List<RationProblem> fixed;
    private int turn;

    @Setup
    public void prepare() throws IOException {
        animals = Cases.atVaryingPrices(ProblemFile.reader()
                .read(Paper.class, "/problems/beef/steers.yaml")
                .plan()
                .periods()
                .get(0)
                .problem());
        fixed = animals.stream().map(problem -> problem.withRequirementsAt(1.7)).toList();
    }

    @Benchmark
    public Formulation solve() {
        return leastCost.formulate(fixed.get(turn++ & (Cases.VARIANTS - 1))).orElseThrow();
    }

    @Benchmark
    public Formulation animal() {
        return twoStep.formulate(animals.get(turn++ & (Cases.VARIANTS - 1)))
                .balanced()
                .orElseThrow();
    }
}
