package org.ration4j.internal;

/** What water may hold. A feed without dry matter that holds more is a slip, and no water. */
public final class Traces {
    /** 1 % of its mass, or 10 kJ in a kg. */
    private static final double MOST = 0.01;

    private Traces() {}

    /** For a content in base units per kg. What is counted, as mEq and IU are, may be any number. */
    public static boolean isTrace(double content, String dimension) {
        return dimension.startsWith("count") || Math.abs(content) <= MOST;
    }
}
