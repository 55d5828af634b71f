package org.ration4j.io.internal.table.locate;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.Threshold;
import org.ration4j.io.internal.grid.Numeral;

/** Tells a row that holds the sum, mean, extremes or spread of the feeds above it: of all, or of those since the last such row. */
final class Restatements {
    /** So many columns are enough to tell. */
    static final int FIELDS = 5;

    private record Column(DoubleSummaryStatistics figures, DoubleSummaryStatistics squares) {
        Column() {
            this(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
        }

        double deviation(int lostDegrees) {
            return Math.sqrt(
                    (squares.getSum() - figures.getSum() * figures.getAverage()) / (figures.getCount() - lostDegrees));
        }
    }

    private static final List<ToDoubleFunction<Column>> STATISTICS = List.of(
            column -> column.figures.getSum(),
            column -> column.figures.getAverage(),
            column -> column.figures.getMin(),
            column -> column.figures.getMax(),
            column -> column.figures.getMax() - column.figures.getMin(),
            column -> (double) column.figures.getCount(),
            column -> column.deviation(0),
            column -> column.deviation(1),
            column -> 100 * column.deviation(1) / column.figures.getAverage());

    private final View view;
    private final int[] fields;
    private final List<Column> all;
    private List<Column> section;

    Restatements(View view, int[] fields) {
        this.view = view;
        this.fields = fields;
        this.all = empty(fields);
        this.section = empty(fields);
    }

    private static List<Column> empty(int[] fields) {
        return Stream.generate(Column::new).limit(fields.length).toList();
    }

    void startSection() {
        section = empty(fields);
    }

    /** Counts the line of a feed. */
    void add(int line) {
        for (int i = 0; i < fields.length; i++) {
            double number = number(line, i);
            for (Column column : Double.isNaN(number) ? List.<Column>of() : List.of(all.get(i), section.get(i))) {
                column.figures.accept(number);
                column.squares.accept(number * number);
            }
        }
    }

    /** Whether one statistic gives most of the line's figures. */
    boolean includes(int line) {
        return Stream.of(all, section)
                .anyMatch(columns -> STATISTICS.stream()
                        .anyMatch(statistic -> 2
                                        * IntStream.range(0, fields.length)
                                                .filter(i -> Math.abs(statistic.applyAsDouble(columns.get(i))
                                                                - number(line, i))
                                                        <= Threshold.RESTATED.value() * number(line, i))
                                                .count()
                                > fields.length));
    }

    private double number(int line, int i) {
        Numeral numeral = Numeral.of(view.cell(line, fields[i]));
        return numeral == null ? Double.NaN : numeral.value('.');
    }
}
