/** What is asked for: hard limits, goals with penalty intervals, problems, and plans of several periods. */
@NullMarked
package org.ration4j.problem;

import org.jspecify.annotations.NullMarked;
