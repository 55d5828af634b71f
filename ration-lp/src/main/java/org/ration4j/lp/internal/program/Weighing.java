package org.ration4j.lp.internal.program;

import org.ration4j.explanation.Bound;

/**
 * A rule that takes integers: a step, a minimum if used, or a greatest number of feeds, as the bound's kind says.
 *
 * @param bound the rule in the user's terms
 * @param block its period
 * @param column the feed's column; unused for the number of feeds
 * @param size the step or minimum in kg as fed, or the number of feeds
 */
public record Weighing(Bound bound, Block block, int column, double size) {}
