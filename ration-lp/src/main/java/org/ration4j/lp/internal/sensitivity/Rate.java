package org.ration4j.lp.internal.sensitivity;

import org.ration4j.explanation.ShadowPrice;
import org.ration4j.quantity.Range;

/**
 * A shadow price in base units.
 *
 * @param rise the slope of the objective as the bound rises
 * @param fall the slope just below the bound
 * @param moves the moves of the bound over which the first slope and the curvature hold
 * @param curvature see {@link ShadowPrice#curvature()}
 */
record Rate(double rise, double fall, Range moves, double curvature) {}
