package org.ration4j.monogastric;

import java.util.Optional;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;

/**
 * What the user has said of the feed, for any species.
 *
 * @param energy the diet's ME, in kcal per kg as fed
 * @param digestibility that of total amino acids
 */
record Options(Optional<Range> energy, Optional<Quantity> digestibility) {
    static final Options NONE = new Options(Optional.empty(), Optional.empty());
}
