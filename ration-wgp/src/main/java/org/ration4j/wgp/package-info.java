/** The two-step method: least cost, then weighted goals with penalty intervals. Start at {@link org.ration4j.wgp.TwoStep}. */
@NullMarked
package org.ration4j.wgp;

import org.jspecify.annotations.NullMarked;
