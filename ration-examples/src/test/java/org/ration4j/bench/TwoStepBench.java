package org.ration4j.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.ration4j.feed.Ration;
import org.ration4j.problem.RationProblem;
import org.ration4j.solver.LinearProgram;
import org.ration4j.wgp.TwoStep;

/** Both stages. The peers get the same two programs; any third solve to break a tie is Ration4j's alone to pay for. */
@State(Scope.Thread)
public class TwoStepBench {
    @Param({"paper", "60x30", "300x60"})
    public String size;

    private final TwoStep twoStep = TwoStep.create();
    private List<RationProblem> problems;
    private List<List<LinearProgram>> programs;
    private List<List<Bare>> arrays;
    private int turn;

    @Setup
    public void prepare() {
        problems = Cases.atVaryingPrices(Cases.named(size));
        programs = problems.stream()
                .map(problem -> Cases.programs(
                                solver -> solver.formulate(problem).balanced().orElseThrow())
                        .subList(0, 2))
                .toList();
        arrays = programs.stream()
                .map(both -> both.stream().map(Bare::new).toList())
                .toList();
        programs.forEach(
                both -> both.forEach(program -> Cases.compare("the bare call", program, new Bare(program).solve())));
    }

    @State(Scope.Thread)
    public static class Rival {
        @Param
        public Peer peer;

        @Setup
        public void compareAnswers(TwoStepBench bench) {
            bench.programs.forEach(
                    both -> both.forEach(program -> Cases.compare(peer.name(), program, peer.solve(program))));
        }
    }

    private int next() {
        turn = (turn + 1) % Cases.VARIANTS;
        return turn;
    }

    @Benchmark
    public Ration ration4j() {
        return twoStep.formulate(problems.get(next())).balanced().orElseThrow().ration();
    }

    /** With the problem built, checked and resolved from its feeds each time. */
    @Benchmark
    public Ration ration4jFromFeeds() {
        RationProblem parts = problems.get(next());
        return twoStep.formulate(RationProblem.builder()
                        .feeds(parts.feeds())
                        .limits(parts.limits())
                        .goals(parts.goals())
                        .costGoal(parts.costGoal().orElseThrow())
                        .build())
                .balanced()
                .orElseThrow()
                .ration();
    }

    @Benchmark
    public void peer(Rival rival, Blackhole sink) {
        programs.get(next()).forEach(program -> sink.consume(rival.peer.solve(program)));
    }

    @Benchmark
    public void bare(Blackhole sink) {
        arrays.get(next()).forEach(program -> sink.consume(program.solve()));
    }
}
