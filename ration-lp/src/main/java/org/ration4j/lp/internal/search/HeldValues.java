package org.ration4j.lp.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ration4j.lp.internal.model.Block;
import org.ration4j.lp.internal.model.Diets;
import org.ration4j.lp.internal.model.Layout;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;

/**
 * The values of one period's diet that are held, so that its requirements are linear.
 *
 * @param piece the piece of the equations
 * @param values the values; none if the period's needs do not depend on its ration
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record HeldValues(int piece, double[] values) {
    static final HeldValues NOTHING = new HeldValues(0, new double[0]);

    /** Those of a period's part of a point. */
    static HeldValues of(Block block, double[] point) {
        double[] amounts = block.amounts(point);
        return Diets.of(block.given())
                .map(diet -> new HeldValues(diet.pieceOf(amounts), diet.valuesOf(amounts)))
                .orElse(NOTHING);
    }

    /** The plan with each period's animal replaced by its requirements. */
    static Layout layout(Plan plan, List<HeldValues> held) {
        List<Period> periods = new ArrayList<>();
        for (Period period : plan.periods()) {
            periods.add(period.problem(held.get(periods.size()).resolve(period.problem(), List.of())));
        }
        return new Layout(plan.periods(periods), plan);
    }

    /** The problem with its animal replaced by its requirements, and these further limits. */
    RationProblem resolve(RationProblem problem, List<Limit> more) {
        return Diets.of(problem)
                .map(diet -> problem.withRequirementsAt(
                        piece,
                        values,
                        Stream.concat(diet.pieces(values).get(piece).stream(), more.stream())
                                .toList()))
                .orElseGet(() -> problem.withRequirementsAt(0));
    }

    /** The same piece at the values of a period's part of a point. */
    HeldValues at(Block block, double[] point) {
        return Diets.of(block.given())
                .map(diet -> new HeldValues(piece, diet.valuesOf(block.amounts(point))))
                .orElse(this);
    }

    /** With one value moved by a share of itself. */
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
}
