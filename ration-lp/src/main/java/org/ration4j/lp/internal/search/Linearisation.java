package org.ration4j.lp.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ration4j.internal.Tolerances;
import org.ration4j.lp.internal.check.Certificate;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Constraint;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.lp.internal.model.Model;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram.Column;
import org.ration4j.solver.LinearProgram.Row;

/**
 * Makes a program that holds a ration's own values v true to first order around that ration x₀. Each row and objective r gains
 *
 * <pre>
 *   Σₖ ∂r/∂vₖ × ∇vₖ · (x − x₀)
 * </pre>
 *
 * <p>Both slopes are finite differences, so a model needs to give no derivative.
 */
final class Linearisation {
    /** In a share of a value, or of a ration's mass. */
    private static final double STEP = 1e-7;

    /** As a share of a row's terms. */
    private static final double TINY_BOUND = 1e-4;

    private final Layout layout;
    private final double[] point;
    private final List<Row> rows = new ArrayList<>();
    private final List<Coefficients> objectives;
    private final double[] constants;
    private final StageProgram plain;

    private Linearisation(StageProgram plain, double[] point) {
        this.layout = plain.layout();
        this.plain = plain;
        this.point = Arrays.copyOf(point, plain.model().columns().size());
        this.objectives = new ArrayList<>(plain.objectives());
        this.constants = new double[objectives.size()];
        plain.model().constraints().forEach(constraint -> rows.add(constraint.row()));
    }

    /** The function gives the program at other values. Rows that depend on the values are made tighter by a share of their terms. */
    static StageProgram of(
            StageProgram plain,
            List<HeldValues> held,
            double[] point,
            double margin,
            Function<List<HeldValues>, StageProgram> at) {
        Linearisation linearisation = new Linearisation(plain, point);
        List<List<Coefficients>> slopes = IntStream.range(0, held.size())
                .mapToObj(p -> linearisation.slopes(plain.layout().blocks().get(p), held.get(p)))
                .toList();
        for (int k = 0; k < slopes.stream().mapToInt(List::size).max().orElse(0); k++) {
            int value = k;
            StageProgram moved = at.apply(IntStream.range(0, held.size())
                    .mapToObj(p -> held.get(p)
                            .moved(value, step(plain.layout().blocks().get(p), held.get(p), value)))
                    .toList());
            if (moved.model().constraints().size() == linearisation.rows.size()
                    && moved.model().columns().size() == linearisation.point.length) {
                linearisation.add(
                        moved,
                        slopes.stream()
                                .map(each -> value < each.size() ? each.get(value) : Coefficients.of())
                                .toList());
            }
        }
        return linearisation.program(margin);
    }

    /** The share by which a value is moved: backwards at the top of its range, beyond which a model need not hold. */
    private static double step(Block block, HeldValues held, int value) {
        boolean isAtTheTop = value == 0
                && held.values().length > 0
                && held.moved(0, STEP).values()[0]
                        > block.given().diet().orElseThrow().searched().range().to();
        return isAtTheTop ? -STEP : STEP;
    }

    /** ∇v of each value, in multiples of its difference step per kg of each feed. */
    private List<Coefficients> slopes(Block block, HeldValues held) {
        double[][] slopes = new double[held.values().length][block.size()];
        double[] amounts = block.amounts(point);
        double[] steps = IntStream.range(0, slopes.length)
                .mapToDouble(k -> step(block, held, k))
                .toArray();
        double step = STEP * Arrays.stream(amounts).sum();
        for (int j = 0; slopes.length > 0 && step > 0 && j < amounts.length; j++) {
            double[] more = amounts.clone();
            more[j] += step;
            double[] values = block.given().diet().orElseThrow().valuesOf(more);
            for (int k = 0; k < slopes.length; k++) {
                double change = (values[k] - held.values()[k]) / held.sizeOf(k);
                slopes[k][j] = Math.abs(change) < Tolerances.NOISE / 100 ? 0 : change / steps[k] / step;
            }
        }
        return Arrays.stream(slopes)
                .map(slope -> Coefficients.startingAt(block.first(), slope))
                .toList();
    }

    private void add(StageProgram moved, List<Coefficients> slopes) {
        for (int i = 0; i < rows.size(); i++) {
            Row before = plain.model().constraints().get(i).row();
            Row after = moved.model().constraints().get(i).row();
            double shift =
                    Double.isFinite(before.lower()) ? after.lower() - before.lower() : after.upper() - before.upper();
            Coefficients firstOrder = before.equals(after)
                    ? Coefficients.of()
                    : firstOrder(before.coefficients(), after.coefficients(), shift, slopes);
            if (firstOrder.size() > 0) {
                Row row = rows.get(i);
                rows.set(
                        i,
                        new Row(
                                row.coefficients().plus(1, firstOrder),
                                row.lower() + firstOrder.dot(point),
                                row.upper() + firstOrder.dot(point)));
            }
        }
        for (int level = 0; level < objectives.size(); level++) {
            Coefficients firstOrder =
                    firstOrder(plain.objectives().get(level), moved.objectives().get(level), 0, slopes);
            objectives.set(level, objectives.get(level).plus(1, firstOrder));
            constants[level] -= firstOrder.dot(point);
        }
    }

    /** The term of one value in one row. The values of all periods were moved at once, so the change in a feed's entry is put down to
     * that feed's period, and a change in the bound or in another column to the period of the row's first entry. */
    private Coefficients firstOrder(Coefficients before, Coefficients after, double shift, List<Coefficients> slopes) {
        Coefficients difference = after.plus(-1, before);
        double[] changes = new double[slopes.size()];
        int owner = before.size() == 0 ? 0 : Math.max(0, layout.periodOf(before.column(0)));
        changes[owner] = Double.isFinite(shift) ? -shift : 0;
        for (int k = 0; k < difference.size(); k++) {
            int period = layout.periodOf(difference.column(k));
            changes[period < 0 ? owner : period] += difference.value(k) * point[difference.column(k)];
        }
        Coefficients firstOrder = Coefficients.of();
        for (int p = 0; p < changes.length; p++) {
            firstOrder = changes[p] == 0 ? firstOrder : firstOrder.plus(changes[p], slopes.get(p));
        }
        return firstOrder;
    }

    /**
     * Where the first-order terms of a row cancel, as on a ratio, they leave a bound such as 1e-9, which the solver would take for the row's
     * size. It is spread over the entries, so that the slack at the point stays as it is.
     */
    private Row withoutTinyBound(Row row) {
        Coefficients entries = row.coefficients();
        double bound = Math.abs(row.lower()) < Math.abs(row.upper()) ? row.lower() : row.upper();
        double share = bound / Certificate.size(entries, point);
        if (!(Math.abs(share) < TINY_BOUND)) {
            return row;
        }
        int first = entries.column(0);
        double[] spread = new double[entries.column(entries.size() - 1) + 1 - first];
        for (int k = 0; k < entries.size(); k++) {
            spread[entries.column(k) - first] = entries.value(k) - share * Math.abs(entries.value(k));
        }
        return new Row(Coefficients.startingAt(first, spread), row.lower() - bound, row.upper() - bound);
    }

    /** An objective's constant stands in a column that is fixed at 1. */
    private StageProgram program(double margin) {
        Model model = plain.model().copy();
        for (int i = 0; i < rows.size(); i++) {
            Constraint constraint = model.constraints().get(i);
            Row row = rows.get(i).equals(constraint.row()) ? rows.get(i) : withoutTinyBound(rows.get(i));
            double by = margin == 0 || row.equals(constraint.row())
                    ? 0
                    : Math.min(margin * Certificate.size(row.coefficients(), point), (row.upper() - row.lower()) / 4);
            model.constraints().set(i, constraint.with(row.coefficients(), row.lower() + by, row.upper() - by));
        }
        if (Arrays.stream(constants).anyMatch(constant -> constant != 0)) {
            model.columns().add(new Column(0, 1, 1));
            IntStream.range(0, constants.length)
                    .forEach(level -> objectives.set(
                            level,
                            objectives.get(level).plus(constants[level], Coefficients.startingAt(point.length, 1))));
        }
        return new StageProgram(layout, model, objectives, plain.quotients());
    }
}
