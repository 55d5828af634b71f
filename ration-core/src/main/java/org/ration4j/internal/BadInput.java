package org.ration4j.internal;

import java.util.Collection;
import java.util.List;

/** A fault in what the user gave. Any other {@link IllegalArgumentException} is a fault in code. */
public final class BadInput extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String[] lacking;

    /** The message names the culprit and the mend. */
    public BadInput(String message) {
        this(message, List.of());
    }

    /** For want of these nutrients in some feeds. */
    public BadInput(String message, Collection<String> lacking) {
        super(message);
        this.lacking = lacking.toArray(String[]::new);
    }

    /** The nutrients that feeds lack, if that is the fault. */
    public List<String> lacking() {
        return List.of(lacking);
    }
}
