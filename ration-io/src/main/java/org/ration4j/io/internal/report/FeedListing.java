package org.ration4j.io.internal.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.report.page.Grid;
import org.ration4j.io.internal.report.page.Section;
import org.ration4j.io.internal.source.Json;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.table.values.Inclusion;
import org.ration4j.io.internal.table.values.Reading;
import org.ration4j.io.internal.words.Header;
import org.ration4j.problem.Side;
import org.ration4j.quantity.Quantity;

/** How a feed table was understood: its feeds as a strict reading has them, and what more a problem file takes with a warning. */
public final class FeedListing {
    private FeedListing() {}

    private static String takenFor(Reading reading) {
        return reading.meaning()
                .map(meaning -> meaning + (reading.guess().isEmpty() ? "" : ", assumed"))
                .orElseGet(() -> reading.guess()
                        .map(guess -> "left out; perhaps " + guess)
                        .orElse("left out"));
    }

    private static String of(Basis basis) {
        return basis == Basis.DRY_MATTER ? " DM" : " as fed";
    }

    private static Map<String, List<Inclusion>> inclusions(Table table) {
        return table.inclusions().stream().collect(Collectors.groupingBy(Inclusion::feed));
    }

    /** As text. */
    public static String text(Table table, Table lenient) {
        List<Feed> feeds = table.feeds();
        Map<String, List<Inclusion>> limits = inclusions(table);
        TextGrid text = new TextGrid();
        text.heading(feeds.size() + (feeds.size() == 1 ? " feed" : " feeds"), '=');
        text.section(Grid.of(
                        table.source().readings().stream()
                                .map(reading ->
                                        List.of((reading.header() + " " + reading.units()).strip(), takenFor(reading)))
                                .distinct()
                                .toList(),
                        "Header",
                        row -> row.get(0))
                .text("Taken for", row -> row.get(1))
                .titled("Columns", List.of()));
        for (int j = 0; j < feeds.size(); j++) {
            Feed feed = feeds.get(j);
            List<String> lines = new ArrayList<>(List.of(
                    facts(feed, table.currency(), limits.getOrDefault(feed.name(), List.of())),
                    feed.nutrients().isEmpty() ? "no contents" : contents(feed).collect(joining("; "))));
            Feed doubtful = doubtful(feed, lenient.feeds().get(j));
            String more = Stream.of(
                            doubtful.dryMatter().stream().map(share -> "dry matter " + share),
                            doubtful.pricePerKg().stream().mapToObj(price -> price(price, table.currency())),
                            contents(doubtful))
                    .flatMap(parts -> parts)
                    .collect(joining("; "));
            if (!more.isEmpty()) {
                lines.add("in doubt, and taken by a problem file with a warning: " + more);
            }
            text.section(Section.ofNotes(feed.name(), lines));
        }
        text.section(Section.ofNotes("Notes", table.sentences()));
        return text.take();
    }

    /** What the lenient reading of a feed has, and the strict one lacks. */
    private static Feed doubtful(Feed strict, Feed lenient) {
        Feed.Builder more = Feed.builder(strict.name());
        lenient.dryMatter().filter(unused -> strict.dryMatter().isEmpty()).ifPresent(more::dryMatter);
        lenient.pricePerKg().stream()
                .filter(unused -> strict.pricePerKg().isEmpty())
                .forEach(more::pricePerKg);
        if (lenient.nutrients().size() > strict.nutrients().size()) {
            lenient.nutrients().stream()
                    .filter(nutrient -> strict.content(nutrient).isEmpty())
                    .forEach(nutrient ->
                            more.content(nutrient, lenient.content(nutrient).orElseThrow()));
        }
        return more.build();
    }

    private static String price(double perKg, String currency) {
        return "price " + Words.number(perKg) + " " + currency + "/kg";
    }

    private static String facts(Feed feed, String currency, List<Inclusion> limits) {
        List<String> facts = new ArrayList<>(List.of(
                "dry matter " + feed.dryMatter().map(Quantity::toString).orElse("unknown"),
                feed.pricePerKg().isEmpty()
                        ? "price unknown"
                        : price(feed.pricePerKg().getAsDouble(), currency)));
        if (!feed.groups().isEmpty()) {
            facts.add("in " + Words.list(List.copyOf(feed.groups())));
        }
        if (feed.hasMatrixValues()) {
            facts.add("matrix values");
        }
        limits.forEach(limit ->
                facts.add((limit.side() == Side.MIN ? "at least " : "at most ") + limit.amount() + of(limit.basis())));
        return String.join("; ", facts);
    }

    private static Stream<String> contents(Feed feed) {
        return feed.nutrients().stream().map(nutrient -> {
            Content content = feed.content(nutrient).orElseThrow();
            return nutrient + " " + content.mean() + of(content.basis())
                    + (content.standardDeviation().value() == 0 ? "" : " (sd " + content.standardDeviation() + ")");
        });
    }

    /** As JSON. */
    public static void json(Table table, Table lenient, OutputStream out) throws IOException {
        Map<String, List<Inclusion>> limits = inclusions(table);
        new Json()
                .put("currency", table.currency())
                .put(
                        "columns",
                        table.source().readings().stream()
                                .map(reading -> new Json()
                                        .put("header", reading.header())
                                        .put("meaning", reading.meaning().map(Header::toString))
                                        .put("guess", reading.guess().map(Header::toString))))
                .put("feeds", IntStream.range(0, table.feeds().size()).mapToObj(j -> {
                    Feed feed = table.feeds().get(j);
                    Feed doubtful = doubtful(feed, lenient.feeds().get(j));
                    Json json = figures(new Json().put("name", feed.name()), feed)
                            .put("groups", feed.groups())
                            .put("matrix", feed.hasMatrixValues())
                            .put(
                                    "limits",
                                    limits.getOrDefault(feed.name(), List.of()).stream()
                                            .map(limit -> quantity(limit.amount(), limit.basis())
                                                    .put("side", limit.side())));
                    return doubtful.equals(Feed.builder(feed.name()).build())
                            ? json
                            : json.put("in-doubt", figures(new Json(), doubtful));
                }))
                .put("notes", table.sentences())
                .writeTo(out);
    }

    private static Json figures(Json json, Feed feed) {
        Json contents = new Json();
        for (Nutrient nutrient : feed.nutrients()) {
            Content content = feed.content(nutrient).orElseThrow();
            Json mean = quantity(content.mean(), content.basis());
            contents.put(
                    nutrient.name(),
                    content.standardDeviation().value() == 0
                            ? mean
                            : mean.put(
                                    "sd",
                                    content.standardDeviation()
                                            .in(content.mean().unit())));
        }
        return json.put("dry-matter", feed.dryMatter().map(Quantity::base))
                .put("price", feed.pricePerKg())
                .put("contents", contents);
    }

    private static Json quantity(Quantity quantity, Basis basis) {
        return new Json()
                .put("value", quantity.value())
                .put("unit", quantity.unit().symbol())
                .put("basis", basis);
    }
}
