/** What makes a ration fit to feed: a species' table of kinds of feed and of bands, and what it comes to for one problem. */
@NullMarked
package org.ration4j.internal.practice;

import org.jspecify.annotations.NullMarked;
