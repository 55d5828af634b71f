package org.ration4j.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Words;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Place;

/**
 * A table, understood.
 *
 * @param feeds the feeds, with repeated names numbered
 * @param currency the currency that its prices name; may be empty
 * @param gaps what could not be used, and what was assumed
 * @param namesakes for each feed that was numbered, its name in the table
 * @param source where it comes from, and how its columns were read
 */
public record Table(
        List<Feed> feeds, String currency, List<Unusable> gaps, Map<String, String> namesakes, Source source) {
    /** The file, the sheets that were read, what each column was taken for, and what had to be assumed. */
    public record Source(String file, List<String> sheets, List<Reading> readings, List<Assumption> assumptions) {}

    /**
     * What a column was taken for.
     *
     * @param header its header as written
     * @param units what other rows add to the header
     * @param meaning in the words that {@code columns} takes; empty if it is left out
     * @param guess what it probably is, if the table does not settle that; else empty
     * @param sample some of its values
     */
    public record Reading(String header, String units, String meaning, String guess, List<String> sample) {}

    /** A reading that deserves the warning of this code if a problem needs its subject. For an ignored unit of a price, it is the feed's name. */
    public record Assumption(String subject, WarningCode code, String reading) {}

    /** Feeds that a problem file lists itself. */
    public static Table of(List<Feed> feeds) {
        return new Table(feeds, "", List.of(), Map.of(), new Source("", List.of(), List.of(), List.of()));
    }

    /** The same table with other feeds, currency and gaps. */
    public Table with(List<Feed> otherFeeds, String otherCurrency, List<Unusable> otherGaps) {
        return new Table(otherFeeds, otherCurrency, otherGaps, namesakes, source);
    }

    /** Without what was assumed of the prices of other feeds than these. */
    public Table usingPricesOf(Collection<String> names) {
        if (source.assumptions.isEmpty()) {
            return this;
        }
        Set<String> used = names.stream().map(Table::key).collect(Collectors.toSet());
        List<Assumption> kept = source.assumptions.stream()
                .filter(each -> each.code != WarningCode.PRICE_UNIT_IGNORED || used.contains(key(each.reading)))
                .toList();
        return new Table(
                feeds, currency, gaps, namesakes, new Source(source.file, source.sheets, source.readings, kept));
    }

    /** The sentences of all gaps, summed up. */
    public List<String> notes() {
        return Messages.of(Note.summed(gaps.stream().map(Unusable::note).toList()));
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
        List<Unusable> all = new ArrayList<>(gaps.stream()
                .filter(gap -> !gap.subject().equals(Unusable.PRICE))
                .toList());
        prices.gaps.forEach(gap -> all.add(new Unusable(
                gap.subject(), gap.feeds().stream().map(prices::nameInTable).collect(Collectors.toSet()), gap.note())));
        Map<String, Map<Double, Feed>> offers = new LinkedHashMap<>();
        for (Feed offer : prices.feeds) {
            offer.pricePerKg()
                    .ifPresent(price -> offers.computeIfAbsent(
                                    key(prices.nameInTable(offer.name())), unused -> new LinkedHashMap<>())
                            .putIfAbsent(price, offer));
        }
        List<Feed> priced = new ArrayList<>();
        for (Feed feed : feeds) {
            Collection<Feed> offered =
                    offers.getOrDefault(key(feed.name()), Map.of()).values();
            boolean ambiguous =
                    offered.size() > 1 || (offered.isEmpty() && offers.containsKey(key(nameInTable(feed.name()))));
            if (ambiguous) {
                all.add(new Unusable(
                        Unusable.PRICE,
                        Set.of(feed.name()),
                        Note.of("price-twice", Place.of(prices.source.file), feed.name())));
            }
            priced.add(offered.size() == 1 ? pricedAs(feed, offered.iterator().next()) : unpriced(feed));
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
            all.add(Unusable.of(
                    Unusable.TABLE,
                    Note.of("price-strangers", Place.of(prices.source.file), "", Words.shortList(strangers))));
        }
        return new Table(
                List.copyOf(priced),
                prices.currency,
                List.copyOf(all),
                namesakes,
                new Source(
                        source.file,
                        source.sheets,
                        source.readings,
                        Stream.concat(
                                        source.assumptions.stream()
                                                .filter(each -> !each.subject.equals(Unusable.PRICE)),
                                        prices.source.assumptions.stream()
                                                .filter(each -> each.subject.equals(Unusable.PRICE)))
                                .toList()));
    }

    private static Feed pricedAs(Feed feed, Feed offer) {
        Feed priced = feed.withPrice(offer.pricePerKg().orElseThrow());
        return offer.quotedPer()
                .map(mass -> priced.toBuilder(feed.name()).quotedPer(mass).build())
                .orElse(priced);
    }

    private static Feed unpriced(Feed feed) {
        if (feed.pricePerKg().isEmpty()) {
            return feed;
        }
        Feed.Builder copy = Feed.builder(feed.name());
        feed.dryMatter().ifPresent(copy::dryMatter);
        feed.groups().forEach(copy::group);
        feed.id().ifPresent(copy::id);
        if (feed.hasMatrixValues()) {
            copy.matrixValues();
        }
        feed.nutrients()
                .forEach(nutrient ->
                        copy.content(nutrient, feed.content(nutrient).orElseThrow()));
        return copy.build();
    }
}
