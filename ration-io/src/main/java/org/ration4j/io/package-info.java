/** Reads feed tables and problem files, and writes reports. Start at {@link org.ration4j.io.ProblemFile} and {@link org.ration4j.io.Report}. */
@NullMarked
package org.ration4j.io;

import org.jspecify.annotations.NullMarked;
