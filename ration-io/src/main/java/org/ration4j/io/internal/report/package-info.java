/** Reports. The sections are made once, as plain grids, and each format lays them out. Not API. */
@NullMarked
package org.ration4j.io.internal.report;

import org.jspecify.annotations.NullMarked;
