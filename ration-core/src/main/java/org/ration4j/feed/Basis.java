package org.ration4j.feed;

/** The kilogram that a content refers to. */
public enum Basis {
    /** A kilogram of the feed's dry matter. */
    DRY_MATTER,
    /** A kilogram of the feed as it is fed, water included. */
    AS_FED
}
