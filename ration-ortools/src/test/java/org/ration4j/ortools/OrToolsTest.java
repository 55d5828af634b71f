package org.ration4j.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ration4j.contract.SolverContract;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

class OrToolsTest extends SolverContract {
    @Override
    protected Solver solver() {
        return OrTools.solver();
    }

    /** Cornuéjols and Dawande's market split: any point is easy, and the proof of the best takes hours. */
    private static LinearProgram marketSplit() {
        Random random = new Random(1);
        List<Column> columns = new ArrayList<>(Collections.nCopies(50, new Column(0, 0, 1, true)));
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            double[] entries = random.ints(50, 0, 100).asDoubleStream().toArray();
            double half = Math.floor(Arrays.stream(entries).sum() / 2);
            rows.add(new Row(
                    Coefficients.of(entries).plus(1, Coefficients.startingAt(columns.size(), 1, -1)), half, half));
            columns.addAll(Collections.nCopies(2, new Column(1, 0, Double.POSITIVE_INFINITY)));
        }
        return new LinearProgram(columns, rows);
    }

    @Test
    void atTheTimeLimitItHandsOverItsPointAndBound() {
        Solution solution = solver().solve(marketSplit(), Duration.ofMillis(700));
        assertThat(solution.status()).isEqualTo(Solution.Status.STOPPED);
        assertThat(solution.values()).hasSize(62);
        assertThat(solution.bound().orElseThrow())
                .isLessThan(Arrays.stream(solution.values(), 50, 62).sum());
    }

    @Test
    void anInterruptEndsTheNativeSearch() throws InterruptedException {
        Solver solver = solver();
        List<Object> seen = new ArrayList<>();
        Thread worker = new Thread(() -> {
            seen.add(solver.solve(marketSplit(), Duration.ofHours(1)).status());
            seen.add(Thread.currentThread().isInterrupted());
        });
        worker.setDaemon(true);
        worker.start();
        worker.join(400);
        worker.interrupt();
        worker.join(60_000);
        assertThat(seen).containsExactly(Solution.Status.STOPPED, true);
    }

    /** Native code writes past {@code System.out}, so only another process can tell. */
    @Test
    void itPrintsNothing() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        SolvingTwice.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(process.inputReader().lines()).containsExactly("STOPPED", "OPTIMAL");
        assertThat(process.waitFor()).isZero();
    }

    static final class SolvingTwice {
        public static void main(String[] args) {
            LinearProgram integers = marketSplit();
            LinearProgram free = new LinearProgram(
                    integers.columns().stream()
                            .map(column -> new Column(column.cost(), column.lower(), column.upper()))
                            .toList(),
                    integers.rows());
            System.out.println(
                    OrTools.solver().solve(integers, Duration.ofMillis(300)).status());
            System.out.println(
                    OrTools.solver().solve(free, Duration.ofMinutes(1)).status());
        }
    }
}
