/** Short programs that use the public API. Each has a main method, and the build runs them all. */
@NullMarked
package org.ration4j.examples;

import org.jspecify.annotations.NullMarked;
