/** The interface to a linear programming solver. Only those who plug in a solver of their own need it. */
@NullMarked
package org.ration4j.solver;

import org.jspecify.annotations.NullMarked;
