package org.ration4j.lp.internal.program;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.ration4j.explanation.Bound;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Message;
import org.ration4j.lp.internal.check.Answer;
import org.ration4j.lp.internal.check.CheckedSolver;
import org.ration4j.lp.internal.integer.Cardinality;
import org.ration4j.lp.internal.integer.ColumnDomain;
import org.ration4j.lp.internal.integer.IntegerConstraints;
import org.ration4j.lp.internal.model.IntegerRule;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/** Presolve for a mixed-integer program: a model's integer rules as constraints on columns, implied upper bounds, and sums to branch on. */
final class IntegerPresolve {
    private IntegerPresolve() {}

    /** A feed's least amount goes with its step, so that one branch serves both. */
    static IntegerConstraints of(List<IntegerRule> integerRules) {
        Map<Integer, ColumnDomain> least = new LinkedHashMap<>();
        integerRules.stream()
                .filter(rule -> rule.bound().kind() == Bound.Kind.MIN_IF_USED)
                .map(rule ->
                        new ColumnDomain(rule.block().first(), rule.columns().get(0), 0, rule.size()))
                .forEach(domain -> least.merge(
                        domain.column(), domain, BinaryOperator.maxBy(comparingDouble(ColumnDomain::least))));
        List<ColumnDomain> domains = new ArrayList<>();
        List<Cardinality> counts = new ArrayList<>();
        for (IntegerRule rule : integerRules) {
            int period = rule.block().first();
            if (rule.bound().kind() == Bound.Kind.STEP) {
                int column = rule.columns().get(0);
                ColumnDomain minimum = least.remove(column);
                domains.add(new ColumnDomain(period, column, rule.size(), minimum == null ? 0 : minimum.least()));
            } else if (rule.bound().kind() == Bound.Kind.FEED_COUNT
                    && rule.size() < rule.columns().size()) {
                counts.add(new Cardinality(
                        period, rule.columns().stream().mapToInt(j -> j).toArray(), (int) rule.size()));
            }
        }
        domains.addAll(least.values());
        return new IntegerConstraints(domains, List.of(), counts);
    }

    /**
     * Feeds in whole bags add up to whole bags, which leaves the small ingredients of a batch few totals to choose from. No
     * branch on a single feed shows that, so each such sum gets a column of its own.
     */
    static IntegerConstraints withSums(IntegerConstraints rules, FeasibleRegion region) {
        List<ColumnDomain> sums = new ArrayList<>();
        for (Row row : List.copyOf(region.rows())) {
            Coefficients entries = row.coefficients();
            if (row.lower() == row.upper() && IntStream.range(0, entries.size()).allMatch(k -> entries.value(k) == 1)) {
                List<ColumnDomain> stepped = rules.domains().stream()
                        .filter(domain -> domain.step() > 0 && entries.at(domain.column()) != 0)
                        .toList();
                stepped.stream()
                        .map(ColumnDomain::step)
                        .distinct()
                        .forEach(step -> addSum(step, stepped, row, region).ifPresent(sums::add));
            }
        }
        return new IntegerConstraints(rules.domains(), sums, rules.cardinalities());
    }

    private static Optional<ColumnDomain> addSum(
            double step, List<ColumnDomain> stepped, Row batch, FeasibleRegion region) {
        double[] sum = new double[region.columns().size() + 1];
        stepped.stream()
                .filter(domain -> Math.abs(Math.IEEEremainder(domain.step(), step)) <= Tolerances.NOISE * step)
                .forEach(domain -> sum[domain.column()] = 1);
        double parts = Arrays.stream(sum).sum();
        if (parts < 2 || parts == batch.coefficients().size() || batch.upper() <= 0) {
            return Optional.empty();
        }
        sum[sum.length - 1] = -1;
        region.columns().add(new Column(0, 0, batch.upper()));
        region.rows().add(new Row(Coefficients.of(sum), 0, 0));
        return Optional.of(new ColumnDomain(stepped.get(0).period(), sum.length - 1, step, 0));
    }

    /** Gives the columns the upper bounds that the rows imply. Halts if a feed that is switched on or off has none. */
    static void boundAmounts(
            CheckedSolver solver, FeasibleRegion region, IntegerConstraints rules, List<IntegerRule> integerRules) {
        List<Column> columns = region.columns();
        region.rows().forEach(row -> boundBy(row, columns));
        for (int j : rules.switched()
                .filter(j -> Double.isInfinite(columns.get(j).upper()))
                .toArray()) {
            Answer largest = solver.solve(region.program(Coefficients.startingAt(j, -1), columns));
            if (largest.isInfeasible()) {
                return;
            }
            if (largest.isUnbounded()) {
                throw unlimited(integerRules, j);
            }
            cap(columns, j, -largest.objective());
        }
    }

    /** A row of positive entries with a maximum, such as the batch, bounds each of its columns. */
    private static void boundBy(Row row, List<Column> columns) {
        Coefficients entries = row.coefficients();
        if (Double.isFinite(row.upper())
                && IntStream.range(0, entries.size())
                        .allMatch(k -> entries.value(k) > 0
                                && columns.get(entries.column(k)).lower() >= 0)) {
            IntStream.range(0, entries.size())
                    .forEach(k -> cap(columns, entries.column(k), row.upper() / entries.value(k)));
        }
    }

    private static void cap(List<Column> columns, int j, double most) {
        Column column = columns.get(j);
        columns.set(
                j,
                new Column(
                        0,
                        column.lower(),
                        Math.max(column.lower(), Math.min(column.upper(), most * (1 + Tolerances.EVALUATION)))));
    }

    private static Halt unlimited(List<IntegerRule> integerRules, int column) {
        IntegerRule rule = integerRules.stream()
                .filter(it ->
                        it.bound().kind() != Bound.Kind.STEP && it.columns().contains(column))
                .findFirst()
                .orElseThrow();
        Feed feed = rule.block().problem().feeds().get(column - rule.block().first());
        return Halt.refused(Message.of("error.no-largest-amount", rule.bound().name(), feed.name()));
    }
}
