package org.ration4j.io.internal.table;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.message.Messages;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.values.Reading;

/**
 * Feeds, and what is known of how they were read.
 *
 * @param feeds the feeds, with repeated names numbered
 * @param currency the currency that the prices name; may be empty
 * @param notes what could not be used, and what was assumed
 * @param source where they come from
 */
public record Table(List<Feed> feeds, String currency, List<Note> notes, Source source) {

    /**
     * A file of feeds.
     *
     * @param file its name
     * @param sheets the sheets that were read
     * @param readings what each column was taken for
     * @param namesakes for each feed that was numbered, its name in the table
     */
    public record Source(String file, List<String> sheets, List<Reading> readings, Map<String, String> namesakes) {}

    /** Feeds that come from no table. */
    public static Table of(List<Feed> feeds) {
        return new Table(feeds, "", List.of(), new Source("", List.of(), List.of(), Map.of()));
    }

    /** The same table with other feeds. */
    public Table with(List<Feed> otherFeeds) {
        return new Table(otherFeeds, currency, notes, source);
    }

    /** Without what was assumed of the prices of other feeds than these. */
    public Table usingPricesOf(Collection<String> names) {
        Set<String> used = names.stream().map(PriceList::key).collect(Collectors.toSet());
        List<Note> kept = notes.stream()
                .map(note -> note.code() != NoteCode.PRICE_UNIT_IGNORED
                        ? note
                        : note.on(
                                note.subject(),
                                note.feeds().stream()
                                        .filter(feed -> used.contains(PriceList.key(feed)))
                                        .toList()))
                .filter(note -> note.code() != NoteCode.PRICE_UNIT_IGNORED
                        || !note.feeds().isEmpty())
                .toList();
        return new Table(feeds, currency, kept, source);
    }

    /** The sentences of all notes, summed up. */
    public List<String> sentences() {
        return Messages.of(Notes.summed(notes));
    }

    /** The nutrients of any feed. */
    public List<Nutrient> nutrients() {
        return feeds.stream()
                .flatMap(feed -> feed.nutrients().stream())
                .distinct()
                .toList();
    }

    String nameInTable(String feed) {
        return source.namesakes().getOrDefault(feed, feed);
    }
}
