package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ration4j.internal.message.Catalogue;
import org.ration4j.internal.message.Message;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Place;
import org.ration4j.warning.Warning;

/**
 * Something to say of a table. Its message is {@code table.KIND} if a report may show it, and else {@code error.table.KIND}.
 *
 * @param kind the sentence's key
 * @param at where it is
 * @param about the header or name that it is about; may be empty
 * @param values what else the sentence shows
 */
public record Note(String kind, Place at, String about, List<Object> values) {

    /** Up to so many notes of one kind are each spelt out. */
    private static final int SPELT_OUT = 3;

    static Note of(String kind, Place at, String about, Object... values) {
        return new Note(kind, at, about, List.of(values));
    }

    /** The messages of some notes, with many of one kind summed up. */
    public static List<Message> summed(List<Note> notes) {
        Map<String, List<Note>> kinds = new LinkedHashMap<>();
        notes.stream()
                .distinct()
                .forEach(note -> kinds.computeIfAbsent(note.finerKind(), unused -> new ArrayList<>())
                        .add(note));
        List<Message> sentences = new ArrayList<>();
        for (List<Note> same : kinds.values()) {
            if (same.size() <= SPELT_OUT) {
                same.forEach(note -> sentences.add(note.message()));
            } else {
                List<Object> rest = same.stream().skip(1).map(Note::label).toList();
                sentences.add(Message.text(new Message.Joined(
                        " ",
                        List.of(
                                same.get(0).message(),
                                Message.of("table.more", rest.size(), Message.shortList(rest))))));
            }
        }
        return sentences;
    }

    private String finerKind() {
        return !values.isEmpty() && values.get(0) instanceof Warning warning ? kind + warning.code() : kind;
    }

    private Object label() {
        boolean cell = at.row() >= 0 && at.column() >= 0;
        return about.isEmpty()
                ? at.within()
                : cell
                        ? new Message.Joined("", List.of(Fault.quote(about), " (", at.within(), ")"))
                        : Fault.quote(about);
    }

    private Message message() {
        Map<String, Object> places = new HashMap<>(
                Message.of(kind, values.stream().map(Object::toString).toArray())
                        .values());
        places.putAll(Map.of("at", at.fact(), "it", Fault.quote(about)));
        return new Message((Catalogue.has("table." + kind) ? "table." : "error.table.") + kind, places);
    }

    @Override
    public String toString() {
        return message().toString();
    }
}
