package org.ration4j.lp.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;

/**
 * The values of one period's diet that are held, so that its requirements are linear.
 *
 * @param piece the piece of the equations
 * @param values the values; none if the period has no diet
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record HeldValues(int piece, double[] values) {
    static final HeldValues NOTHING = new HeldValues(0, new double[0]);

    /** The plan with each period's animal replaced by its requirements, and these further limits. */
    static Layout layout(Plan plan, List<HeldValues> held, List<Limit> more) {
        return new Layout(
                plan.periods(IntStream.range(0, held.size())
                        .mapToObj(p -> plan.periods()
                                .get(p)
                                .problem(held.get(p)
                                        .resolve(plan.periods().get(p).problem(), more)))
                        .toList()),
                plan);
    }

    private RationProblem resolve(RationProblem problem, List<Limit> more) {
        return problem.diet()
                .map(diet -> problem.withRequirementsAt(
                        piece,
                        values,
                        Stream.concat(diet.pieces(values).get(piece).stream(), more.stream())
                                .toList()))
                .orElseGet(() -> problem.withRequirementsAt(0));
    }

    /** Those of a period's part of a point. */
    static HeldValues of(Block block, double[] point) {
        double[] amounts = block.amounts(point);
        return block.given()
                .diet()
                .map(diet -> new HeldValues(diet.pieceOf(amounts), diet.valuesOf(amounts)))
                .orElse(NOTHING);
    }

    /** The same piece at the values of a period's part of a point. */
    HeldValues at(Block block, double[] point) {
        return block.given()
                .diet()
                .map(diet -> new HeldValues(piece, diet.valuesOf(block.amounts(point))))
                .orElse(this);
    }

    HeldValues moved(int value, double by) {
        double[] moved = values.clone();
        if (value < moved.length) {
            moved[value] += by * sizeOf(value);
        }
        return new HeldValues(piece, moved);
    }

    double sizeOf(int value) {
        return values[value] == 0 ? 1 : Math.abs(values[value]);
    }

    /** The largest relative difference. */
    double distanceTo(HeldValues other) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> Math.abs(values[k] - other.values[k]) / sizeOf(k))
                .max()
                .orElse(0);
    }
}
