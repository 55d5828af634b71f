/** The answers to "why?" and "what if?", in the user's names and units. */
@NullMarked
package org.ration4j.explanation;

import org.jspecify.annotations.NullMarked;
