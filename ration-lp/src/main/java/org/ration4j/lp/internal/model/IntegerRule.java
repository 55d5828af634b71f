package org.ration4j.lp.internal.model;

import java.util.List;
import org.ration4j.explanation.Bound;

/**
 * A rule that takes integers: a step, a minimum if used, or a greatest number of feeds, as the bound's kind says.
 *
 * @param bound the rule in the user's terms
 * @param block its period
 * @param columns the feed's column, or those of the feeds that are counted
 * @param size the step or minimum in kg as fed, or the number of feeds
 */
public record IntegerRule(Bound bound, Block block, List<Integer> columns, double size) {}
