/** How a formulation ends, and how any ration measures up to a problem. */
@NullMarked
package org.ration4j.result;

import org.jspecify.annotations.NullMarked;
