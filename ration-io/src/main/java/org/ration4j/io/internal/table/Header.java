package org.ration4j.io.internal.table;

import java.util.Optional;
import org.ration4j.feed.Basis;
import org.ration4j.quantity.Unit;

/**
 * What a column's header says.
 *
 * @param meaning what the column holds
 * @param name the nutrient's one name; for a price, the text of its unit
 * @param known whether the name is one that is declared or usual
 * @param unit the unit of a content
 * @param basis its basis
 * @param shareOf what the content is a share of, if that is not the feed: "CP" in "RUP, %CP"
 */
record Header(Meaning meaning, String name, boolean known, Optional<Unit> unit, Optional<Basis> basis, String shareOf) {
    /** What a column holds. */
    enum Meaning {
        NAME,
        GROUP,
        DRY_MATTER,
        MOISTURE,
        PRICE,
        CONTENT,
        STANDARD_DEVIATION,
        IGNORED
    }

    static Header of(Meaning meaning, String name) {
        return new Header(meaning, name, true, Optional.empty(), Optional.empty(), "");
    }

    /** Whether it is evidence that its row is the header. */
    boolean isRecognised() {
        return known || (unit.isPresent() && !name.isEmpty());
    }

    /** Whether it belongs over numbers. */
    boolean isNumeric() {
        return meaning != Meaning.NAME && meaning != Meaning.GROUP && meaning != Meaning.IGNORED;
    }
}
