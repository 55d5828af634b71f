/** The solver of one call, and the proof of each of its verdicts. */
@NullMarked
package org.ration4j.lp.internal.check;

import org.jspecify.annotations.NullMarked;
