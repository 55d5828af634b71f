/** The only code that knows ojAlgo. Not API. */
@NullMarked
package org.ration4j.lp.internal.ojalgo;

import org.jspecify.annotations.NullMarked;
