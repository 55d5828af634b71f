package org.ration4j.internal.practice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;

/** Which of a problem's feeds is of which kind. A feed may be of several. Immutable. */
public final class Kinds {
    private final Map<String, List<Feed>> members = new LinkedHashMap<>();
    private final Map<String, Double> crumbs = new HashMap<>();

    private final Basis basis;

    /** Sorts these feeds by a table. */
    public Kinds(BandTable table, List<Feed> feeds) {
        this.basis = table.basis();
        table.kinds().forEach(rule -> members.putIfAbsent(rule.kind(), new ArrayList<>()));
        for (Feed feed : feeds) {
            for (KindRule rule : table.kinds()) {
                if (rule.holdsFor(feed)) {
                    members.computeIfAbsent(rule.kind(), unused -> new ArrayList<>())
                            .add(feed);
                    crumbs.merge(feed.name(), rule.crumb(), Math::min);
                    if (rule.stops()) {
                        break;
                    }
                }
            }
        }
        members.replaceAll((kind, some) -> some.stream().distinct().toList());
    }

    /** What the table weighs feeds in: their dry matter, or their mass as fed. */
    public Measure mass() {
        return basis == Basis.AS_FED ? Measure.asFed() : Measure.dryMatter();
    }

    /** Whether the table has a kind of this name. */
    public boolean knows(String kind) {
        return members.containsKey(kind);
    }

    /** The feeds of a kind, in the problem's order. */
    public List<Feed> feeds(String kind) {
        return members.getOrDefault(kind, List.of());
    }

    /** The share of a ration's {@link #mass()} below which this feed is not worth weighing. */
    public double crumb(Feed feed) {
        return crumbs.getOrDefault(feed.name(), 0.0);
    }

    /** Says which feed was taken for which kind. */
    public Message note() {
        List<Message> kinds = members.entrySet().stream()
                .filter(kind -> !kind.getValue().isEmpty())
                .map(kind -> Message.of(
                        "labelled",
                        Label.termOrText(kind.getKey()),
                        Message.shortList(
                                kind.getValue().stream().map(Feed::name).toList())))
                .toList();
        return Message.of("note.kinds", new Message.Joined("; ", kinds));
    }

    /** Whether a feed is in a group of this name, in any case, and in the singular or the plural. */
    public static boolean isInGroup(Feed feed, String name) {
        for (String group : feed.groups()) {
            String own = group.toLowerCase(Locale.ROOT);
            if (own.startsWith(name) && (own.equals(name) || own.equals(name + "s"))) {
                return true;
            }
        }
        return false;
    }
}
