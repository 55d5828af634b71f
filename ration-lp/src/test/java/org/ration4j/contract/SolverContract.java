package org.ration4j.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solution.Status;
import org.ration4j.solver.Solver;

/** What Ration4j asks of a solver. Extend it and return yours; it needs JUnit 5 and nothing else. */
public abstract class SolverContract {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double TOLERANCE = 1e-7;

    /** The solver under test. */
    protected abstract Solver solver();

    private Solution solve(List<Column> columns, Row... rows) {
        return solver().solve(new LinearProgram(columns, List.of(rows)), Duration.ofMinutes(1));
    }

    private static List<Column> costs(double... costs) {
        return Arrays.stream(costs).mapToObj(cost -> new Column(cost, 0, NONE)).toList();
    }

    private static Row row(double lower, double upper, double... entries) {
        return new Row(Coefficients.of(entries), lower, upper);
    }

    private static void assertOptimum(Solution solution, double[] values, double... duals) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertArrayEquals(values, solution.values(), TOLERANCE, "values");
        assertArrayEquals(duals, solution.duals(), TOLERANCE, "duals");
    }

    /** Witte, Deppe and Born (1975), example 1.1.3. */
    @Test
    public void aBindingMinimumHasAPositiveDualAndASlackRowNone() {
        assertOptimum(
                solve(costs(2.5, 2), row(10, NONE, 1.6, 2.4), row(1.5, NONE, 0.5, 0.2), row(-NONE, 12, 2, 2)),
                new double[] {20 / 11.0, 65 / 22.0},
                25 / 44.0,
                35 / 11.0,
                0);
    }

    @Test
    public void aBindingMaximumHasANegativeDualAndDualsKeepTheOrderOfTheRows() {
        assertOptimum(solve(costs(1, 3), row(10, 10, 1, 1), row(-NONE, 14, 2, 1)), new double[] {4, 6}, 5, -2);
    }

    @Test
    public void aRangedRowTakesTheSignOfTheSideThatBinds() {
        assertOptimum(solve(costs(1, 2), row(3, 8, 1, 1)), new double[] {3, 0}, 1);
        assertOptimum(solve(costs(-1, 2), row(3, 8, 1, 1)), new double[] {8, 0}, -1);
    }

    @Test
    public void fixedBoundedAndFreeColumnsAreHonoured() {
        List<Column> columns =
                List.of(new Column(9, 2, 2), new Column(1, 0, 3), new Column(2, -NONE, NONE), new Column(5, 1, 4));
        assertOptimum(solve(columns, row(4, NONE, 1, 1, 1, 1)), new double[] {2, 3, -2, 1}, 2);
    }

    @Test
    public void aRowOfOneColumnKeepsItsDual() {
        assertOptimum(solve(costs(1, 3), row(-NONE, 8, 2, 0), row(10, NONE, 1, 1)), new double[] {4, 6}, -1, 3);
    }

    @Test
    public void anEmptyRowHoldsOrFailsByItsBounds() {
        assertOptimum(solve(costs(1, 2), row(-1, 1), row(3, NONE, 1, 1)), new double[] {3, 0}, 0, 1);
        assertEquals(
                Status.INFEASIBLE,
                solve(costs(1, 2), row(1, NONE), row(3, NONE, 1, 1)).status());
    }

    @Test
    public void aProgramMayHaveNoRows() {
        assertOptimum(solve(List.of(new Column(1, 2, 5), new Column(-1, 0, 3))), new double[] {2, 3});
    }

    @Test
    public void rowsThatClashAreInfeasible() {
        assertEquals(
                Status.INFEASIBLE,
                solve(costs(1, 1), row(5, NONE, 1, 1), row(-NONE, 4, 1, 2)).status());
    }

    @Test
    public void anObjectiveWithoutAFloorIsUnbounded() {
        assertEquals(Status.UNBOUNDED, solve(costs(-1, 1), row(5, NONE, 1, 1)).status());
    }

    /** Beale's example (1955), on which the textbook simplex cycles. */
    @Test
    public void degeneracyDoesNotCycle() {
        Solution solution = solve(
                costs(-0.75, 150, -0.02, 6),
                row(-NONE, 0, 0.25, -60, -0.04, 9),
                row(-NONE, 0, 0.5, -90, -0.02, 3),
                row(-NONE, 1, 0, 0, 1, 0));
        assertOptimum(solution, new double[] {0.04, 0, 1, 0}, 0, -1.5, -0.05);
    }

    @Test
    public void rowsFromAMillionthToAMillionGiveTheSameOptimum() {
        Solution solution = solve(costs(2.5, 2), row(10e6, NONE, 1.6e6, 2.4e6), row(1.5e-6, NONE, 0.5e-6, 0.2e-6));
        assertEquals(Status.OPTIMAL, solution.status());
        assertArrayEquals(new double[] {20 / 11.0, 65 / 22.0}, solution.values(), TOLERANCE);
        assertArrayEquals(
                new double[] {25 / 44.0, 35 / 11.0},
                new double[] {solution.duals()[0] * 1e6, solution.duals()[1] * 1e-6},
                TOLERANCE);
    }

    @Test
    public void withNoTimeItStops() {
        Random random = new Random(1);
        List<Row> rows = Stream.generate(() -> row(1, NONE, random.doubles(200).toArray()))
                .limit(100)
                .toList();
        LinearProgram program =
                new LinearProgram(costs(random.doubles(200, 1, 2).toArray()), rows);
        assertEquals(
                Status.STOPPED, solver().solve(program, Duration.ofNanos(1)).status());
    }

    @Test
    public void integersAreSearchedAndNotRounded() {
        assumeTrue(solver().handlesIntegers());
        List<Column> whole = List.of(new Column(-5, 0, NONE, true), new Column(-8, 0, NONE, true));
        // The continuous optimum is (2.25, 3.75).
        Solution solution = solve(whole, row(-NONE, 6, 1, 1), row(-NONE, 45, 5, 9));
        assertArrayEquals(new double[] {0, 5}, solution.values(), TOLERANCE);
        assertTrue(solve(whole, row(3, 3, 2, 2)).status() == Status.INFEASIBLE, "no even sum is 3");
    }
}
