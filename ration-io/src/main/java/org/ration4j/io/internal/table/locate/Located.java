package org.ration4j.io.internal.table.locate;

import java.util.List;
import java.util.stream.IntStream;
import org.ration4j.io.internal.source.Place;
import org.ration4j.io.internal.words.Header.Meaning;

/**
 * A table that has been found, as one entry for each feed and one field for each fact.
 *
 * @param sheet where it stands
 * @param names the feeds' names, of which no two in a file are alike
 * @param fields its columns
 * @param remarks what titles and footnotes say of all its figures
 * @param isLong whether it was written with a row for each nutrient of each feed
 * @param delimiter that of a text file; 0 for a workbook
 */
public record Located(
        Place sheet, List<String> names, List<Field> fields, Remarks remarks, boolean isLong, char delimiter) {

    /** The fields of one meaning. */
    public List<Field> fields(Meaning meaning) {
        return fields.stream().filter(field -> field.meaning() == meaning).toList();
    }

    /** The positions of the feeds. */
    public IntStream feeds() {
        return IntStream.range(0, names.size());
    }
}
