/** Why there is no ration, and what would give one. Not API. */
@NullMarked
package org.ration4j.lp.internal.conflict;

import org.jspecify.annotations.NullMarked;
