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
import org.ration4j.io.internal.source.Json;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.table.values.Reading;
import org.ration4j.io.internal.words.Header;
import org.ration4j.quantity.Quantity;

/** How a feed table was understood. */
public final class FeedListing {
    private FeedListing() {}

    private static String unit(Content content) {
        return content.mean().unit() + (content.basis() == Basis.DRY_MATTER ? " DM" : " as fed");
    }

    private static String takenFor(Reading reading) {
        return reading.meaning()
                .map(meaning -> meaning + (reading.guess().isEmpty() ? "" : ", assumed"))
                .orElseGet(() -> reading.guess()
                        .map(guess -> "left out; perhaps " + guess)
                        .orElse("left out"));
    }

    /** As text. */
    public static String text(Table table) {
        List<Feed> feeds = table.feeds();
        String currency = table.currency();
        TextGrid text = new TextGrid();
        text.heading(feeds.size() + (feeds.size() == 1 ? " feed" : " feeds"), '=');
        text.section(new Section(
                "Columns",
                List.of("Header", "Taken for"),
                table.source().readings().stream()
                        .map(reading ->
                                Section.row((reading.header() + " " + reading.units()).strip(), takenFor(reading)))
                        .distinct()
                        .toList(),
                List.of()));
        for (Feed feed : feeds) {
            Stream<Optional<String>> facts = Stream.of(
                    Optional.of("dry matter "
                            + feed.dryMatter().map(Quantity::toString).orElse("unknown")),
                    Optional.of("price "
                            + (feed.pricePerKg().isEmpty()
                                    ? "unknown"
                                    : Words.number(feed.pricePerKg().getAsDouble()) + " " + currency + "/kg")),
                    Optional.of("in " + Words.list(List.copyOf(feed.groups())))
                            .filter(unused -> !feed.groups().isEmpty()),
                    Optional.of("matrix values").filter(unused -> feed.hasMatrixValues()));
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
        text.section(Section.ofNotes("Notes", table.sentences()));
        return text.take();
    }

    /** As JSON. */
    public static void json(Table table, OutputStream out) throws IOException {
        new Json()
                .put("currency", table.currency())
                .put(
                        "columns",
                        table.source().readings().stream()
                                .map(reading -> new Json()
                                        .put("header", reading.header())
                                        .put("meaning", reading.meaning().map(Header::toString))
                                        .put("guess", reading.guess().map(Header::toString))))
                .put("feeds", table.feeds().stream().map(feed -> {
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
                            .put("matrix", feed.hasMatrixValues())
                            .put("contents", contents);
                }))
                .put("notes", table.sentences())
                .writeTo(out);
    }
}
