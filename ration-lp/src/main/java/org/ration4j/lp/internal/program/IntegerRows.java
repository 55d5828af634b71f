package org.ration4j.lp.internal.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.ration4j.explanation.Bound;
import org.ration4j.lp.internal.check.Halt;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/**
 * Weighing rules as integer columns and rows: amount = step × n; and, with u of 0 or 1 for "used",
 * minimum × u ≤ amount ≤ most × u and Σu ≤ count, where "most" is the largest amount that the other rows allow.
 */
final class IntegerRows {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final List<Weighing> rules;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, Integer> used = new LinkedHashMap<>();
    private final Map<Weighing, Integer> steps = new LinkedHashMap<>();
    private final int first;
    private final IntToDoubleFunction most;

    IntegerRows(List<Weighing> rules, int first, IntToDoubleFunction most) {
        this.rules = rules;
        this.first = first;
        this.most = most;
        for (Weighing rule : rules) {
            switch (rule.bound().kind()) {
                case STEP -> {
                    int count = addColumn(NONE);
                    steps.put(rule, count);
                    link(rule.column(), rule.size(), count, 0, 0);
                }
                case MIN_IF_USED -> link(rule.column(), rule.size(), used(rule, rule.column()), 0, NONE);
                default -> addCount(rule);
            }
        }
    }

    private void addCount(Weighing rule) {
        Coefficients count = Coefficients.of();
        for (int j = 0; j < rule.block().size() && rule.size() < rule.block().size(); j++) {
            count = count.plus(
                    1, Coefficients.startingAt(used(rule, rule.block().first() + j), 1));
        }
        rows.add(new Row(count, -NONE, rule.size()));
    }

    private int used(Weighing rule, int feed) {
        return used.computeIfAbsent(feed, unused -> {
            double bound = most.applyAsDouble(feed);
            if (Double.isInfinite(bound)) {
                throw Halt.refused(
                        "'" + rule.bound().name() + "' has to switch "
                                + rule.block()
                                        .problem()
                                        .feeds()
                                        .get(feed - rule.block().first())
                                + " on or off, which takes a largest amount, but nothing limits it. Give the feed, the dry matter or the batch a maximum.");
            }
            int column = addColumn(1);
            link(feed, bound, column, -NONE, 0);
            return column;
        });
    }

    private int addColumn(double upper) {
        columns.add(new Column(0, 0, upper, true));
        return first + columns.size() - 1;
    }

    private void link(int feed, double kilograms, int integer, double lower, double upper) {
        rows.add(new Row(
                Coefficients.startingAt(feed, 1).plus(-kilograms, Coefficients.startingAt(integer, 1)), lower, upper));
    }

    List<Column> columns() {
        return columns;
    }

    List<Row> rows() {
        return rows;
    }

    /** Turns the choices made in a point into exact bounds on the amounts. */
    void settle(double[] point, List<Column> amounts) {
        used.forEach((feed, flag) -> {
            if (point[flag] < 0.5) {
                amounts.set(feed, new Column(0, 0, 0));
            }
        });
        for (Weighing rule : rules) {
            Column amount = amounts.get(rule.column());
            if (rule.bound().kind() == Bound.Kind.MIN_IF_USED && amount.upper() > 0) {
                amounts.set(
                        rule.column(),
                        new Column(0, Math.min(amount.upper(), Math.max(amount.lower(), rule.size())), amount.upper()));
            }
        }
        steps.forEach((rule, count) -> {
            double kilograms = Math.rint(point[count]) * rule.size();
            amounts.set(rule.column(), new Column(0, kilograms, kilograms));
        });
    }
}
