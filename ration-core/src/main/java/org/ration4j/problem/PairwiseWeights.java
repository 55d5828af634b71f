package org.ration4j.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.solver.Coefficients;

/**
 * Weights of goals from judgements on pairs of them, by Saaty's analytic hierarchy process: the principal eigenvector
 * of the comparison matrix.
 */
@Value.Immutable
@ValueStyle
public abstract class PairwiseWeights {
    /** Saaty's mean consistency index of random matrices, for 3 to 15 items. */
    private static final double[] RANDOM_INDEX = {
        0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59
    };

    PairwiseWeights() {}

    /** Starts the judgements. Every pair of 2 to 15 goals needs one. */
    public static Builder builder() {
        return new Builder();
    }

    /** The weight of each goal by name. They add up to 1. */
    @Value.Parameter
    public abstract Map<String, Double> weights();

    /** 0 if the judgements agree with each other. Above 0.1, Saaty advises to revisit them. */
    @Value.Parameter
    public abstract double consistencyRatio();

    /** Collects judgements. */
    public static final class Builder {
        private final Set<String> names = new LinkedHashSet<>();
        private final Map<List<String>, Double> judgements = new HashMap<>();

        private Builder() {}

        /** Says that one goal matters so many times as much as another: from 1 (alike) to 9 (extremely more). */
        public Builder prefer(String more, String less, double times) {
            if (!(times >= 1 && times <= 9)) {
                throw Require.bad(
                        "'%s' is to matter %s times as much as '%s'; give from 1 to 9, the weightier first",
                        more, times, less);
            }
            if (more.equals(less) || judgements.containsKey(List.of(more, less))) {
                throw Require.bad("'%s' and '%s' are the same or already compared; compare each pair once", more, less);
            }
            names.add(more);
            names.add(less);
            judgements.put(List.of(more, less), times);
            judgements.put(List.of(less, more), 1 / times);
            return this;
        }

        /** The weights. */
        public PairwiseWeights build() {
            List<String> goals = List.copyOf(names);
            int n = goals.size();
            if (n < 2 || n > RANDOM_INDEX.length + 2) {
                throw Require.bad("The comparisons cover %s goals; compare from 2 to 15", n);
            }
            List<Coefficients> matrix = goals.stream()
                    .map(a -> Coefficients.of(
                            goals.stream().mapToDouble(b -> judgement(a, b)).toArray()))
                    .toList();
            double[] weights = new double[n];
            Arrays.fill(weights, 1.0 / n);
            double eigenvalue = n;
            // With entries from 1/9 to 9, each round shrinks the error by at least 80/82.
            for (int round = 0; round < 1500; round++) {
                double[] product =
                        matrix.stream().mapToDouble(row -> row.dot(weights)).toArray();
                double sum = Arrays.stream(product).sum();
                Arrays.setAll(weights, i -> product[i] / sum);
                eigenvalue = sum;
            }
            Map<String, Double> byName = new LinkedHashMap<>();
            IntStream.range(0, n).forEach(i -> byName.put(goals.get(i), weights[i]));
            return ImmutablePairwiseWeights.construct(
                    byName, n == 2 ? 0 : Math.max(0, eigenvalue - n) / (n - 1) / RANDOM_INDEX[n - 3]);
        }

        private double judgement(String a, String b) {
            Double times = a.equals(b) ? Double.valueOf(1) : judgements.get(List.of(a, b));
            if (times == null) {
                throw Require.bad("'%s' and '%s' are not compared; add that comparison, 1 if they matter alike", a, b);
            }
            return times;
        }
    }
}
