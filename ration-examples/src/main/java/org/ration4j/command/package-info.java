/** The command line. It only calls the library. */
@NullMarked
package org.ration4j.command;

import org.jspecify.annotations.NullMarked;
