package org.ration4j.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ration4j.solver.Coefficients;
import org.ration4j.solver.LinearProgram;

/** A tiny problem as an integer program with the same optimum, whose columns are open above, below or on both sides. */
final class OpenProgram {
    private OpenProgram() {}

    /** A feed's steps are its column, or minus its column. A free column is added to the one before, and bounded by a row. */
    static LinearProgram of(TinyProblem tiny, SplittableRandom random) {
        int size = tiny.offers().size();
        List<Coefficients> amounts = new ArrayList<>();
        List<LinearProgram.Column> bounds = new ArrayList<>();
        List<LinearProgram.Row> rows = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            TinyProblem.Offer offer = tiny.offers().get(j);
            boolean integer = offer.step() > 0;
            double step = integer ? offer.step() : 1;
            double most = offer.max() / step;
            double[] amount = new double[size];
            amount[j] = random.nextBoolean() ? step : -step;
            if (random.nextInt(3) == 0) {
                if (j > 0) {
                    amount[j - 1] = step * random.nextInt(2);
                }
                bounds.add(new LinearProgram.Column(0, NEGATIVE_INFINITY, POSITIVE_INFINITY, integer));
                rows.add(new LinearProgram.Row(Coefficients.of(amount), 0, offer.max()));
            } else {
                bounds.add(new LinearProgram.Column(0, amount[j] > 0 ? 0 : -most, amount[j] > 0 ? most : 0, integer));
            }
            amounts.add(Coefficients.of(amount));
        }
        tiny.needs()
                .forEach(
                        need -> rows.add(new LinearProgram.Row(sum(amounts, need.contents()), need.min(), need.max())));
        Coefficients costs = sum(
                amounts, tiny.offers().stream().map(TinyProblem.Offer::price).toList());
        return new LinearProgram(
                IntStream.range(0, size)
                        .mapToObj(j -> new LinearProgram.Column(
                                costs.at(j),
                                bounds.get(j).lower(),
                                bounds.get(j).upper(),
                                bounds.get(j).integer()))
                        .toList(),
                rows);
    }

    private static Coefficients sum(List<Coefficients> amounts, List<? extends Number> perKg) {
        Coefficients sum = Coefficients.of();
        for (int j = 0; j < amounts.size(); j++) {
            sum = sum.plus(perKg.get(j).doubleValue(), amounts.get(j));
        }
        return sum;
    }
}
