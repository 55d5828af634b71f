/** Step 1: from the cells of a file to tables with one entry for each feed. It starts at {@code Locator}. */
@NullMarked
package org.ration4j.io.internal.table.locate;

import org.jspecify.annotations.NullMarked;
