package org.ration4j.lp.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ration4j.feed.Feed;
import org.ration4j.lp.OjAlgoSolver;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.check.Settings;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.problem.RationProblem;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** Small programs for the tests of the algorithms. */
public final class Programs {
    public static final double OPEN = Double.POSITIVE_INFINITY;

    private Programs() {}

    public static CheckedSolver solver() {
        return Settings.of(new OjAlgoSolver(), Duration.ofDays(1)).start();
    }

    public static Row atLeast(double bound, double... entries) {
        return new Row(Coefficients.of(entries), bound, OPEN);
    }

    public static Row atMost(double bound, double... entries) {
        return new Row(Coefficients.of(entries), -OPEN, bound);
    }

    /** Of columns from zero to one upper bound. */
    public static LinearProgram of(double upper, double[] costs, Row... rows) {
        return new LinearProgram(
                Arrays.stream(costs)
                        .mapToObj(cost -> new Column(cost, 0, upper))
                        .toList(),
                List.of(rows));
    }

    public static Model model(int columns, Row... rows) {
        Model model = new Model(columns);
        Arrays.stream(rows).forEach(row -> model.addRow(row.coefficients(), row.lower(), row.upper()));
        return model;
    }

    /** Feeds with these prices, named "0", "1" and so on, and nothing else. */
    public static RationProblem.Builder feeds(double... prices) {
        return RationProblem.builder()
                .feeds(IntStream.range(0, prices.length)
                        .mapToObj(j -> Feed.builder(Integer.toString(j))
                                .pricePerKg(prices[j])
                                .build())
                        .toList());
    }
}
