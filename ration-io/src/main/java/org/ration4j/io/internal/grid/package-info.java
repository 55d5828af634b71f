/** CSV, XLSX and XLS as sheets of cells, with no idea yet of what they mean. Not API. */
@NullMarked
package org.ration4j.io.internal.grid;

import org.jspecify.annotations.NullMarked;
