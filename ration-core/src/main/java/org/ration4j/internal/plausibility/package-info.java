/** Whether feeds can hold what they are said to. Not API. */
@NullMarked
package org.ration4j.internal.plausibility;

import org.jspecify.annotations.NullMarked;
