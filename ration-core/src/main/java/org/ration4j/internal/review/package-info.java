/** What is to be said of a finished ration for an animal. */
@NullMarked
package org.ration4j.internal.review;

import org.jspecify.annotations.NullMarked;
