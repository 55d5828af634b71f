package org.ration4j.io.internal.table.plausibility;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ration4j.feed.Feed;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.Notes;
import org.ration4j.io.internal.table.values.Column;
import org.ration4j.io.internal.table.values.Doubt;
import org.ration4j.io.internal.table.values.FeedAssembler;
import org.ration4j.io.internal.table.values.Figures;
import org.ration4j.io.internal.table.values.Reading;

/**
 * The feeds of a table with all the figures that were read, and the doubts about them.
 *
 * @param figures what the feeds were made of
 * @param feeds the feeds
 * @param doubts the doubts
 */
public record Screened(Figures figures, List<Feed> feeds, List<Doubt> doubts) {

    /** The feeds without what a policy leaves out, which goes into the notes. */
    public List<Feed> feeds(Policy policy, Notes notes) {
        IdentityHashMap<Column, BitSet> leftOut = new IdentityHashMap<>();
        BitSet changed = new BitSet();
        for (Doubt doubt : doubts) {
            BitSet out = leftOut(doubt, policy);
            if (!out.isEmpty()) {
                leftOut.computeIfAbsent(doubt.column(), unused -> new BitSet()).or(out);
                changed.or(out);
                notes.add(doubt.ifLeftOut()
                        .on(
                                doubt.column().header().subject(),
                                out.stream().mapToObj(figures.names()::get).toList()));
            }
            doubt.ifKept().filter(unused -> !out.equals(doubt.feeds())).ifPresent(notes::add);
        }
        FeedAssembler assembler = new FeedAssembler(figures, leftOut, notes);
        return IntStream.range(0, feeds.size())
                .mapToObj(feed -> changed.get(feed) ? assembler.feed(feed) : feeds.get(feed))
                .toList();
    }

    /** What each column is taken for under a policy. */
    public List<Reading> readings(Policy policy) {
        Map<String, Note> condemned = new HashMap<>();
        doubts.stream()
                .filter(doubt -> leftOut(doubt, policy).cardinality()
                        == doubt.column().feeds().count())
                .forEach(doubt -> condemned.put(doubt.column().field().title(), doubt.ifLeftOut()));
        return figures.readings().stream()
                .map(reading -> Optional.ofNullable(condemned.get(reading.header()))
                        .map(note -> reading.leftOut(note.reading()))
                        .orElse(reading))
                .toList();
    }

    private static BitSet leftOut(Doubt doubt, Policy policy) {
        return policy == Policy.STRICT ? doubt.feeds() : doubt.hopeless();
    }
}
