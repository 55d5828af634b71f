package org.ration4j.io.internal.table.locate;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The head of a table.
 *
 * @param region the table
 * @param lines the lines that say something of single columns: the headers, units below them, headings above
 * @param body the first line below the head
 * @param headings what stands over each field of the region
 */
record Head(Region region, Set<Integer> lines, int body, List<Heading> headings) {

    Heading heading(int field) {
        return headings.get(field - region.from());
    }

    String title(int field) {
        return heading(field).title();
    }

    /** The lines below the head. */
    IntStream bodyLines() {
        return IntStream.range(body, region.end());
    }
}
