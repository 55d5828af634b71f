package org.ration4j.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;
import org.ration4j.solver.Solver;

/** With hundreds of rows of gradual change, the default solver takes in only those that its answers come near to. */
class LongGradualChangeTest {
    private static final int DAYS = 250;
    private static final int KILOGRAMS = 12;
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final Duration NO_HURRY = Duration.ofDays(1);
    private static final Solver SOLVER = new OjAlgoSolver();

    /** The columns of a day: silage, hay, and a feed that is out of stock. */
    private static final int PER_DAY = 3;

    /** Each day has 12 kg of silage and hay at 1 a kg, beside a free feed that is out of stock. */
    private static LinearProgram season(double[] silagePrices, int band, Row... more) {
        List<Column> columns = new ArrayList<>();
        List<Row> rows = new ArrayList<>(List.of(more));
        for (int day = 0; day < DAYS; day++) {
            columns.addAll(List.of(
                    new Column(silagePrices[day], 0, KILOGRAMS), new Column(1, 0, KILOGRAMS), new Column(0, 0, 0)));
            rows.add(new Row(Coefficients.startingAt(PER_DAY * day, 1, 1, 1), KILOGRAMS, KILOGRAMS));
            if (day > 0) {
                rows.add(new Row(silage(day).plus(-1, silage(day - 1)), -band, band));
            }
        }
        return new LinearProgram(columns, rows);
    }

    private static Coefficients silage(int day) {
        return Coefficients.startingAt(PER_DAY * day, 1);
    }

    private static double[] prices(int seed) {
        return new Random(seed).doubles(DAYS, 0.2, 1.8).toArray();
    }

    /** By dynamic programming. Rows of differences with whole bounds have a best answer in whole kilograms. */
    private static double leastCostDayByDay(double[] prices, int band) {
        double[] least = new double[KILOGRAMS + 1];
        for (double price : prices) {
            double[] before = least.clone();
            Arrays.setAll(
                    least,
                    kg -> price * kg
                            + (KILOGRAMS - kg)
                            + Arrays.stream(before, Math.max(0, kg - band), Math.min(KILOGRAMS, kg + band) + 1)
                                    .min()
                                    .orElseThrow());
        }
        return Arrays.stream(least).min().orElseThrow();
    }

    /** The cost below which these duals prove that no answer lies. */
    private static double provenBy(double[] duals, LinearProgram program) {
        double bound = 0;
        Coefficients reduced = costs(program);
        for (int i = 0; i < duals.length; i++) {
            Row row = program.rows().get(i);
            bound += duals[i] * (duals[i] > 0 ? row.lower() : row.upper());
            reduced = reduced.plus(-duals[i], row.coefficients());
        }
        for (int j = 0; j < program.columns().size(); j++) {
            bound += Math.min(0, reduced.at(j)) * program.columns().get(j).upper();
        }
        return bound;
    }

    private static Coefficients costs(LinearProgram program) {
        return Coefficients.of(
                program.columns().stream().mapToDouble(Column::cost).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 11, 30})
    void theSeasonCostsWhatDynamicProgrammingSaysAndItsDualsProveIt(int band) {
        double[] prices = prices(band);
        LinearProgram season = season(prices, band);
        Solution solution = SOLVER.solve(season, NO_HURRY);
        assertThat(solution.status()).isEqualTo(Solution.Status.OPTIMAL);
        assertThat(season.rows())
                .allSatisfy(row -> assertThat(row.coefficients().dot(solution.values()))
                        .isBetween(row.lower() - 1e-7, row.upper() + 1e-7));
        double least = leastCostDayByDay(prices, band);
        assertThat(costs(season).dot(solution.values())).isCloseTo(least, within(1e-6));
        assertThat(provenBy(solution.duals(), season)).isCloseTo(least, within(1e-6));
    }

    @Test
    void silageCannotRiseByTenKilogramsInNineDaysAtAKilogramADay() {
        LinearProgram hurried = season(prices(1), 1, new Row(silage(100), 0, 0), new Row(silage(109), 10, 10));
        assertThat(SOLVER.solve(hurried, NO_HURRY).status()).isEqualTo(Solution.Status.INFEASIBLE);
    }

    /** From nothing, a feed that one is paid to take rises by 1 kg a day. Without those rows it would have no end. */
    @Test
    void aFeedThatOnlyGradualChangeHoldsBackIsNotCalledUnbounded() {
        List<Column> columns = IntStream.range(0, DAYS)
                .mapToObj(day -> new Column(-1, 0, day == 0 ? 0 : OPEN))
                .toList();
        List<Row> rows = IntStream.range(1, DAYS)
                .mapToObj(day -> new Row(Coefficients.startingAt(day - 1, -1, 1), -1, 1))
                .toList();
        LinearProgram program = new LinearProgram(columns, rows);
        Solution first = SOLVER.solve(program, NO_HURRY);
        Solution last = first.status() == Solution.Status.FAILED
                ? SOLVER.fallback().orElseThrow().solve(program, NO_HURRY)
                : first;
        assertThat(last.values())
                .containsExactly(IntStream.range(0, DAYS).asDoubleStream().toArray(), within(1e-7));
    }

    @Test
    void withoutAnyTimeItStops() {
        assertThat(SOLVER.solve(season(prices(1), 1), Duration.ZERO).status()).isEqualTo(Solution.Status.STOPPED);
    }
}
