/** Feeds and what they contain, rations of them, and what can be measured on a ration. */
@NullMarked
package org.ration4j.feed;

import org.jspecify.annotations.NullMarked;
