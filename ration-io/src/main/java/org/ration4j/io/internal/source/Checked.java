package org.ration4j.io.internal.source;

import java.util.function.Supplier;

/** Work on a problem that has been built, and so has passed every check of input. */
public final class Checked {
    private Checked() {}

    /** A complaint about an argument is then about a value of Ration4j's own, and must not pass for the user's fault. */
    public static <T> T run(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
