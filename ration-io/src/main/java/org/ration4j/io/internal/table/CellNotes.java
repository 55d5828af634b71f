package org.ration4j.io.internal.table;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Notes on cells that cannot be used, each of which leaves one fact of one feed unknown.
 *
 * @param feeds the feeds' names
 * @param gaps where the notes go
 */
record CellNotes(List<String> feeds, Consumer<Unusable> gaps) {
    void add(Column column, int feed, String kind, Object... values) {
        gaps.accept(new Unusable(
                column.header().subject(),
                Set.of(feeds.get(feed)),
                column.field().note(feed, kind, values)));
    }
}
