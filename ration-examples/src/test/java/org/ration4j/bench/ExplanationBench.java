package org.ration4j.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ration4j.explanation.Conflict;
import org.ration4j.explanation.CostOfBalance;
import org.ration4j.explanation.Sensitivity;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.TwoStep;

/** Explanations at 60 feeds and 30 nutrients, beside one least-cost solve. Each includes the solve that it starts from. */
@State(Scope.Thread)
public class ExplanationBench {
    private final LeastCost leastCost = LeastCost.create();
    private final List<RationProblem> feasible = Cases.atVaryingPrices(Cases.named("60x30"));
    private List<RationProblem> infeasible;
    private final RationProblem large = Cases.named("300x90");
    private int turn;

    @Setup
    public void prepare() {
        infeasible = IntStream.range(0, Cases.VARIANTS)
                .mapToObj(v -> Cases.overreaching(feasible.get(v), "nutrient " + 3 * (v % 10)))
                .toList();
        feasible.forEach(problem -> assertThat(
                        leastCost.sensitivity(problem).orElseThrow().notes())
                .as("degeneracy")
                .isEmpty());
    }

    private int next() {
        turn = (turn + 1) % Cases.VARIANTS;
        return turn;
    }

    @Benchmark
    public Formulation solve() {
        return leastCost.formulate(feasible.get(next())).orElseThrow();
    }

    @Benchmark
    public Sensitivity sensitivity() {
        return leastCost.sensitivity(feasible.get(next())).orElseThrow();
    }

    /** At 300 feeds and 30 goals. */
    @Benchmark
    public CostOfBalance costOfBalance() {
        return TwoStep.create().costOfBalance(large).orElseThrow();
    }

    @Benchmark
    public Conflict conflict() {
        return leastCost.conflicts(infeasible.get(next())).orElseThrow().get(0);
    }
}
