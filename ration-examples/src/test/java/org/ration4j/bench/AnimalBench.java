package org.ration4j.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

/** One animal's two-step ration, beside the same without practice, and beside one least-cost solve at a fixed diet. */
@State(Scope.Thread)
public class AnimalBench {
    @Param({"beef/steers", "dairy/cow", "280 feeds"})
    public String size;

    private final TwoStep twoStep = TwoStep.create();
    private final LeastCost leastCost = LeastCost.create();
    private List<RationProblem> animals;
    private List<RationProblem> fixed;
    private List<RationProblem> bareAnimals;
    private Plan herd;
    private Plan bareHerd;
    private int turn;

    @Setup
    public void prepare() {
        animals = Cases.atVaryingPrices(size.contains("/") ? Herds.animal(size) : Herds.cowOnALibrary(280));
        bareAnimals = animals.stream().map(Herds::withoutPractice).toList();
        fixed = bareAnimals.stream()
                .map(problem -> size.startsWith("beef")
                        ? problem.withRequirementsAt(1.7)
                        : problem.withRequirementsAt(
                                0, problem.diet().orElseThrow().start(0.34), List.of()))
                .toList();
        herd = Herds.of(animals.get(0), 6);
        bareHerd = Herds.of(bareAnimals.get(0), 6);
    }

    @Benchmark
    public Formulation solve() {
        return leastCost.formulate(fixed.get(turn++ & (Cases.VARIANTS - 1))).orElseThrow();
    }

    /** Six groups that are short of their favourite feed. */
    @Benchmark
    public Feeding herd() {
        return twoStep.formulate(herd).balanced().orElseThrow();
    }

    @Benchmark
    public Formulation animal() {
        return twoStep.formulate(animals.get(turn++ & (Cases.VARIANTS - 1)))
                .balanced()
                .orElseThrow();
    }

    @Benchmark
    public Feeding bareHerd() {
        return twoStep.formulate(bareHerd).balanced().orElseThrow();
    }

    @Benchmark
    public Formulation bareAnimal() {
        return twoStep.formulate(bareAnimals.get(turn++ & (Cases.VARIANTS - 1)))
                .balanced()
                .orElseThrow();
    }
}
