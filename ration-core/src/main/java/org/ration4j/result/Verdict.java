package org.ration4j.result;

/** Whether a ration keeps a limit, or stays within the outer edges of a goal. */
public enum Verdict {
    /** It does, to within one part in a million. */
    MET,
    /** It does not. */
    BROKEN,
    /** It is on a ratio whose denominator is zero. */
    UNDEFINED
}
