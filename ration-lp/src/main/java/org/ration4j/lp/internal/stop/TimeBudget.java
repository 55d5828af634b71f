package org.ration4j.lp.internal.stop;

import java.time.Duration;
import org.ration4j.internal.Words;
import org.ration4j.result.Outcome;

/** The end of a call's time. A search that has a ration in hand settles for it earlier, to leave time for what follows. */
public final class TimeBudget {
    private static final Duration LONGEST = Duration.ofDays(3650);

    /** Of a call's time, so much may go into improving a ration. */
    private static final double FOR_IMPROVING = 0.95;

    /** A ration that comes at the last moment may take so long to check. */
    private static final long GRACE = 1_000_000_000;

    private final Duration limit;
    private final long end;
    private final long settle;

    private TimeBudget(Duration limit, long end, long settle) {
        this.limit = limit;
        this.end = end;
        this.settle = settle;
    }

    /** Starts the clock. */
    public static TimeBudget after(Duration limit) {
        Duration capped = limit.compareTo(LONGEST) > 0 ? LONGEST : limit;
        long now = System.nanoTime();
        return new TimeBudget(capped, now + capped.toNanos(), now + (long) (FOR_IMPROVING * capped.toNanos()));
    }

    private static long partWay(long to, double share) {
        long now = System.nanoTime();
        return now + (long) (share * Math.max(0, to - now));
    }

    /** With the same end, but only this share of the time that is left for improving a ration. */
    public TimeBudget sharing(double share) {
        return new TimeBudget(limit, end, partWay(settle, share));
    }

    /** Ending once this share of the time that is left has gone. */
    public TimeBudget cutTo(double share) {
        return new TimeBudget(limit, partWay(end, share), partWay(settle, share));
    }

    /** The same, but with as long as before to improve a ration, if that is within it. */
    public TimeBudget endingAfter(double share) {
        TimeBudget cut = cutTo(share);
        return new TimeBudget(limit, cut.end, settle - cut.end < 0 ? settle : cut.settle);
    }

    /** With time to check a ration, however late it is. */
    public TimeBudget withGrace() {
        long now = System.nanoTime();
        return new TimeBudget(limit, now + Math.max(GRACE, end - now), settle);
    }

    /** The time that is left. Halts if there is none, or the thread is interrupted. */
    public Duration left() {
        long left = end - System.nanoTime();
        if (left <= 0 || Thread.currentThread().isInterrupted()) {
            throw halt();
        }
        return Duration.ofNanos(left);
    }

    /** The time that is left for improving a ration; it may be zero. */
    public Duration leftToImprove() {
        return Duration.ofNanos(Math.max(0, settle - System.nanoTime()));
    }

    /** What to throw when a solver has stopped. */
    public Halt halt() {
        return Thread.currentThread().isInterrupted()
                ? new Halt(Outcome.Reason.INTERRUPTED, "Stopped: the thread was interrupted.")
                : new Halt(
                        Outcome.Reason.TIME_LIMIT,
                        "Stopped at the time limit of " + Words.number(limit.toNanos() / 1e9)
                                + " s. Allow more time, or simplify the problem.");
    }
}
