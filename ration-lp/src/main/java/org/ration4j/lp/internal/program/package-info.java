/** From a problem or plan to linear programs, one class for each family of rows. Not API. */
@NullMarked
package org.ration4j.lp.internal.program;

import org.jspecify.annotations.NullMarked;
