package org.ration4j.internal.message;

/** A measure, limit, goal, preference or period, as other packages of Ration4j see it. {@link Label} is the way in. */
public interface Labelled {
    /** Its label. */
    Label label();

    /** A copy with another label. */
    Labelled withLabel(Label label);
}
