package org.ration4j.lp.internal.ojalgo;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Scales;
import org.ration4j.lp.internal.stop.Halt;
import org.ration4j.lp.internal.stop.TimeBudget;
import org.ration4j.solver.LinearProgram;
import org.ration4j.solver.LinearProgram.Column;

/**
 * The dual simplex with warm starts: one program, solved again and again from its last basis as the bounds of columns move. That takes a few pivots, but
 * rounding errors pile up: nothing that comes from here may be believed without a check.
 */
public final class WarmSimplex {
    private static final int SOLVES_BEFORE_RENEWAL = 1000;

    /**
     * ojAlgo's pricing weights only grow while it goes on warm, until it overlooks a broken bound and claims an optimum. A
     * second call resets them, and also mends a reduced cost that has drifted to the wrong side.
     */
    private static final int SOLVES_BEFORE_RESET = 5;

    private final LinearProgram program;
    private final Scales scales;
    private final double objectiveSize;
    private final TimeBudget budget;
    private final double[] lower;
    private final double[] upper;
    private @Nullable Simplex simplex;

    /** For each column its place in the simplex; negative if it was shut, and so left out, when that was built. */
    private final int[] place;

    private int solves;
    private double[] values = {};
    private double[] duals = {};

    /** Costs are counted in units of the objective's size, which should be well below a typical term. */
    public WarmSimplex(LinearProgram program, Scales scales, double objectiveSize, TimeBudget budget) {
        this.program = program;
        this.scales = scales;
        this.objectiveSize = objectiveSize;
        this.budget = budget;
        this.place = new int[program.columns().size()];
        this.lower = program.columns().stream().mapToDouble(Column::lower).toArray();
        this.upper = program.columns().stream().mapToDouble(Column::upper).toArray();
    }

    /** Sets the bounds of a column, and says whether they moved. */
    public boolean bound(int column, double from, double to) {
        if (from == lower[column] && to == upper[column]) {
            return false;
        }
        // A column that rests on a bound cannot follow it to infinity, and one that was left out has to come back.
        if (place[column] < 0
                || (Double.isInfinite(from) && from != lower[column])
                || (Double.isInfinite(to) && to != upper[column])) {
            renew();
        }
        lower[column] = from;
        upper[column] = to;
        if (simplex != null) {
            simplex.bound(place[column], from, to);
        }
        return true;
    }

    /** Starts afresh at the next solve. */
    public void renew() {
        simplex = null;
    }

    /** Starts afresh without the columns that are now fixed at zero. That is faster, until one of them is opened again. */
    public void renewWithoutShutColumns() {
        build(j -> lower[j] != 0 || upper[j] != 0);
    }

    private Simplex build(IntPredicate isKept) {
        int[] kept = IntStream.range(0, place.length).filter(isKept).toArray();
        Arrays.fill(place, -1);
        IntStream.range(0, kept.length).forEach(k -> place[kept[k]] = k);
        LinearProgram part = kept.length == place.length ? current() : new Restriction(kept).of(current());
        solves = 0;
        simplex = new Simplex(part, scales.ofColumns(part, kept), objectiveSize, TableauSize.isLarge(part));
        return simplex;
    }

    /** Whether ojAlgo claims an optimum. Halts if the time is up. */
    public boolean solve() {
        Duration left = budget.leftOrHalt();
        Simplex warm = simplex == null || ++solves > SOLVES_BEFORE_RENEWAL ? build(j -> true) : simplex;
        try {
            Optimisation.Result result = warm.solve(left);
            boolean due = solves % SOLVES_BEFORE_RESET == SOLVES_BEFORE_RESET - 1;
            if (due || !take(result)) {
                result = warm.solve(budget.leftOrHalt());
                if (!take(result)) {
                    renew();
                    return false;
                }
            }
            duals = warm.duals();
            return true;
        } catch (Halt halt) {
            throw halt;
        } catch (RuntimeException e) {
            renew(); // The caller goes on by the checked routes, which report what they meet.
            return false;
        }
    }

    /** Keeps the values, and says whether they are an optimum within its bounds. */
    private boolean take(Optimisation.Result result) {
        values = new double[place.length];
        boolean inside = result.getState().isOptimal();
        for (int j = 0; inside && j < values.length; j++) {
            values[j] = place[j] < 0 ? 0 : result.doubleValue(place[j]) * scales.column(j);
            double roundOff = Tolerances.FEASIBILITY * scales.column(j);
            inside = values[j] >= lower[j] - roundOff && values[j] <= upper[j] + roundOff;
        }
        return inside;
    }

    /** The program with its bounds as they are now. */
    public LinearProgram current() {
        Column[] columns = new Column[lower.length];
        Arrays.setAll(columns, j -> new Column(program.columns().get(j).cost(), lower[j], upper[j]));
        return new LinearProgram(List.of(columns), program.rows());
    }

    /** The point of the last optimum. */
    public double[] values() {
        return values;
    }

    /** The duals of the last optimum. */
    public double[] duals() {
        return duals;
    }
}
