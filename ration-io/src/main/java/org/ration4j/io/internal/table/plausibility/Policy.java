package org.ration4j.io.internal.table.plausibility;

/** What becomes of figures that are in doubt, once a table is read. */
public enum Policy {
    /** They are left out. */
    STRICT,
    /** They stay and draw a warning, unless nobody can want them: a problem file that once opened must always open. */
    LENIENT
}
