package org.ration4j.lp.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ration4j.lp.internal.Programs;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;

/** Three groups each eat 10 kg. The first feed is free and scarce; the others cost 1, 2 and 3 a kg in the three groups. */
class DantzigWolfeTest {
    private static Solution withStock(double stock, double atLeastEach) {
        List<Column> columns = new ArrayList<>();
        List<Row> rows = new ArrayList<>(List.of(Programs.atMost(stock, 1, 0, 0, 0, 1, 0, 0, 0, 1)));
        for (int group = 0; group < 3; group++) {
            columns.add(new Column(0, atLeastEach, Programs.OPEN));
            columns.addAll(Collections.nCopies(3, new Column(group + 1, 0, Programs.OPEN)));
            rows.addAll(Collections.nCopies(3, new Row(Coefficients.startingAt(4 * group, 1, 1, 1, 1), 10, 11)));
        }
        LinearProgram program = new LinearProgram(columns, rows);
        BlockStructure blocks = BlockStructure.any(program);
        assertThat(blocks.linking()).containsExactly(0);
        assertThat(blocks.parts()).hasSize(3);
        return new DantzigWolfe(program, blocks, Duration.ofDays(1)).solve();
    }

    @Test
    void theStockGoesWhereItSavesMostAndIsWorthWhatItsLastKilogramSaves() {
        Solution solution = withStock(14, 0);
        assertThat(new double[] {solution.values()[0], solution.values()[4], solution.values()[8]})
                .containsExactly(new double[] {0, 4, 10}, within(1e-9));
        assertThat(solution.duals()[0]).isCloseTo(-2, within(1e-9));
    }

    @Test
    void groupsThatNeedMoreThanThereIsHaveNoRation() {
        assertThat(withStock(14, 5).status()).isEqualTo(Solution.Status.INFEASIBLE);
    }
}
