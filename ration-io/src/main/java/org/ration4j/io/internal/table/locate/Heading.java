package org.ration4j.io.internal.table.locate;

import java.util.List;
import java.util.stream.Stream;
import org.ration4j.io.internal.words.Header;
import org.ration4j.io.internal.words.Headers;

/**
 * All that is written over a column.
 *
 * @param title its header
 * @param units what rows of units, or the rows themselves, add to the header
 * @param defaults headings and legends, which settle only what the header leaves open
 */
public record Heading(String title, String units, List<String> defaults) {

    /** With more said of its units. */
    public Heading withUnits(String more) {
        return new Heading(title, (units + " " + more).strip(), defaults);
    }

    /** With a default that goes before the others, unless it is empty. */
    Heading withDefault(String first) {
        return first.isEmpty()
                ? this
                : new Heading(
                        title,
                        units,
                        Stream.concat(Stream.of(first), defaults.stream()).toList());
    }

    /** What it means. */
    public Header read(Headers headers) {
        Header header = headers.read(title, units);
        for (String text : header.isContent() || header.isWater() ? defaults : List.<String>of()) {
            header = header.orElse(headers.grammar().qualifier(text));
        }
        return header;
    }
}
