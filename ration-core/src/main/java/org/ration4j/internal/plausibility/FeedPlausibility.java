package org.ration4j.internal.plausibility;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.UsualNutrient.Family;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.warning.Warning;

/** Finds what no feed can hold, and prices that are out of line. One judge serves Java callers, files and tables. */
public final class FeedPlausibility {
    /** An enzyme costs at least so many times what the middle feed does. */
    private static final double ENZYME_PRICE = 10;

    /** A share above this is not even a figure in g/kg under a header in per cent. */
    private static final double BEYOND_A_SLIP = 10;

    private FeedPlausibility() {}

    /** The warnings on contents. Each names the nutrients first that cannot be as they are given. */
    public static List<Warning> contents(List<Feed> feeds) {
        Analyses analyses = new Analyses(feeds);
        ContentPlausibility single = new ContentPlausibility(analyses);
        List<Warning> warnings = enzymes(analyses, single.warnings());
        if (!warnings.isEmpty()) {
            Set<String> enzymes =
                    warnings.stream().map(warning -> warning.feeds().get(0)).collect(toSet());
            analyses = new Analyses(feeds.stream()
                    .filter(feed -> !enzymes.contains(feed.name()))
                    .toList());
            single = new ContentPlausibility(analyses);
        }
        warnings.addAll(single.warnings());
        warnings.addAll(new CompositionPlausibility(analyses, single::believed).warnings());
        return warnings;
    }

    /** Feeds that hold more than any substance can of nutrients that are in order in most other feeds. */
    private static List<Warning> enzymes(Analyses analyses, List<Warning> found) {
        Map<String, List<String>> beyond = new HashMap<>();
        found.stream()
                .filter(warning -> WarningCode.IMPOSSIBLE_CONTENT.test(warning)
                        && 2 * warning.feeds().size() <= analyses.feeds().size())
                .forEach(warning -> warning.feeds()
                        .forEach(feed -> beyond.computeIfAbsent(feed, unused -> new ArrayList<>())
                                .add(warning.names().get(0))));
        List<Warning> warnings = new ArrayList<>();
        for (Feed feed : analyses.feeds()) {
            List<String> nutrients = beyond.getOrDefault(feed.name(), List.of());
            if (!nutrients.isEmpty() && isEnzyme(feed, nutrients, analyses)) {
                warnings.add(WarningCode.MATRIX_VALUES.of(nutrients, List.of(feed.name()), List.of()));
            }
        }
        return warnings;
    }

    /** It is very dear, or no slip of a unit explains its major minerals and amino acids. It frees no trace elements. */
    private static boolean isEnzyme(Feed feed, List<String> impossible, Analyses analyses) {
        List<Nutrient> freed = feed.nutrients().stream()
                .filter(nutrient -> impossible.contains(nutrient.name()) && !Analyses.is(nutrient, Family.TRACE))
                .toList();
        double dearness = feed.pricePerKg().orElse(Double.NaN) / analyses.middlePrice();
        if (dearness >= ENZYME_PRICE && Double.isFinite(dearness)) {
            return !freed.isEmpty();
        }
        return !(dearness < 1)
                && freed.size() > 1
                && freed.stream()
                        .filter(nutrient ->
                                Analyses.is(nutrient, Family.MINERAL) || Analyses.is(nutrient, Family.AMINO))
                        .anyMatch(nutrient ->
                                feed.content(nutrient).orElseThrow().mean().base() > BEYOND_A_SLIP);
    }

    /** The warnings on contents, prices and names. */
    public static List<Warning> all(Analyses analyses) {
        return Stream.of(
                        contents(analyses.feeds()),
                        water(analyses),
                        new PricePlausibility(analyses).warnings(),
                        similarNames(analyses.nutrients()),
                        similarGroups(analyses.feeds()))
                .flatMap(List::stream)
                .toList();
    }

    /** Water that is given a trace of dry matter has its minerals per litre, and not in that trace. */
    private static List<Warning> water(Analyses analyses) {
        return analyses.each(analyses::holdsOnlyTraces)
                .mapToObj(analyses.feeds()::get)
                .filter(feed -> feed.nutrients().stream()
                        .flatMap(nutrient -> feed.content(nutrient).stream())
                        .anyMatch(content -> content.basis() == Basis.DRY_MATTER
                                && content.mean().value() != 0))
                .flatMap(feed -> feed
                        .dryMatter()
                        .filter(share -> share.base() > 0 && share.base() <= 0.01)
                        .map(share ->
                                WarningCode.WATER_IN_DRY_MATTER.of(List.of(), List.of(feed.name()), List.of(share)))
                        .stream())
                .toList();
    }

    /** A limit on "protein" does not hold the feeds of "Protein". */
    private static List<Warning> similarGroups(List<Feed> feeds) {
        return similar(
                WarningCode.SIMILAR_GROUPS, feeds.stream().flatMap(feed -> feed.groups().stream()), group -> group);
    }

    /** Names that differ only in case are one nutrient, but for symbols such as Mg and MG, where the dimension differs, and where one feed has both. */
    private static List<Warning> similarNames(List<Nutrient> nutrients) {
        return similar(
                WarningCode.SIMILAR_NAMES,
                nutrients.stream()
                        .map(nutrient -> nutrient.alias()
                                .filter(alias -> nutrient.name().startsWith(alias + " ("))
                                .orElse(nutrient.name())),
                UsualNutrient::identity);
    }

    /** One warning for each word that means the same as an earlier one, whatever its case. */
    private static List<Warning> similar(WarningCode code, Stream<String> words, UnaryOperator<String> meaning) {
        Map<String, String> seen = new HashMap<>();
        List<Warning> warnings = new ArrayList<>();
        for (String word : words.distinct().toList()) {
            String earlier = seen.putIfAbsent(meaning.apply(word).toLowerCase(Locale.ROOT), word);
            if (earlier != null) {
                warnings.add(code.of(Stream.of(earlier, word).sorted().toList(), List.of(), List.of()));
            }
        }
        return warnings;
    }
}
