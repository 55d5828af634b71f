package org.ration4j.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;
import org.ration4j.solver.Coefficients;
import org.ration4j.warning.Warning;

/** Finds shares of feeds and groups that cannot add up to the whole ration. */
final class SharePlausibility {
    private SharePlausibility() {}

    static List<Warning> warnings(RationProblem problem) {
        List<Warning> warnings = new ArrayList<>();
        for (Measure whole : List.of(Measure.dryMatter(), Measure.asFed())) {
            for (Stage stage : Stage.values()) {
                List<Limit> shares = problem.limits().stream()
                        .filter(limit -> limit.appliesIn(stage) && isShare(limit, whole))
                        .toList();
                sum(problem, shares, Side.MIN).ifPresent(warnings::add);
                sum(problem, shares, Side.MAX).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    private static boolean isShare(Limit limit, Measure whole) {
        return limit.metric() instanceof Ratio ratio
                && ratio.denominator().terms().equals(whole.terms())
                && ratio.numerator().terms().size() == 1
                && ratio.numerator().terms().get(0).weight() == 1
                && ratio.numerator().terms().get(0).kind()
                        == whole.terms().get(0).kind();
    }

    /** Adds the bounds of shares that do not overlap. A single share above 100 % is a slip of another kind. */
    private static Optional<Warning> sum(RationProblem problem, List<Limit> shares, Side side) {
        BitSet covered = new BitSet();
        double sum = 0;
        for (Limit limit : shares) {
            Optional<Quantity> bound = side == Side.MIN ? limit.min() : limit.max();
            Coefficients part = problem.coefficients(limit.metric().measures().get(0));
            int[] feeds = IntStream.range(0, part.size()).map(part::column).toArray();
            if (bound.isPresent()
                    && bound.get().base() <= 1
                    && Arrays.stream(feeds).noneMatch(covered::get)) {
                Arrays.stream(feeds).forEach(covered::set);
                sum += bound.get().base();
            }
        }
        boolean impossible = side == Side.MIN
                ? sum > 1 + Tolerances.EVALUATION
                : covered.cardinality() == problem.feeds().size() && sum < 1 - Tolerances.EVALUATION;
        return impossible
                ? Optional.of((side == Side.MIN ? WarningCode.SHARES_ABOVE_WHOLE : WarningCode.SHARES_BELOW_WHOLE)
                        .of(
                                List.of(),
                                covered.stream()
                                        .mapToObj(j -> problem.feeds().get(j).name())
                                        .toList(),
                                List.of(Quantity.percent(100 * sum))))
                : Optional.empty();
    }
}
