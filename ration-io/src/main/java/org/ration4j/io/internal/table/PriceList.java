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
import org.ration4j.internal.Words;
import org.ration4j.io.internal.source.Fault;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.source.Place;
import org.ration4j.io.internal.table.values.Inclusion;
import org.ration4j.io.internal.words.Header;

/** Gives feeds the prices of another table, in place of their own. Names match in any case. */
public final class PriceList {
    private PriceList() {}

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    }

    /** The feeds with those prices, and the notes on those prices. */
    public static Table priced(Table table, Table prices) {
        Place place = Place.of(prices.source().file());
        List<Note> notes = new ArrayList<>(table.notes().stream()
                .filter(note -> !note.subject().equals(Header.PRICE))
                .toList());
        prices.notes().stream()
                .filter(note -> note.subject().equals(Header.PRICE)
                        || note.subject().equals(Header.LIMITS)
                        || note.code() == NoteCode.PRICE_PER_KG
                        || note.code() == NoteCode.PRICES_FROM)
                .forEach(note -> notes.add(note.on(
                        note.subject(),
                        note.feeds().stream().map(prices::nameInTable).toList())));
        Map<String, Map<Double, Feed>> offers = new LinkedHashMap<>();
        for (Feed offer : prices.feeds()) {
            offer.pricePerKg()
                    .ifPresent(price -> offers.computeIfAbsent(
                                    key(prices.nameInTable(offer.name())), unused -> new LinkedHashMap<>())
                            .putIfAbsent(price, offer));
        }
        List<Feed> priced = new ArrayList<>();
        for (Feed feed : table.feeds()) {
            Collection<Feed> offered =
                    offers.getOrDefault(key(feed.name()), Map.of()).values();
            if (offered.size() > 1 || (offered.isEmpty() && offers.containsKey(key(table.nameInTable(feed.name()))))) {
                notes.add(Note.of(NoteCode.PRICE_TWICE, place, feed.name()).on(Header.PRICE, Set.of(feed.name())));
            }
            priced.add(offered.size() == 1 ? pricedAs(feed, offered.iterator().next()) : unpriced(feed));
        }
        List<String> strangers = strangers(table, prices);
        if (!strangers.isEmpty()) {
            notes.add(Note.of(NoteCode.PRICE_STRANGERS, place, "", Words.shortList(strangers)));
        }
        return new Table(
                List.copyOf(priced), inclusions(table, prices), prices.currency(), List.copyOf(notes), table.source());
    }

    /** A list of prices may limit the feeds too. */
    private static List<Inclusion> inclusions(Table table, Table prices) {
        Map<String, String> names = table.feeds().stream()
                .map(Feed::name)
                .collect(Collectors.toMap(PriceList::key, name -> name, (a, b) -> a));
        return Stream.concat(
                        table.inclusions().stream(),
                        prices.inclusions().stream()
                                .flatMap(each -> Stream.ofNullable(names.get(key(each.feed())))
                                        .map(name -> new Inclusion(name, each.side(), each.amount(), each.basis()))))
                .toList();
    }

    private static List<String> strangers(Table table, Table prices) {
        Set<String> known = table.feeds().stream()
                .flatMap(feed -> Stream.of(feed.name(), table.nameInTable(feed.name())))
                .map(PriceList::key)
                .collect(Collectors.toSet());
        return prices.feeds().stream()
                .map(offer -> prices.nameInTable(offer.name()))
                .filter(name -> !known.contains(key(name)))
                .map(Fault::quote)
                .distinct()
                .toList();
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
        copy.waste(feed.waste());
        if (feed.hasMatrixValues()) {
            copy.matrixValues();
        }
        feed.nutrients()
                .forEach(nutrient ->
                        copy.content(nutrient, feed.content(nutrient).orElseThrow()));
        return copy.build();
    }
}
