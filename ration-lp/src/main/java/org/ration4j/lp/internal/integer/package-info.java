/** Mixed-integer programs: branch and bound, its heuristics, and the way to an outside solver. */
@NullMarked
package org.ration4j.lp.internal.integer;

import org.jspecify.annotations.NullMarked;
