/** Problem files, read into the API's values and written from them. Not API. */
@NullMarked
package org.ration4j.io.internal.problem;

import org.jspecify.annotations.NullMarked;
