package org.ration4j.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.ration4j.problem.Plan;
import org.ration4j.solver.LinearProgram;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

/** Groups that share stock. Ration4j does the whole job; the peers solve just the two joint programs. */
@State(Scope.Thread)
public class StockBench {
    @Param({"4", "40"})
    public int size;

    private Plan plan;

    @Setup
    public void prepare() {
        plan = Cases.sharedStock(size);
    }

    @State(Scope.Thread)
    public static class Rival {
        @Param({"GLOP", "CLP"})
        public Peer peer;

        private List<LinearProgram> programs;

        @Setup
        public void compareAnswers(StockBench bench) {
            programs = Cases.programs(twoStep -> twoStep.formulate(bench.plan)).stream()
                    .filter(program -> program.columns().size() >= 60 * bench.size)
                    .limit(2)
                    .toList();
            programs.forEach(program -> Cases.compare(peer.name(), program, peer.solve(program)));
        }
    }

    @Benchmark
    public Feeding ration4j() {
        return TwoStep.create().formulate(plan).balanced().orElseThrow();
    }

    @Benchmark
    public void peer(Rival rival, Blackhole sink) {
        rival.programs.forEach(program -> sink.consume(rival.peer.solve(program)));
    }
}
