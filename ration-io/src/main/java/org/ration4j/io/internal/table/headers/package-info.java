/** Step 2: what the table says that each column is. It starts at {@code Labeller}. */
@NullMarked
package org.ration4j.io.internal.table.headers;

import org.jspecify.annotations.NullMarked;
