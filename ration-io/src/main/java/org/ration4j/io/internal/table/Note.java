package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import org.ration4j.internal.Template;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.message.Wording;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Place;
import org.ration4j.warning.Warning;

/**
 * Something to say of a table. Its sentence stands in the catalogue if a report may show it, and else in {@code notes.properties}.
 *
 * @param kind the sentence's key
 * @param at where it is
 * @param about the header or name that it is about; may be empty
 * @param values what else the sentence shows
 */
public record Note(String kind, Place at, String about, List<Object> values) {
    private static final ResourceBundle SENTENCES =
            ResourceBundle.getBundle("org.ration4j.io.internal.table.notes", Locale.ROOT);

    /** Up to so many notes of one kind are each spelt out. */
    private static final int SPELT_OUT = 3;

    static Note of(String kind, Place at, String about, Object... values) {
        return new Note(kind, at, about, List.of(values));
    }

    /** The sentences of some notes, with many of one kind summed up. */
    public static List<String> summed(List<Note> notes) {
        Map<String, List<Note>> kinds = new LinkedHashMap<>();
        notes.stream()
                .distinct()
                .forEach(note -> kinds.computeIfAbsent(note.finerKind(), unused -> new ArrayList<>())
                        .add(note));
        List<Object> sentences = new ArrayList<>();
        for (List<Note> same : kinds.values()) {
            if (same.size() <= SPELT_OUT) {
                same.forEach(note -> sentences.add(note.fact()));
            } else {
                List<Object> rest = same.stream().skip(1).map(Note::label).toList();
                sentences.add(new Message.Joined(
                        " ",
                        List.of(same.get(0).fact(), Message.of("table.more", rest.size(), Message.shortList(rest)))));
            }
        }
        return Messages.of(sentences);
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

    /** A message, if a report may show it; otherwise an English text. */
    private Object fact() {
        Map<String, Object> places = new HashMap<>(
                Message.of(kind, values.stream().map(Object::toString).toArray())
                        .values());
        places.putAll(Map.of("at", at.fact(), "it", Fault.quote(about)));
        return SENTENCES.containsKey(kind)
                ? Template.fill(
                        SENTENCES.getString(kind),
                        places.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, place -> Wording.PLAIN.say(place.getValue()))))
                : new Message("table." + kind, places);
    }

    @Override
    public String toString() {
        return fact().toString();
    }
}
