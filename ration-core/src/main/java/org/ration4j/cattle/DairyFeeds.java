package org.ration4j.cattle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.Require;
import org.ration4j.internal.Words;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** A problem's feeds as NASEM 2021 sees them. */
final class DairyFeeds {

    private final List<DairyFeed> feeds;
    private final List<Composition> compositions;
    private final DairyCow cow;
    private final boolean missingIsZero;

    DairyFeeds(List<Feed> given, DairyCow cow, boolean missingIsZero) {
        this.cow = cow;
        this.missingIsZero = missingIsZero;
        this.feeds = given.stream().map(feed -> new DairyFeed(feed, cow)).toList();
        this.compositions = feeds.stream().map(feed -> feed.composition).toList();
        if (feeds.stream().filter(this::isIncomplete).count()
                > cow.mostIncomplete().base() * feeds.size()) {
            refuseIncomplete(feeds.stream());
        }
    }

    private boolean isIncomplete(DairyFeed feed) {
        return !missingIsZero && !feed.isMineral && !feed.lacking.isEmpty();
    }

    private void refuseIncomplete(Stream<DairyFeed> some) {
        Map<String, List<String>> lacking = new LinkedHashMap<>();
        some.filter(this::isIncomplete)
                .forEach(feed -> feed.lacking.forEach(name -> lacking.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(feed.feed.name())));
        if (!lacking.isEmpty()) {
            throw new BadInput(
                    "NASEM 2021 needs "
                            + Words.list(lacking.entrySet().stream()
                                    .map(each ->
                                            "the " + each.getKey() + " content of " + Words.shortList(each.getValue()))
                                    .toList())
                            + "; give it (0 if there is none), or let missing contents count as zero",
                    lacking.keySet());
        }
    }

    static void requireForage(List<Feed> feeds) {
        if (feeds.stream().noneMatch(DairyFeed::isForage)) {
            throw Require.bad(
                    "NASEM 2021 has to know the forages, and no feed is in the group 'forage' or 'pasture'; put the hays and silages in the first");
        }
    }

    /** Refuses a ration that uses a feed whose analysis is incomplete. */
    Composition checkedRation(double[] kilograms) {
        refuseIncomplete(IntStream.range(0, kilograms.length)
                .filter(j -> kilograms[j] > 0)
                .mapToObj(feeds::get));
        return ration(kilograms);
    }

    Composition ration(double[] kilograms) {
        return Composition.of(compositions, j -> kilograms[j] * feeds.get(j).dryShare);
    }

    /** In base units per kg as fed of each feed, from a function that gives this unit per kg of dry matter. */
    double[] asFed(Unit unit, ToDoubleFunction<Composition> content) {
        double base = Quantity.of(1, unit).base();
        double[] contents = new double[feeds.size()];
        for (int j = 0; j < contents.length; j++) {
            contents[j] = base * feeds.get(j).dryShare * content.applyAsDouble(compositions.get(j));
        }
        return contents;
    }

    private boolean isOutOfReach(DairyFeed feed) {
        return !cow.isGrazing() && feed.composition.get(Fraction.PASTURE) > 0;
    }

    /** 1 for each feed that may not be used. */
    double[] leftOut() {
        return feeds.stream()
                .mapToDouble(feed -> isIncomplete(feed) || isOutOfReach(feed) ? 1 : 0)
                .toArray();
    }

    /** The equations are of dry matter, and so know nothing of what is dissolved in a ration's water. */
    Optional<Warning> ofWater(double[] kilograms) {
        List<String> water = IntStream.range(0, kilograms.length)
                .filter(j -> kilograms[j] > 0 && feeds.get(j).dryShare == 0)
                .mapToObj(j -> feeds.get(j).feed)
                .filter(feed -> feed.nutrients().stream()
                        .anyMatch(nutrient ->
                                feed.content(nutrient).orElseThrow().mean().value() != 0))
                .map(Feed::name)
                .toList();
        return water.isEmpty()
                ? Optional.empty()
                : Optional.of(WarningCode.WATER_NOT_COUNTED.of(List.of(), water, List.of()));
    }

    /** The feeds that are left out for want of a content. */
    Optional<Warning> incomplete() {
        return Optional.of(note(WarningCode.DAIRY_INCOMPLETE, this::isIncomplete, feed -> feed.lacking))
                .filter(warning -> !warning.feeds().isEmpty());
    }

    List<Warning> assumptions() {
        return Stream.of(
                        note(WarningCode.DAIRY_ASSUMED, feed -> !feed.assumed.isEmpty(), feed -> feed.assumed),
                        note(
                                WarningCode.DAIRY_ZEROS,
                                feed -> !feed.lacking.isEmpty() && !isIncomplete(feed),
                                feed -> feed.lacking),
                        note(WarningCode.PASTURE_LEFT_OUT, this::isOutOfReach, feed -> Set.of()))
                .filter(note -> !note.feeds().isEmpty())
                .toList();
    }

    private Warning note(WarningCode code, Predicate<DairyFeed> concerns, Function<DairyFeed, Set<String>> names) {
        List<DairyFeed> concerned = feeds.stream().filter(concerns).toList();
        return code.of(
                concerned.stream()
                        .flatMap(feed -> names.apply(feed).stream())
                        .distinct()
                        .toList(),
                concerned.stream().map(feed -> feed.feed.name()).toList(),
                List.of());
    }
}
