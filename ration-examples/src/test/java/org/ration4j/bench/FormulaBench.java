package org.ration4j.bench;

import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ration4j.internal.practice.Band;
import org.ration4j.internal.practice.Bands;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.result.Formulation;
import org.ration4j.wgp.TwoStep;

/** Both stages of a formula from the animal, beside the same problem with its targets and caps typed in. "Rebuilt" includes building it. */
@State(Scope.Thread)
public class FormulaBench {
    @Param({"pigs-poultry/pig", "pigs-poultry/hen"})
    public String size;

    private final TwoStep twoStep = TwoStep.create();
    private List<RationProblem> animals;
    private List<RationProblem> typed;
    private int turn;

    @Setup
    public void prepare() {
        animals = Cases.atVaryingPrices(Herds.animal(size));
        typed = animals.stream().map(FormulaBench::typedIn).toList();
    }

    /** The bounds of the bands become limits. Their aims are left out, so this problem is the smaller one. */
    private static RationProblem typedIn(RationProblem problem) {
        RequirementModel.Requirements needs = problem.diet().orElseThrow().requirements(new double[0]);
        RationProblem.Builder typed = RationProblem.builder()
                .feeds(problem.feeds())
                .liveWeight(problem.animal().orElseThrow().weight())
                .costGoal(problem.costGoalInForce().orElseThrow());
        Stream.concat(problem.limits().stream(), needs.limits().stream()).forEach(typed::limit);
        needs.goals().forEach(typed::goal);
        for (Band band : Bands.of(problem).all()) {
            Limit limit = Limit.on(band.metric()).named("band " + band.label());
            typed.limit(band.isMost() ? limit.atMost(band.bound()) : limit.atLeast(band.bound()));
        }
        return typed.build();
    }

    private RationProblem next(List<RationProblem> problems) {
        return problems.get(turn++ & (Cases.VARIANTS - 1));
    }

    private Formulation solve(RationProblem problem) {
        return twoStep.formulate(problem).balanced().orElseThrow();
    }

    @Benchmark
    public Formulation animal() {
        return solve(next(animals));
    }

    @Benchmark
    public Formulation typed() {
        return solve(next(typed));
    }

    @Benchmark
    public Formulation animalRebuilt() {
        return solve(next(animals).toBuilder().build());
    }

    @Benchmark
    public Formulation typedRebuilt() {
        return solve(next(typed).toBuilder().build());
    }
}
