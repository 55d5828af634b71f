package org.ration4j.internal.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.warning.Warning;

/** Finds what no feed can hold, and prices that are out of line. One judge serves Java callers, files and tables. */
public final class FeedJudge {
    private static final Pattern ENZYME = Pattern.compile(
            "(?iu)phytas|f[iy]ta[sz]|фитаз|酶|[xk]s?[iy]lana[sz]|glu[ck]anas|mannanas|proteas|enz[iy]m|ферментн");

    private FeedJudge() {}

    /** The warnings on contents. Each names the nutrients first that cannot be as they are given. */
    public static List<Warning> contents(List<Feed> feeds) {
        List<Warning> warnings = new ArrayList<>();
        List<Feed> others = new ArrayList<>();
        for (Feed feed : feeds) {
            List<String> beyond = ENZYME.matcher(feed.name()).find() ? beyondAnySubstance(feed) : List.of();
            if (beyond.isEmpty()) {
                others.add(feed);
            } else {
                warnings.add(new Warning("matrix-values", beyond, List.of(feed.name()), List.of()));
            }
        }
        Analyses analyses = new Analyses(others);
        ContentJudge single = new ContentJudge(analyses);
        warnings.addAll(single.warnings());
        warnings.addAll(new CompositionJudge(analyses, single::believed).warnings());
        return warnings;
    }

    private static List<String> beyondAnySubstance(Feed enzyme) {
        return new ContentJudge(new Analyses(List.of(enzyme)))
                .warnings().stream()
                        .filter(warning -> warning.code().startsWith("more-"))
                        .map(warning -> warning.names().get(0))
                        .toList();
    }

    /** The warnings on contents, prices and names. */
    public static List<Warning> all(Analyses analyses) {
        return Stream.of(
                        contents(analyses.feeds()),
                        new PriceJudge(analyses).warnings(),
                        similarNames(analyses.nutrients()),
                        similarGroups(analyses.feeds()))
                .flatMap(List::stream)
                .toList();
    }

    /** A limit on "protein" does not hold the feeds of "Protein". */
    private static List<Warning> similarGroups(List<Feed> feeds) {
        return similar("similar-groups", feeds.stream().flatMap(feed -> feed.groups().stream()), group -> group);
    }

    /** Names that differ only in case are one nutrient, but for symbols such as Mg and MG, where the dimension differs, and where one feed has both. */
    private static List<Warning> similarNames(List<Nutrient> nutrients) {
        return similar(
                "similar-names",
                nutrients.stream()
                        .map(nutrient -> nutrient.alias()
                                .filter(alias -> nutrient.name().startsWith(alias + " ("))
                                .orElse(nutrient.name())),
                UsualNutrient::identity);
    }

    /** One warning for each word that means the same as an earlier one, whatever its case. */
    private static List<Warning> similar(String code, Stream<String> words, UnaryOperator<String> meaning) {
        Map<String, String> seen = new HashMap<>();
        List<Warning> warnings = new ArrayList<>();
        for (String word : words.distinct().toList()) {
            String earlier = seen.putIfAbsent(meaning.apply(word).toLowerCase(Locale.ROOT), word);
            if (earlier != null) {
                warnings.add(new Warning(code, Stream.of(earlier, word).sorted().toList(), List.of(), List.of()));
            }
        }
        return warnings;
    }
}
