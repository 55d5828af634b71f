/** Shared by Ration4j's own modules. Not API: it may change in any release. */
@NullMarked
package org.ration4j.internal;

import org.jspecify.annotations.NullMarked;
