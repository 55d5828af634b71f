package org.ration4j.io.internal.source;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ration4j.internal.message.Message;
import org.ration4j.io.internal.words.Header;

/**
 * The one diagnostic of the table reader.
 *
 * @param code what it says
 * @param at where it is
 * @param about the header or name as it is written there; may be empty
 * @param values what else the sentence shows
 * @param subject what a problem must need to be affected: a {@link Header#subject}, {@link #CONTENTS} or {@link #TABLE}
 * @param feeds the feeds that it concerns; none for all
 * @param reading what the column is taken for, or the best guess if it is left out
 */
public record Note(
        NoteCode code,
        Place at,
        String about,
        List<Object> values,
        String subject,
        Set<String> feeds,
        Optional<Header> reading) {

    /** The subject of what concerns every nutrient. */
    public static final String CONTENTS = "\0contents";

    /** The subject of what any use of the table depends on. */
    public static final String TABLE = "\0table";

    /** One without a subject. */
    public static Note of(NoteCode code, Place at, String about, Object... values) {
        return new Note(code, at, about, List.of(values), "", Set.of(), Optional.empty());
    }

    /** The same, on this subject in these feeds. */
    public Note on(String what, Collection<String> which) {
        return new Note(
                code, at, about, values, what, Collections.unmodifiableSet(new LinkedHashSet<>(which)), reading);
    }

    /** The same, with what the column is or may be. */
    public Note suggesting(Header header) {
        return new Note(code, at, about, values, subject, feeds, Optional.of(header));
    }

    /** Whether it is of this severity. */
    public boolean is(NoteCode.Severity severity) {
        return code.severity() == severity;
    }

    /** How a list of like notes names it. */
    Object label() {
        boolean cell = at.row() >= 0 && at.column() >= 0;
        return about.isEmpty()
                ? at.within()
                : cell
                        ? new Message.Joined("", List.of(Fault.quote(about), " (", at.within(), ")"))
                        : Fault.quote(about);
    }

    Message message() {
        Map<String, Object> places = new HashMap<>(
                Message.of(code.key(), values.stream().map(Object::toString).toArray())
                        .values());
        places.putAll(Map.of("at", at.fact(), "it", Fault.quote(about)));
        return new Message(code.key(), places);
    }

    @Override
    public String toString() {
        return message().toString();
    }
}
