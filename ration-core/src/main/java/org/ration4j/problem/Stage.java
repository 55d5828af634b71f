package org.ration4j.problem;

/** The two steps of the method. */
public enum Stage {
    /** Stage 1: the cheapest ration within the limits. */
    LEAST_COST,
    /** Stage 2: the ration whose deviations from the goals carry the least penalty. */
    GOALS
}
