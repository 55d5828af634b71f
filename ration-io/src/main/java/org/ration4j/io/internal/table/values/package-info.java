/** Step 3: the numbers, the units that they prove, and the columns that can be used. It starts at {@code ValueReader}. */
@NullMarked
package org.ration4j.io.internal.table.values;

import org.jspecify.annotations.NullMarked;
