package org.ration4j.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ration4j.feed.Feed;
import org.ration4j.internal.Words;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** Finds a purchase price in the wrong unit, and a part of a premix that misses its stock by its spelling. */
final class StockPlausibility {
    /** Nobody buys in at so many times the price of the stock. */
    private static final double FAR_DEARER = 20;

    private StockPlausibility() {}

    static List<Warning> warnings(Plan plan) {
        List<Feed> feeds = plan.periods().stream()
                .filter(unused -> !plan.stocks().isEmpty())
                .flatMap(period -> period.problem().feeds().stream())
                .distinct()
                .toList();
        Set<String> known = feeds.stream().map(Feed::name).collect(Collectors.toSet());
        List<Warning> warnings = new ArrayList<>();
        for (Stock stock : plan.stocks()) {
            purchase(stock, feeds).ifPresent(warnings::add);
            feeds.forEach(premix -> premix.madeOf().keySet().stream()
                    .filter(part -> !known.contains(part) && isMisspelt(part, stock.feed()))
                    .forEach(part -> warnings.add(WarningCode.SIMILAR_FEEDS.of(
                            List.of(part, stock.feed()), List.of(premix.name()), List.of()))));
        }
        return warnings;
    }

    private static boolean isMisspelt(String part, String stock) {
        return !part.equals(stock) && Words.distance(part, stock) <= (stock.length() < 5 ? 0 : 1);
    }

    /** A bare purchase price is per kg, however the feed's own is quoted. */
    private static Optional<Warning> purchase(Stock stock, List<Feed> feeds) {
        double price = stock.purchasePrice().orElse(0);
        return feeds.stream()
                .filter(feed -> feed.name().equals(stock.feed()))
                .map(feed -> feed.pricePerKg().orElse(0))
                .findFirst()
                .filter(own -> own > 0 && price >= FAR_DEARER * own)
                .map(own -> WarningCode.PRICE_OFF_SCALE.of(
                        List.of(),
                        List.of(stock.feed()),
                        List.of(Quantity.of(price, Unit.ONE), Quantity.of(own, Unit.ONE))));
    }
}
