package org.ration4j.lp.internal.check;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Kelley's cutting-plane method, for a region that has more rows than can be written down.
 *
 * <pre>
 *   repeat:  x = the optimum within the rows so far
 *            add rows that every admissible point meets and x does not
 *   until there is none
 * </pre>
 *
 * <p>Each program is a relaxation of the true one, so an x that cannot be cut off is the true optimum.
 */
public final class CuttingPlanes {
    private CuttingPlanes() {}

    /**
     * The first result that is not cut off; empty if the rounds run out.
     *
     * @param relaxation solves within the rows so far
     * @param separation adds rows that cut a result off, and says whether it did
     */
    public static <T> Optional<T> solve(int mostRounds, Supplier<T> relaxation, Predicate<T> separation) {
        for (int round = 0; round < mostRounds; round++) {
            T result = relaxation.get();
            if (!separation.test(result)) {
                return Optional.of(result);
            }
        }
        return Optional.empty();
    }
}
