package org.ration4j.internal;

import java.util.function.DoubleUnaryOperator;

/** The standard normal distribution, to an absolute error of about 1e-15. */
public final class Normal {
    private static final double FAR = 8.3;

    private Normal() {}

    /** The density. */
    public static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** The chance of a value below z, by the series 1/2 + density(z) (z + z³/3 + z⁵/15 + …). */
    public static double below(double z) {
        if (Math.abs(z) > FAR) {
            return z > 0 ? 1 : 0;
        }
        double sum = 0;
        double term = z;
        for (int odd = 3; sum + term != sum; odd += 2) {
            sum += term;
            term *= z * z / odd;
        }
        return Math.max(0, Math.min(1, 0.5 + density(z) * sum));
    }

    /** The z at which a rising function, such as {@link #below}, reaches the given chance. */
    public static double solve(DoubleUnaryOperator rising, double chance) {
        double low = -2 * FAR;
        double high = 2 * FAR;
        while (high - low > 1e-14) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < chance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
