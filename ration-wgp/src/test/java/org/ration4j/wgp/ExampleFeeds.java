package org.ration4j.wgp;

import static org.ration4j.quantity.Quantity.percent;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The feeds of the examples' tables, with their energy and what is given in per cent of dry matter or protein. */
final class ExampleFeeds {
    private static final Pattern CONTENT = Pattern.compile("(\\w+) \\((%|Mcal/kg) (DM|CP)\\)");

    /** Starts a feed from the first cells and the last of its row. */
    interface Start {
        Feed.Builder feed(String name, String group, double price);
    }

    private ExampleFeeds() {}

    static List<Feed> of(String example, Start start) {
        try {
            List<List<String>> rows =
                    Files.readAllLines(Path.of("../ration-examples/problems", example, "feeds.csv")).stream()
                            .map(line -> List.of(line.split(",", -1)))
                            .toList();
            return rows.stream()
                    .skip(1)
                    .map(row -> feed(rows.get(0), row, start))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Feed feed(List<String> headers, List<String> row, Start start) {
        Feed.Builder feed = start.feed(row.get(0), row.get(1), Double.parseDouble(row.get(row.size() - 1)))
                .dryMatter(percent(Double.parseDouble(row.get(headers.indexOf("DM (%)")))));
        double protein = Double.parseDouble(row.get(headers.indexOf("CP (% DM)"))) / 100;
        for (int c = 0; c < headers.size(); c++) {
            Matcher header = CONTENT.matcher(headers.get(c));
            if (header.matches()) {
                double value = Double.parseDouble(row.get(c)) * (header.group(3).equals("CP") ? protein : 1);
                if (header.group(2).equals("%")) {
                    feed.inDryMatter(Nutrient.of(header.group(1), Unit.GRAM), percent(value));
                } else {
                    feed.inDryMatter(
                            Nutrient.of(header.group(1), Unit.MEGACALORIE).signed(), Quantity.megacalories(value));
                }
            }
        }
        return feed.build();
    }
}
