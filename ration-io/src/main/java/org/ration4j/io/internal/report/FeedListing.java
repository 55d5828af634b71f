package org.ration4j.io.internal.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Quantity;

/** How a feed table was understood. */
public final class FeedListing {
    private FeedListing() {}

    private static String unit(Content content) {
        return content.mean().unit() + (content.basis() == Basis.DRY_MATTER ? " DM" : " as fed");
    }

    /** As text. */
    public static String text(List<Feed> feeds, String currency, List<String> notes) {
        TextGrid text = new TextGrid();
        text.heading(feeds.size() + (feeds.size() == 1 ? " feed" : " feeds"), '=');
        for (Feed feed : feeds) {
            Stream<Optional<String>> facts = Stream.of(
                    Optional.of("dry matter "
                            + feed.dryMatter().map(Quantity::toString).orElse("unknown")),
                    Optional.of("price "
                            + (feed.pricePerKg().isEmpty()
                                    ? "unknown"
                                    : Words.number(feed.pricePerKg().getAsDouble()) + " " + currency + "/kg")),
                    Optional.of("in " + Words.list(List.copyOf(feed.groups())))
                            .filter(unused -> !feed.groups().isEmpty()));
            String contents = feed.nutrients().stream()
                    .map(nutrient -> {
                        Content content = feed.content(nutrient).orElseThrow();
                        return nutrient + " " + Words.number(content.mean().value()) + " " + unit(content)
                                + (content.standardDeviation().value() == 0
                                        ? ""
                                        : " (sd " + content.standardDeviation() + ")");
                    })
                    .collect(joining("; "));
            text.section(Section.ofNotes(
                    feed.name(),
                    List.of(
                            facts.flatMap(Optional::stream).collect(joining("; ")),
                            contents.isEmpty() ? "no contents" : contents)));
        }
        text.section(Section.ofNotes("Notes", notes));
        return text.toString();
    }

    /** As JSON. */
    public static void json(List<Feed> feeds, String currency, List<String> notes, OutputStream out)
            throws IOException {
        new Json()
                .put("currency", currency)
                .put("feeds", feeds.stream().map(feed -> {
                    Json contents = new Json();
                    feed.nutrients().forEach(nutrient -> {
                        Content content = feed.content(nutrient).orElseThrow();
                        Json json = new Json()
                                .put("value", content.mean().value())
                                .put("unit", content.mean().unit().symbol())
                                .put("basis", content.basis());
                        contents.put(
                                nutrient.name(),
                                content.standardDeviation().value() == 0
                                        ? json
                                        : json.put(
                                                "sd",
                                                content.standardDeviation()
                                                        .in(content.mean().unit())));
                    });
                    return new Json()
                            .put("name", feed.name())
                            .put("dry-matter", feed.dryMatter().map(Quantity::base))
                            .put("price", feed.pricePerKg())
                            .put("groups", feed.groups())
                            .put("contents", contents);
                }))
                .put("notes", notes)
                .writeTo(out);
    }
}
