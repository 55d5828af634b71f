/** Step 4: the feeds, and the doubts about their figures. It starts at {@code Screener}. */
@NullMarked
package org.ration4j.io.internal.table.plausibility;

import org.jspecify.annotations.NullMarked;
