package org.ration4j.lp.internal.integer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.ojalgo.Restriction;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/**
 * The integrality, semi-continuous and cardinality constraints of a program. Each can be enforced by narrowing the ranges of its
 * columns, so the search needs no binary ones.
 *
 * @param domains steps and least values
 * @param sums steps that follow from the others, of columns that add up other columns
 * @param cardinalities greatest numbers of used columns
 */
public record IntegerConstraints(List<ColumnDomain> domains, List<ColumnDomain> sums, List<Cardinality> cardinalities) {
    /** All that the search may branch on. */
    ColumnDomain[] all() {
        return Stream.concat(sums.stream(), domains.stream()).toArray(ColumnDomain[]::new);
    }

    /** Those of a program with integer columns. */
    public static IntegerConstraints ofIntegers(LinearProgram program) {
        return new IntegerConstraints(
                IntStream.range(0, program.columns().size())
                        .filter(j -> program.columns().get(j).integer())
                        .mapToObj(j -> new ColumnDomain(0, j, 1, 0))
                        .toList(),
                List.of(),
                List.of());
    }

    /** Those on some columns, with each numbered by its place among them. */
    IntegerConstraints within(Restriction columns) {
        IntUnaryOperator place = columns::placeOf;
        UnaryOperator<List<ColumnDomain>> moved = some -> some.stream()
                .filter(domain -> place.applyAsInt(domain.column()) >= 0)
                .map(domain -> new ColumnDomain(
                        domain.period(), place.applyAsInt(domain.column()), domain.step(), domain.least()))
                .toList();
        return new IntegerConstraints(
                moved.apply(domains),
                moved.apply(sums),
                cardinalities.stream()
                        .filter(count ->
                                Arrays.stream(count.columns()).map(place).allMatch(at -> at >= 0))
                        .map(count -> new Cardinality(
                                count.period(),
                                Arrays.stream(count.columns()).map(place).toArray(),
                                count.most()))
                        .toList());
    }

    /** The constraints of each period on their own. */
    List<IntegerConstraints> byPeriod() {
        return IntStream.concat(
                        domains.stream().mapToInt(ColumnDomain::period),
                        cardinalities.stream().mapToInt(Cardinality::period))
                .distinct()
                .sorted()
                .mapToObj(period -> new IntegerConstraints(
                        domains.stream().filter(it -> it.period() == period).toList(),
                        sums.stream().filter(it -> it.period() == period).toList(),
                        cardinalities.stream()
                                .filter(it -> it.period() == period)
                                .toList()))
                .toList();
    }

    /** The columns that are switched on or off, and so need a largest value. */
    public IntStream switched() {
        return IntStream.concat(
                        domains.stream()
                                .filter(domain -> domain.least() > domain.step())
                                .mapToInt(ColumnDomain::column),
                        cardinalities.stream().flatMapToInt(count -> Arrays.stream(count.columns())))
                .distinct();
    }

    /** Moves each bound to a value that is allowed, and shuts out what a full count has no room for. False if nothing is left. */
    boolean propagate(NodeBounds bounds) {
        if (!propagate(bounds, sums) || !propagate(bounds, domains)) {
            return false;
        }
        for (Cardinality count : cardinalities) {
            int room = count.most();
            for (int j : count.columns()) {
                room -= bounds.isUsed(j) ? 1 : 0;
            }
            if (room < 0) {
                return false;
            }
            for (int j : count.columns()) {
                bounds.upper[j] = room == 0 && !bounds.isUsed(j) ? 0 : bounds.upper[j];
            }
        }
        return true;
    }

    private static boolean propagate(NodeBounds bounds, List<ColumnDomain> domains) {
        for (ColumnDomain domain : domains) {
            int j = domain.column();
            double from = bounds.used[j]
                    ? Math.max(bounds.lower[j], Math.max(domain.least(), domain.step()))
                    : bounds.lower[j];
            bounds.lower[j] = domain.above(from);
            bounds.upper[j] = domain.below(bounds.upper[j]);
            if (bounds.lower[j] > bounds.upper[j]) {
                return false;
            }
        }
        return true;
    }

    /** Some branch, for a node whose relaxation could not be solved; empty if its bounds leave no choice. */
    Optional<Branch> anyBranch(NodeBounds bounds) {
        for (ColumnDomain domain : domains) {
            int j = domain.column();
            double from = bounds.lower[j];
            double middle = domain.step() > 0
                    ? domain.below(pointWithin(from, bounds.upper[j], domain.step())) + domain.step() / 2
                    : domain.least() / 2;
            if (from < middle && middle < bounds.upper[j]) {
                return Optional.of(new Branch(j, middle, domain.below(middle), domain.above(middle)));
            }
        }
        return cardinalities.stream()
                .flatMapToInt(count -> Arrays.stream(count.columns()))
                .filter(j -> !bounds.isUsed(j) && bounds.upper[j] > 0)
                .mapToObj(j -> new Branch(j, 0, 0, Double.NaN))
                .findFirst();
    }

    /** The middle of a range, or a point at its finite end that leaves a step above it. */
    private static double pointWithin(double from, double to, double step) {
        if (Double.isFinite(from)) {
            return Double.isFinite(to) ? (from + to) / 2 : from;
        }
        return Double.isFinite(to) ? to - step : 0;
    }

    /** The columns with the integer choices of a point fixed; empty if it breaks a constraint by more than a solver's rounding. */
    public Optional<List<Column>> fixedAt(List<Column> columns, double[] point) {
        NodeBounds bounds = NodeBounds.of(columns);
        if (!propagate(bounds)) {
            return Optional.empty();
        }
        double roundOff = roundOff(point);
        for (Cardinality count : cardinalities) {
            for (int j : count.columns()) {
                bounds.used[j] = point[j] > roundOff;
                bounds.upper[j] = bounds.isUsed(j) ? bounds.upper[j] : 0;
            }
        }
        for (ColumnDomain domain : domains) {
            int j = domain.column();
            double nearest = domain.step() > 0
                    ? domain.step() * Math.rint(point[j] / domain.step()) + 0.0
                    : point[j] < domain.least() / 2 ? 0 : domain.least();
            bounds.lower[j] = Math.max(bounds.lower[j], nearest);
            bounds.upper[j] = domain.step() > 0 || nearest == 0 ? Math.min(bounds.upper[j], nearest) : bounds.upper[j];
            bounds.used[j] = false;
        }
        return propagate(bounds) ? Optional.of(bounds.columns()) : Optional.empty();
    }

    /** Below this, a counted column is not in use. */
    static double roundOff(double[] point) {
        double largest = 0;
        for (double value : point) {
            largest = value > largest ? value : largest;
        }
        return 10 * Tolerances.NOISE * largest;
    }
}
