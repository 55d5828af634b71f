package org.ration4j.io.internal.table.locate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;

/**
 * The tables of a file that are read as one.
 *
 * @param tables each with its own headers
 * @param namesakes for each feed that had to be numbered, its name in the table
 */
public record Layout(List<Located> tables, Map<String, String> namesakes) {

    /** Numbers the names that repeat. */
    static Layout numbered(List<Located> tables, Notes notes) {
        Map<String, Long> counts = tables.stream()
                .flatMap(table -> table.names().stream())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, List<String>> numbered = new LinkedHashMap<>();
        Map<String, String> namesakes = new HashMap<>();
        List<Located> renamed = new ArrayList<>();
        for (Located table : tables) {
            List<String> names = new ArrayList<>();
            for (String name : table.names()) {
                names.add(
                        counts.getOrDefault(name, 0L) == 1
                                ? name
                                : number(
                                        name,
                                        numbered.computeIfAbsent(name, unused -> new ArrayList<>()),
                                        counts.keySet(),
                                        namesakes));
            }
            renamed.add(new Located(
                    table.sheet(), names, table.fields(), table.remarks(), table.isLong(), table.delimiter()));
        }
        numbered.forEach((name, given) -> notes.add(
                Note.of(NoteCode.NAMESAKES, tables.get(0).sheet(), name, given.size(), Words.shortList(given))));
        return new Layout(renamed, namesakes);
    }

    private static String number(String name, List<String> given, Set<String> written, Map<String, String> namesakes) {
        String free = IntStream.iterate(given.size() + 1, n -> n + 1)
                .mapToObj(n -> name + " (" + n + ")")
                .filter(other -> !written.contains(other) && !namesakes.containsKey(other))
                .findFirst()
                .orElseThrow();
        given.add(Fault.quote(free));
        namesakes.put(free, name);
        return free;
    }
}
