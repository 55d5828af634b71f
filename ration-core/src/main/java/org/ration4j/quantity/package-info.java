/** Numbers with units, so that grams are never taken for kilograms. */
@NullMarked
package org.ration4j.quantity;

import org.jspecify.annotations.NullMarked;
