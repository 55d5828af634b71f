package org.ration4j.internal;

/** A fault in what the user gave. Any other {@link IllegalArgumentException} is a fault in code. */
public final class BadInput extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The message names the culprit and the mend. */
    public BadInput(String message) {
        super(message);
    }
}
