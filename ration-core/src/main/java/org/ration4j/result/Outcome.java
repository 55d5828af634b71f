package org.ration4j.result;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import org.ration4j.internal.Words;

/**
 * How a formulation ended. Only {@link Solved} has a value to read.
 *
 * @param <T> what was asked for
 */
public sealed interface Outcome<T> {
    /** The answer, if there is one. */
    default Optional<T> toOptional() {
        return this instanceof Solved<T> solved ? Optional.of(solved.value()) : Optional.empty();
    }

    /**
     * The answer.
     *
     * @throws NoSuchElementException with the {@link #message()}, if there is none
     */
    default T orElseThrow() {
        return toOptional().orElseThrow(() -> new NoSuchElementException(message()));
    }

    /** What happened, as a sentence. */
    String message();

    /** The answer turned into something else, or the same failure. */
    default <R> Outcome<R> map(Function<? super T, ? extends R> function) {
        return flatMap(value -> new Solved<>(function.apply(value)));
    }

    /** The outcome of a next step on the answer, or the same failure. */
    @SuppressWarnings("unchecked") // A failure holds no T.
    default <R> Outcome<R> flatMap(Function<? super T, Outcome<R>> next) {
        return this instanceof Solved<T> solved ? next.apply(solved.value()) : (Outcome<R>) this;
    }

    /**
     * There is an answer, and it has passed the check.
     *
     * @param <T> what was asked for
     * @param value the answer
     */
    record Solved<T>(T value) implements Outcome<T> {
        @Override
        public String message() {
            return "Solved.";
        }
    }

    /**
     * No ration meets the limits. That is proven, unless an animal's needs depend on its ration: then a search has found none. The
     * formulator can name the conflict.
     *
     * @param <T> what was asked for
     */
    record Infeasible<T>() implements Outcome<T> {
        @Override
        public String message() {
            return "No ration meets all the limits.";
        }
    }

    /**
     * It is proven that ever more of some feeds is ever better.
     *
     * @param <T> what was asked for
     * @param feeds the names of the feeds that run away
     */
    record Unbounded<T>(List<String> feeds) implements Outcome<T> {
        /** Copies the list. */
        public Unbounded {
            feeds = List.copyOf(feeds);
        }

        @Override
        public String message() {
            return "Nothing stops the amount of " + Words.list(feeds)
                    + " from growing for ever: set a maximum, or check the price.";
        }
    }

    /**
     * The work ended without a verdict. Whether there is a ration is not known.
     *
     * @param <T> what was asked for
     * @param reason why
     * @param message what happened, and what to do about it
     */
    record Stopped<T>(Reason reason, String message) implements Outcome<T> {}

    /** Why work was stopped. */
    enum Reason {
        /** The time limit was reached. */
        TIME_LIMIT,
        /** The thread was interrupted. It is left interrupted. */
        INTERRUPTED,
        /** No answer of the solver passed the check. */
        NUMERICAL_FAILURE,
        /** What was asked cannot be done for this problem or with this solver. */
        REFUSED,
        /** A task of a batch threw an exception or was rejected, or ojAlgo is missing or of a version that lacks what is needed. */
        FAILED
    }
}
