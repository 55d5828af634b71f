package org.ration4j.io.internal.table.locate;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.ration4j.io.internal.words.Header.Meaning;

/**
 * The kind of fact in each field of a table.
 *
 * @param head the table
 * @param meanings those of the region's fields
 * @param firsts the first field of each meaning
 * @param nameFields the fields that make up a feed's name
 */
record Roles(Head head, List<Meaning> meanings, Map<Meaning, Integer> firsts, List<Integer> nameFields) {

    Region region() {
        return head.region();
    }

    View view() {
        return region().view();
    }

    Meaning meaning(int field) {
        return nameFields.contains(field) ? Meaning.NAME : meanings.get(field - region().from());
    }

    boolean has(Meaning meaning) {
        return firsts.containsKey(meaning);
    }

    /** What a line says in the first field of a meaning; empty if there is none. */
    String text(int line, Meaning meaning) {
        Integer field = firsts.get(meaning);
        return field == null ? "" : view().cell(line, field).text();
    }

    /** The name on a line, without line breaks. */
    String name(int line) {
        String name = nameFields.stream()
                .map(field -> view().cell(line, field).text())
                .filter(text -> !text.isEmpty())
                .collect(joining(" "));
        return name.chars().anyMatch(c -> c < ' ' || c >= 0x85)
                ? name.replaceAll("\\s*\\R\\s*", " ").replace('\u00A0', ' ')
                : name;
    }
}
