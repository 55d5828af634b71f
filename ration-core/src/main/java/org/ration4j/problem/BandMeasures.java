package org.ration4j.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Require;
import org.ration4j.internal.practice.BandTable.Row;
import org.ration4j.internal.practice.Kinds;
import org.ration4j.quantity.Unit;

/** Turns the words of a table of practice into measures of one problem's feeds. */
record BandMeasures(Animal animal, Husbandry husbandry, List<Feed> feeds, Kinds kinds) {
    private static final Pattern DIFFERENCE = Pattern.compile("(.+) - (?:([\\d.]+) )?(.+)");

    private static final Map<String, Measure> WHOLES = Map.of("DM", Measure.dryMatter(), "as fed", Measure.asFed());

    /** In a feed of these kinds a blank is none. */
    private static final List<String> PURE = List.of("mineral", "salt", "trace salt", "urea", "water");

    /** That of a row's figures. */
    static Unit unit(Husbandry husbandry, Row row) {
        Measure own = husbandry.measures().get(row.of());
        return own == null || own.unit().convertsTo(Unit.KILOGRAM)
                ? Unit.PERCENT
                : own.unit().per(Unit.KILOGRAM);
    }

    /** Empty if no feed is of its kind, or a content is not known. */
    Optional<Measure> measure(String words) {
        Matcher parts = DIFFERENCE.matcher(words);
        if (parts.matches()) {
            double factor = parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2));
            Optional<Measure> less = measure(parts.group(3));
            return less.isEmpty() && kinds.knows(parts.group(3))
                    ? measure(parts.group(1))
                    : measure(parts.group(1)).flatMap(first -> less.map(second -> first.plus(second.times(-factor))));
        }
        if (words.equals("DM")) {
            return Optional.of(Measure.dryMatter());
        }
        if (kinds.knows(words)) {
            return massOf(kinds.feeds(words));
        }
        if (husbandry.measures().containsKey(words)) {
            return Optional.of(husbandry.measures().get(words));
        }
        return Character.isUpperCase(words.charAt(0)) ? content(Nutrient.of(words, Unit.GRAM)) : Optional.empty();
    }

    Optional<Measure> massOf(List<Feed> some) {
        return sum(some, kinds.mass()::fromFeed);
    }

    private static Optional<Measure> sum(List<Feed> some, Function<String, Measure> part) {
        return some.stream()
                .map(Feed::name)
                .map(part)
                .reduce((sum, next) -> sum.plus(next).named("some feeds"));
    }

    private Optional<Measure> content(Nutrient nutrient) {
        List<Feed> known = feeds.stream()
                .filter(feed -> feed.content(nutrient).isPresent())
                .toList();
        if (known.size() == feeds.size()) {
            return Optional.of(Measure.total(nutrient));
        }
        boolean complete = feeds.stream()
                .allMatch(feed -> feed.content(nutrient).isPresent()
                        || husbandry.needed().contains(nutrient)
                        || PURE.stream().anyMatch(kind -> kinds.feeds(kind).contains(feed)));
        return complete ? sum(known, Measure.total(nutrient)::fromFeed) : Optional.empty();
    }

    /** A measure as a share of what a row takes it per; empty if the animal has no such mass. */
    Optional<Metric> per(Measure measure, Row row) {
        if (WHOLES.containsKey(row.per())) {
            return Optional.of(measure.per(WHOLES.get(row.per())));
        }
        return Optional.ofNullable(husbandry.masses().get(row.per()))
                .or(() -> Optional.of(animal.weight().base())
                        .filter(unused -> row.per().equals("weight")))
                .map(mass -> measure.times(animal.weight().base() / mass)
                        .named(measure.name())
                        .perLiveWeight());
    }

    /** Refuses a row of the model's table with a word that nothing knows, as its band would silently be left out. */
    void check(Row row) {
        Matcher parts = DIFFERENCE.matcher(row.of());
        for (String word : parts.matches() ? List.of(parts.group(1), parts.group(3)) : List.of(row.of())) {
            if (!kinds.knows(word) && !husbandry.measures().containsKey(word) && !word.matches("\\p{Lu}.*")) {
                throw Require.bad(
                        "The band '%s' is of '%s'; name a kind of feed, a measure of the model's, or a nutrient with a capital",
                        row.band(), word);
            }
        }
        if (!WHOLES.containsKey(row.per())
                && !row.per().equals("weight")
                && !husbandry.masses().containsKey(row.per())) {
            throw Require.bad(
                    "The band '%s' is per '%s'; write DM, as fed, weight, or a mass of the model's",
                    row.band(), row.per());
        }
    }
}
