/** Bytes in and out: limits, decoding, errors and whole-file replacement. Not API. */
@NullMarked
package org.ration4j.io.internal.source;

import org.jspecify.annotations.NullMarked;
