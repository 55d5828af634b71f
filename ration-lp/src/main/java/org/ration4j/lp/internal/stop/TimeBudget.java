package org.ration4j.lp.internal.stop;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.ration4j.internal.message.Message;
import org.ration4j.result.Outcome;

/**
 * The time of one public call, or of a step in it. At the soft deadline a search makes do with the ration that it has; at
 * the hard one it halts. {@link Share} says how much each step gets. Immutable.
 */
public final class TimeBudget {
    private static final Duration LONGEST = Duration.ofDays(3650);

    /** A call's soft deadline comes after this share of its time. */
    private static final double SOFT = 0.95;

    /** The nanoseconds that it may take to check a ration which comes at the last moment. */
    private static final long GRACE = 1_000_000_000;

    private final LongSupplier clock;
    private final Duration limit;
    private final long soft;
    private final long hard;

    private TimeBudget(LongSupplier clock, Duration limit, long soft, long hard) {
        this.clock = clock;
        this.limit = limit;
        this.soft = soft;
        this.hard = hard;
    }

    /** Starting now, on the system's clock. */
    public static TimeBudget of(Duration limit) {
        return of(limit, System::nanoTime);
    }

    /** Starting now, on a clock that counts nanoseconds from any origin. */
    public static TimeBudget of(Duration limit, LongSupplier clock) {
        Duration capped = limit.compareTo(LONGEST) > 0 ? LONGEST : limit;
        long now = clock.getAsLong();
        return new TimeBudget(clock, capped, now + (long) (SOFT * capped.toNanos()), now + capped.toNanos());
    }

    /** The budget of a step that begins now. */
    public TimeBudget forStep(Share share) {
        return part(share.soft, share.hard);
    }

    /** The budget of the next of so many steps that share the time equally. It may overrun until it has a ration. */
    public TimeBudget forOneOf(int steps) {
        return part(1.0 / steps, 1);
    }

    private TimeBudget part(double softShare, double hardShare) {
        long now = clock.getAsLong();
        long toSoft = (long) (softShare * Math.max(0, soft - now));
        long toHard = (long) (hardShare * Math.max(0, hard - now));
        if (toSoft >= toHard) {
            // The soft deadline has to come first, so it is cut by the same share as the hard one.
            toSoft = (long) (hardShare * toSoft);
        }
        return new TimeBudget(clock, limit, now + toSoft, now + toHard);
    }

    /** With time to check a ration, however late it is. */
    public TimeBudget withGrace() {
        long now = clock.getAsLong();
        return new TimeBudget(clock, limit, soft, now + Math.max(GRACE, hard - now));
    }

    /** The time up to the hard deadline; it may be zero. */
    public Duration left() {
        return Duration.ofNanos(Math.max(0, hard - clock.getAsLong()));
    }

    /** The same, but it halts if no time is left or the thread is interrupted. */
    public Duration leftOrHalt() {
        Duration left = left();
        if (left.isZero() || Thread.currentThread().isInterrupted()) {
            throw halt();
        }
        return left;
    }

    /** The time up to the soft deadline; it may be zero. */
    public Duration leftToImprove() {
        return Duration.ofNanos(Math.max(0, soft - clock.getAsLong()));
    }

    /** What to throw when a solver has stopped. */
    public Halt halt() {
        return Thread.currentThread().isInterrupted()
                ? new Halt(Outcome.Reason.INTERRUPTED, Message.of("error.interrupted"))
                : new Halt(Outcome.Reason.TIME_LIMIT, Message.of("error.time-limit", limit.toNanos() / 1e9));
    }
}
