/** The view in words and grids, for the formats that people read. {@code Pages} has their order. */
@NullMarked
package org.ration4j.io.internal.report.page;

import org.jspecify.annotations.NullMarked;
