package org.ration4j.lp.internal.stop;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ration4j.internal.message.Message;
import org.ration4j.result.Outcome;

/** Carries "stopped" from deep inside a solve to the public method, which turns it into an outcome. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Outcome.Reason reason;

    Halt(Outcome.Reason reason, Message why) {
        super(why.toString(), null, false, false);
        this.reason = reason;
    }

    /** What was asked cannot be done. */
    public static Halt refused(Message why) {
        return new Halt(Outcome.Reason.REFUSED, why);
    }

    /** The arithmetic did not come out. The cause is for a developer to read. */
    public static Halt numerical(String cause) {
        return new Halt(Outcome.Reason.NUMERICAL_FAILURE, Message.of("error.numerical", cause));
    }

    /** The outcome of the work, or "stopped" if it halts. */
    public static <T> Outcome<T> catching(Supplier<Outcome<T>> work) {
        try {
            return work.get();
        } catch (Halt halt) {
            return new Outcome.Stopped<>(halt.reason, String.valueOf(halt.getMessage()));
        } catch (LinkageError e) {
            if (!String.valueOf(e.getMessage()).matches("(?s).*org[./]ojalgo.*")) {
                throw e;
            }
            return new Outcome.Stopped<>(
                    Outcome.Reason.FAILED,
                    Message.of("error.ojalgo-version", String.valueOf(e.getMessage()))
                            .toString());
        }
    }

    /** The result of work that can be done without; null if it fails or finds no time. An interrupt still halts. */
    public static <T> @Nullable T orNull(Supplier<? extends @Nullable T> work) {
        try {
            return work.get();
        } catch (Halt halt) {
            if (halt.reason == Outcome.Reason.INTERRUPTED) {
                throw halt;
            }
            return null;
        }
    }

    /** Goes on halting, unless the cause is numerical. */
    public void unlessNumerical() {
        if (reason != Outcome.Reason.NUMERICAL_FAILURE) {
            throw this;
        }
    }

    /** Why it stopped. */
    public Outcome.Reason reason() {
        return reason;
    }
}
