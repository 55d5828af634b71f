package org.ration4j.io.internal.table.values;

import java.util.List;
import java.util.Optional;
import org.ration4j.io.internal.grid.Cell;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.words.Header;

/**
 * What a column was taken for.
 *
 * @param header its header as written
 * @param units what other rows add to the header
 * @param meaning what it is read as; empty if it is left out
 * @param guess what it probably is, if the table does not settle that
 * @param sample some of its values
 */
public record Reading(
        String header, String units, Optional<Header> meaning, Optional<Header> guess, List<String> sample) {

    static Reading of(Field field, Optional<Header> meaning, Optional<Header> guess) {
        return new Reading(
                field.title(),
                field.heading().units(),
                meaning,
                guess,
                field.filled().limit(200).map(Cell::text).distinct().limit(3).toList());
    }

    /** The same column, left out. */
    public Reading leftOut(Optional<Header> perhaps) {
        return new Reading(header, units, Optional.empty(), perhaps, sample);
    }
}
