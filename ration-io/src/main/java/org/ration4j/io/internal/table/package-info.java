/** Understanding a sheet as a table of feeds. Not API. */
@NullMarked
package org.ration4j.io.internal.table;

import org.jspecify.annotations.NullMarked;
