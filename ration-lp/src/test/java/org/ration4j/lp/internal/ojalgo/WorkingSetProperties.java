package org.ration4j.lp.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.ration4j.lp.internal.Programs;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;
import org.ration4j.solver.Solution;

/** Whatever columns a working set starts with, its answer must pass the check on the whole program. */
class WorkingSetProperties {
    private static final int FEEDS = 120;
    private static final Duration NO_HURRY = Duration.ofDays(1);

    /** Six nutrients within a band around one level, of which a high one leaves no ration. Some feeds are out of stock or forced in. */
    private static LinearProgram blend(Random random) {
        double level = 0.5 + 0.4 * random.nextDouble();
        List<Row> rows = new ArrayList<>(List.of(new Row(
                Coefficients.of(DoubleStream.generate(() -> 1).limit(FEEDS).toArray()), 1, 1)));
        for (int i = 0; i < 6; i++) {
            rows.add(new Row(Coefficients.of(random.doubles(FEEDS).toArray()), level, level + 0.05));
        }
        return new LinearProgram(
                random.ints(FEEDS, 0, 30)
                        .mapToObj(kind -> new Column(
                                1 + random.nextDouble(),
                                kind == 0 ? 0.01 : 0,
                                kind == 1 ? 0 : kind < 10 ? 0.1 : Programs.OPEN))
                        .toList(),
                rows);
    }

    /** As in stage 2: the feeds cost nothing, and their cost beyond 1.1 carries a penalty, which may be zero. */
    private static LinearProgram withACostGoal(LinearProgram blend) {
        List<Column> columns = new ArrayList<>();
        blend.columns().forEach(feed -> columns.add(new Column(0, feed.lower(), feed.upper())));
        columns.add(new Column(1, 0, Programs.OPEN));
        List<Row> rows = new ArrayList<>(blend.rows());
        rows.add(Programs.atMost(
                1.1,
                DoubleStream.concat(blend.columns().stream().mapToDouble(Column::cost), DoubleStream.of(-1))
                        .toArray()));
        return new LinearProgram(columns, rows);
    }

    @Property(seed = "20", tries = 60)
    void itAgreesWithTheSimplexOnAllColumnsThoughItsRankingIsOfOtherPrograms(@ForAll long seed) {
        Random random = new Random(seed);
        ColumnRanking carried = new ColumnRanking();
        for (int n = 0; n < 5; n++) {
            LinearProgram program = random.nextBoolean() ? blend(random) : withACostGoal(blend(random));
            List<Integer> widths = new ArrayList<>();
            Solution found = WorkingSet.solve(program, carried, part -> {
                widths.add(part.columns().size());
                return Route.DIRECT.solve(part, NO_HURRY);
            });
            Solution whole = Route.DIRECT.solve(program, NO_HURRY);

            Statistics.collect(found.status());
            assertThat(found.status()).isEqualTo(whole.status());
            assertThat(widths.get(0)).isLessThan(FEEDS / 2);
            if (whole.status() == Solution.Status.OPTIMAL) {
                assertThat(Certificate.check(program, found.values(), found.duals())
                                .objective())
                        .isCloseTo(
                                Certificate.check(program, whole.values(), whole.duals())
                                        .objective(),
                                within(1e-7));
            }
        }
        Statistics.coverage(seen -> {
            seen.check(Solution.Status.OPTIMAL).percentage(share -> share > 20);
            seen.check(Solution.Status.INFEASIBLE).percentage(share -> share > 20);
        });
    }
}
