/** Shadow prices, price ranges and sweeps, derived from a checked optimum alone. Not API. */
@NullMarked
package org.ration4j.lp.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
