/** Growing pigs, broilers and laying hens, by the Brazilian Tables 2024. */
@NullMarked
package org.ration4j.monogastric;

import org.jspecify.annotations.NullMarked;
