package org.ration4j.lp.internal.integer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.internal.Tolerances;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/**
 * All that a linear program cannot say. Each is a matter of one column's range, so the search needs no further columns.
 *
 * @param domains steps and least values
 * @param sums steps that follow from the others, of columns that add up other columns
 * @param counts greatest numbers of used columns
 */
public record Rules(List<Domain> domains, List<Domain> sums, List<Count> counts) {
    /** All that the search may branch on. */
    Domain[] all() {
        return Stream.concat(sums.stream(), domains.stream()).toArray(Domain[]::new);
    }

    /** Those of a program with integer columns. */
    public static Rules ofIntegers(LinearProgram program) {
        return new Rules(
                IntStream.range(0, program.columns().size())
                        .filter(j -> program.columns().get(j).integer())
                        .mapToObj(j -> new Domain(0, j, 1, 0))
                        .toList(),
                List.of(),
                List.of());
    }

    /** Those on these columns, which are in rising order, with each column numbered by its place among them. */
    Rules within(int[] columns) {
        IntUnaryOperator place = j -> Arrays.binarySearch(columns, j);
        UnaryOperator<List<Domain>> moved = some -> some.stream()
                .filter(domain -> place.applyAsInt(domain.column()) >= 0)
                .map(domain ->
                        new Domain(domain.period(), place.applyAsInt(domain.column()), domain.step(), domain.least()))
                .toList();
        return new Rules(
                moved.apply(domains),
                moved.apply(sums),
                counts.stream()
                        .filter(count ->
                                Arrays.stream(count.columns()).map(place).allMatch(at -> at >= 0))
                        .map(count -> new Count(
                                count.period(),
                                Arrays.stream(count.columns()).map(place).toArray(),
                                count.most()))
                        .toList());
    }

    /** The rules of each period on their own. */
    List<Rules> byPeriod() {
        return IntStream.concat(
                        domains.stream().mapToInt(Domain::period),
                        counts.stream().mapToInt(Count::period))
                .distinct()
                .sorted()
                .mapToObj(period -> new Rules(
                        domains.stream().filter(it -> it.period() == period).toList(),
                        sums.stream().filter(it -> it.period() == period).toList(),
                        counts.stream().filter(it -> it.period() == period).toList()))
                .toList();
    }

    /** The columns that are switched on or off, and so need a largest value. */
    public IntStream switched() {
        return IntStream.concat(
                        domains.stream()
                                .filter(domain -> domain.least() > domain.step())
                                .mapToInt(Domain::column),
                        counts.stream().flatMapToInt(count -> Arrays.stream(count.columns())))
                .distinct();
    }

    /** Moves each bound to a value that is allowed, and shuts out what a full count has no room for. False if nothing is left. */
    boolean narrow(Box box) {
        if (!narrow(box, sums) || !narrow(box, domains)) {
            return false;
        }
        for (Count count : counts) {
            int room = count.most();
            for (int j : count.columns()) {
                room -= box.isUsed(j) ? 1 : 0;
            }
            if (room < 0) {
                return false;
            }
            for (int j : count.columns()) {
                box.upper[j] = room == 0 && !box.isUsed(j) ? 0 : box.upper[j];
            }
        }
        return true;
    }

    private static boolean narrow(Box box, List<Domain> domains) {
        for (Domain domain : domains) {
            int j = domain.column();
            double from = box.used[j] ? Math.max(box.lower[j], Math.max(domain.least(), domain.step())) : box.lower[j];
            box.lower[j] = domain.above(from);
            box.upper[j] = domain.below(box.upper[j]);
            if (box.lower[j] > box.upper[j]) {
                return false;
            }
        }
        return true;
    }

    /** A split that leaves less to choose, for a box in which no point is known; empty if all is chosen. */
    Optional<Split> anySplit(Box box) {
        for (Domain domain : domains) {
            int j = domain.column();
            double from = box.lower[j];
            double middle = domain.step() > 0
                    ? domain.below(pointWithin(from, box.upper[j], domain.step())) + domain.step() / 2
                    : domain.least() / 2;
            if (from < middle && middle < box.upper[j]) {
                return Optional.of(new Split(j, middle, domain.below(middle), domain.above(middle)));
            }
        }
        return counts.stream()
                .flatMapToInt(count -> Arrays.stream(count.columns()))
                .filter(j -> !box.isUsed(j) && box.upper[j] > 0)
                .mapToObj(j -> new Split(j, 0, 0, Double.NaN))
                .findFirst();
    }

    /** The middle of a range, or a point at its finite end that leaves a step above it. */
    private static double pointWithin(double from, double to, double step) {
        if (Double.isFinite(from)) {
            return Double.isFinite(to) ? (from + to) / 2 : from;
        }
        return Double.isFinite(to) ? to - step : 0;
    }

    /** The columns with the choices of a point made exact; empty if it breaks a rule by more than a solver's rounding. */
    public Optional<List<Column>> settle(List<Column> columns, double[] point) {
        Box box = Box.of(columns);
        if (!narrow(box)) {
            return Optional.empty();
        }
        double dust = dust(point);
        for (Count count : counts) {
            for (int j : count.columns()) {
                box.used[j] = point[j] > dust;
                box.upper[j] = box.isUsed(j) ? box.upper[j] : 0;
            }
        }
        for (Domain domain : domains) {
            int j = domain.column();
            double nearest = domain.step() > 0
                    ? domain.step() * Math.rint(point[j] / domain.step()) + 0.0
                    : point[j] < domain.least() / 2 ? 0 : domain.least();
            box.lower[j] = Math.max(box.lower[j], nearest);
            box.upper[j] = domain.step() > 0 || nearest == 0 ? Math.min(box.upper[j], nearest) : box.upper[j];
            box.used[j] = false;
        }
        return narrow(box) ? Optional.of(box.columns()) : Optional.empty();
    }

    /** Below this, a counted column is not in use. */
    static double dust(double[] point) {
        double largest = 0;
        for (double value : point) {
            largest = value > largest ? value : largest;
        }
        return 10 * Tolerances.NOISE * largest;
    }
}
