/** The time budget of a call, and the way out when it is spent. */
@NullMarked
package org.ration4j.lp.internal.stop;

import org.jspecify.annotations.NullMarked;
