/** What growing and finishing cattle need, and what a ration makes of them. */
@NullMarked
package org.ration4j.cattle;

import org.jspecify.annotations.NullMarked;
