/** What all steps of reading a table share: the options that go in, and the notes that come out. */
@NullMarked
package org.ration4j.io.internal.table.common;

import org.jspecify.annotations.NullMarked;
