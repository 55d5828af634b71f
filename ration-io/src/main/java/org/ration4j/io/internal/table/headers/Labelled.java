package org.ration4j.io.internal.table.headers;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.table.locate.Field;
import org.ration4j.io.internal.table.locate.Located;
import org.ration4j.io.internal.words.Header;

/**
 * A table whose columns of figures are labelled with all that is written of them.
 *
 * @param table the table
 * @param labels one for each of its fields that should hold numbers, in order
 */
public record Labelled(Located table, List<Label> labels) {

    /**
     * A field, and what it is taken for.
     *
     * @param field its cells
     * @param header its meaning; it may still lack a unit or a basis
     * @param assumed what the table did not say of it
     */
    public record Label(Field field, Header header, Set<NoteCode> assumed) {

        /** The same field, taken for something else. */
        public Label with(Header other) {
            return new Label(field, other, assumed);
        }

        /** The same field, assumed to be something. */
        public Label assuming(NoteCode what, Header other) {
            Set<NoteCode> all = new LinkedHashSet<>(assumed);
            all.add(what);
            return new Label(field, other, all);
        }
    }
}
