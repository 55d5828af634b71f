package org.ration4j.io.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ration4j.internal.message.Message;
import org.ration4j.warning.Warning;

/** Collects the notes on one file, each once and in order. */
public final class Notes {
    /** Up to so many like notes are each spelt out. */
    private static final int SPELT_OUT = 3;

    private final Set<Note> notes = new LinkedHashSet<>();

    /** Refuses a file that has too many. */
    public void add(Note note) {
        notes.add(note);
        Cap.NOTES.check(notes.size(), note.at().file());
    }

    /** Those so far. */
    public List<Note> toList() {
        return List.copyOf(notes);
    }

    /** The messages of some notes, with many like ones summed up. */
    public static List<Message> summed(Collection<Note> notes) {
        Map<List<Object>, Map<Message, Note>> kinds = new LinkedHashMap<>();
        notes.forEach(note -> kinds.computeIfAbsent(kind(note), unused -> new LinkedHashMap<>())
                .putIfAbsent(note.message(), note));
        List<Message> sentences = new ArrayList<>();
        for (Map<Message, Note> like : kinds.values()) {
            if (like.size() <= SPELT_OUT) {
                sentences.addAll(like.keySet());
            } else {
                List<Object> rest =
                        like.values().stream().skip(1).map(Note::label).toList();
                Message more = Message.of("table.more", rest.size(), Message.shortList(rest));
                sentences.add(Message.text(
                        new Message.Joined(" ", List.of(like.keySet().iterator().next(), more))));
            }
        }
        return sentences;
    }

    /** "The same goes for" must not hide that a column is taken in another unit. */
    private static List<Object> kind(Note note) {
        return List.of(
                note.code(),
                !note.values().isEmpty() && note.values().get(0) instanceof Warning warning ? warning.code() : "",
                note.reading()
                        .filter(unused -> note.code() != NoteCode.NO_BASIS)
                        .map(header -> List.of(header.unit(), header.basis())),
                note.values().isEmpty());
    }
}
