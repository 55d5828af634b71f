package org.ration4j.lp.internal.integer;

import org.jspecify.annotations.Nullable;

/**
 * A box that is still to be searched.
 *
 * @param bounds its bounds
 * @param bound no point in it is lower
 * @param branch the branch that made it, if one did
 * @param upwards which half of that it is
 */
record SearchNode(NodeBounds bounds, double bound, @Nullable Branch branch, boolean upwards) {}
