/** The codes of the warnings that Ration4j gives. Not API. */
@NullMarked
package org.ration4j.internal.warning;

import org.jspecify.annotations.NullMarked;
