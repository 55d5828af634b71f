/** Lets no answer of a solver through unchecked. Not API. */
@NullMarked
package org.ration4j.lp.internal.check;

import org.jspecify.annotations.NullMarked;
