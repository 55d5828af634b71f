package org.ration4j.lp.internal.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ration4j.lp.internal.Programs;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

class BranchAndBoundTest {
    private static Answer best(LinearProgram program, List<ColumnDomain> domains, Cardinality... counts) {
        return new BuiltInSearch(new IntegerConstraints(domains, List.of(), List.of(counts)))
                .minimise(Programs.solver(), program);
    }

    private static List<ColumnDomain> whole(int columns) {
        return IntStream.range(0, columns)
                .mapToObj(j -> new ColumnDomain(0, j, 1, 0))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aKnapsackIsWorthWhatDynamicProgrammingSays(int seed) {
        Random random = new Random(seed);
        int[] weights = random.ints(18, 10, 60).toArray();
        double[] costs = Arrays.stream(weights)
                .mapToDouble(weight -> -weight - random.nextInt(10))
                .toArray();
        double[] least = new double[201];
        for (int j = 0; j < weights.length; j++) {
            for (int room = 200; room >= weights[j]; room--) {
                least[room] = Math.min(least[room], least[room - weights[j]] + costs[j]);
            }
        }
        Answer answer = best(
                Programs.of(
                        1,
                        costs,
                        Programs.atMost(
                                200, Arrays.stream(weights).asDoubleStream().toArray())),
                whole(18));
        assertThat(answer.objective()).isCloseTo(least[200], within(1e-9));
        assertThat(answer.quality().gap()).hasValue(0);
    }

    @Test
    void aSemiContinuousColumnIsLeftOutIfItsLeastAmountCostsMore() {
        LinearProgram three = Programs.of(10, new double[] {1, 1.5}, Programs.atLeast(3, 1, 1));
        assertThat(best(three, List.of(new ColumnDomain(0, 0, 0, 4))).values()).containsExactly(4, 0);
        assertThat(best(three, List.of(new ColumnDomain(0, 0, 0, 5))).values()).containsExactly(0, 3);
    }

    @Test
    void underACardinalityOfOneTheColumnThatDoesBothJobsWins() {
        LinearProgram two =
                Programs.of(10, new double[] {1, 1, 3}, Programs.atLeast(1, 1, 0, 1), Programs.atLeast(1, 0, 1, 1));
        assertThat(best(two, List.of(), new Cardinality(0, new int[] {0, 1, 2}, 1))
                        .values())
                .containsExactly(0, 0, 1);
    }

    /** 2 x + 3 y over x + y ≥ 4. */
    @Test
    void aNodesBoundIsItsOptimumOrInfiniteIfItHasNoPoint() {
        LinearProgram program = Programs.of(5, new double[] {2, 3}, Programs.atLeast(4, 1, 1));
        CheckedSolver solver = Programs.solver();
        NodeRelaxation relaxation = new NodeRelaxation(program, solver.solve(program), List.of(), solver.budget());
        NodeBounds node = NodeBounds.of(program.columns());
        node.upper[0] = 1;
        assertThat(relaxation.of(node).bound()).isBetween(11 - 1e-9, 11.0);
        node.upper[1] = 2;
        assertThat(relaxation.of(node).bound()).isInfinite();
    }

    /** The first column's step loses 1 a unit on the way down, and the second's 5. */
    @Test
    void theBranchIsOnTheColumnWhoseChildrenRaiseTheBoundMost() {
        PseudoCostBranching branching =
                new PseudoCostBranching(new IntegerConstraints(whole(2), List.of(), List.of()), 2);
        List<Branch> branches =
                branching.branches(NodeBounds.of(Collections.nCopies(2, new Column(0, 0, 9))), new double[] {1.5, 2.5});
        Branch chosen =
                branching.choose(branches, Programs.OPEN, (branch, upwards) -> branch.column() == 0 ? 0.5 : 2.5);
        assertThat(chosen).isEqualTo(new Branch(1, 2.5, 2, 3));
        assertThat(branching.expected(new Branch(1, 4.2, 4, 5), false)).isCloseTo(1, within(1e-9));
    }

    /** 130 periods each need 2.5 units, in whole ones. The cheap column has a stock of 200, and the others cost twice as much. */
    @Test
    void relaxAndFixGivesEveryPeriodWholeAmountsWithinTheStock() {
        List<Column> columns = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int period = 0; period < 130; period++) {
            IntStream.of(1, 2, 2, 2).forEach(cost -> columns.add(new Column(cost, 0, 9)));
            rows.addAll(Collections.nCopies(3, new Row(Coefficients.startingAt(4 * period, 1, 1, 1, 1), 2.5, 9)));
        }
        rows.add(Programs.atMost(
                200,
                IntStream.range(0, columns.size())
                        .mapToDouble(j -> j % 4 == 0 ? 1 : 0)
                        .toArray()));
        LinearProgram program = new LinearProgram(columns, rows);
        CheckedSolver solver = Programs.solver();

        double[] point = RelaxAndFix.point(
                        solver,
                        program,
                        new IntegerConstraints(whole(columns.size()), List.of(), List.of()),
                        solver.solve(program))
                .orElseThrow();

        assertThat(Arrays.stream(point)).allMatch(amount -> amount == Math.rint(amount));
        assertThat(rows)
                .allSatisfy(row -> assertThat(row.coefficients().dot(point)).isBetween(row.lower(), row.upper()));
    }
}
