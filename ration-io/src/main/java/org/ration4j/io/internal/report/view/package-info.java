/** What a report says, as typed facts without words. All four formats render it, from {@code PlanView} down. */
@NullMarked
package org.ration4j.io.internal.report.view;

import org.jspecify.annotations.NullMarked;
