package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Fault;

/**
 * A table, understood.
 *
 * @param feeds the feeds, with repeated names numbered
 * @param currency the currency that its prices name; may be empty
 * @param gaps what could not be used, and what was assumed
 * @param namesakes for each feed that was numbered, its name in the table
 */
public record Table(List<Feed> feeds, String currency, List<Gap> gaps, Map<String, String> namesakes) {
    /** The messages of all gaps. */
    public List<String> notes() {
        return gaps.stream().map(Gap::message).distinct().toList();
    }

    /** The nutrients of any feed. */
    public List<Nutrient> nutrients() {
        return feeds.stream()
                .flatMap(feed -> feed.nutrients().stream())
                .distinct()
                .toList();
    }

    private String nameInTable(String feed) {
        return namesakes.getOrDefault(feed, feed);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    }

    /** These feeds with the prices of another table in place of their own. Names match in any case. */
    public Table pricedBy(Table prices) {
        List<Gap> all = new ArrayList<>(
                gaps.stream().filter(gap -> !gap.subject().equals(Gap.PRICE)).toList());
        prices.gaps.forEach(gap -> all.add(new Gap(gap.subject(), prices.nameInTable(gap.feed()), gap.message())));
        Map<String, Set<Double>> offers = new LinkedHashMap<>();
        for (Feed offer : prices.feeds) {
            offer.pricePerKg()
                    .ifPresent(price -> offers.computeIfAbsent(
                                    key(prices.nameInTable(offer.name())), unused -> new LinkedHashSet<>())
                            .add(price));
        }
        List<Feed> priced = new ArrayList<>();
        for (Feed feed : feeds) {
            Set<Double> offered = offers.getOrDefault(key(feed.name()), Set.of());
            boolean ambiguous =
                    offered.size() > 1 || (offered.isEmpty() && offers.containsKey(key(nameInTable(feed.name()))));
            if (ambiguous) {
                all.add(
                        new Gap(
                                Gap.PRICE,
                                feed.name(),
                                "The price of '" + feed
                                        + "' is not clear, as its name stands twice in a table; give it one row, under this very name."));
            }
            priced.add(offered.size() == 1 ? feed.withPrice(offered.iterator().next()) : unpriced(feed));
        }
        Set<String> known = feeds.stream()
                .flatMap(feed -> Stream.of(feed.name(), nameInTable(feed.name())))
                .map(Table::key)
                .collect(Collectors.toSet());
        List<String> strangers = prices.feeds.stream()
                .map(offer -> prices.nameInTable(offer.name()))
                .filter(name -> !known.contains(key(name)))
                .map(Fault::quote)
                .distinct()
                .toList();
        if (!strangers.isEmpty()) {
            all.add(new Gap(
                    "",
                    "",
                    "There are prices for " + Words.shortList(strangers)
                            + ", which the table of feeds does not have."));
        }
        return new Table(List.copyOf(priced), prices.currency, List.copyOf(all), namesakes);
    }

    private static Feed unpriced(Feed feed) {
        if (feed.pricePerKg().isEmpty()) {
            return feed;
        }
        Feed.Builder copy = Feed.builder(feed.name());
        feed.dryMatter().ifPresent(copy::dryMatter);
        feed.groups().forEach(copy::group);
        feed.nutrients()
                .forEach(nutrient ->
                        copy.content(nutrient, feed.content(nutrient).orElseThrow()));
        return copy.build();
    }
}
