package org.ration4j.lp.internal.integer;

import org.jspecify.annotations.Nullable;

/**
 * An open node of the tree.
 *
 * @param bounds its bounds
 * @param bound no point in it is lower
 * @param branch the branch that made it, if one did
 * @param upwards which child of that it is
 */
record SearchNode(NodeBounds bounds, double bound, @Nullable Branch branch, boolean upwards) {}
