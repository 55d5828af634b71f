/** The least-cost ration, and the default solver. */
@NullMarked
package org.ration4j.lp;

import org.jspecify.annotations.NullMarked;
