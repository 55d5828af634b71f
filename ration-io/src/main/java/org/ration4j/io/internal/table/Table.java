package org.ration4j.io.internal.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.message.Messages;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.values.Inclusion;
import org.ration4j.io.internal.table.values.Reading;
import org.ration4j.io.internal.words.Header;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Side;

/**
 * Feeds, and what is known of how they were read.
 *
 * @param feeds the feeds, with repeated names numbered
 * @param inclusions its limits on feeds
 * @param currency the currency that the prices name; may be empty
 * @param notes what could not be used, and what was assumed
 * @param source where they come from
 */
public record Table(List<Feed> feeds, List<Inclusion> inclusions, String currency, List<Note> notes, Source source) {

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
        return new Table(feeds, List.of(), "", List.of(), new Source("", List.of(), List.of(), Map.of()));
    }

    /** The same table with other feeds, and the limits on those. */
    public Table with(List<Feed> otherFeeds, String otherCurrency) {
        Set<String> names = otherFeeds.stream().map(Feed::name).collect(Collectors.toSet());
        return new Table(
                otherFeeds,
                inclusions.stream().filter(each -> names.contains(each.feed())).toList(),
                otherCurrency,
                notes,
                source);
    }

    /** Without its limits on feeds, and the notes on them. */
    public Table withoutLimits() {
        return new Table(
                feeds,
                List.of(),
                currency,
                notes.stream()
                        .filter(note -> !note.subject().equals(Header.LIMITS))
                        .toList(),
                source);
    }

    /** Its limits on feeds. Of two on one side of one thing, the stricter counts. */
    public List<Limit> limits() {
        Map<Metric, Limit> limits = new LinkedHashMap<>();
        inclusions.stream()
                .sorted(Comparator.comparingDouble(each -> each.side() == Side.MIN
                        ? each.amount().base()
                        : -each.amount().base()))
                .forEachOrdered(each -> limits.put(
                        each.metric(),
                        limits.getOrDefault(each.metric(), Limit.on(each.metric()))
                                .with(each.side(), each.amount())));
        return inclusions.stream()
                .map(Inclusion::metric)
                .distinct()
                .map(limits::get)
                .toList();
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
        return new Table(feeds, inclusions, currency, kept, source);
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
