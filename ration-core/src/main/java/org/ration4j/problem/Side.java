package org.ration4j.problem;

/** The end of a limit that is meant. */
public enum Side {
    /** The minimum. */
    MIN,
    /** The maximum. */
    MAX,
    /** A minimum and a maximum that are equal, and move together. */
    EXACT
}
