package org.ration4j.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Kinship;
import org.ration4j.internal.UsualNutrient;
import org.ration4j.internal.plausibility.Analyses;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.warning.Warning;

/** Says what a problem assumes when it counts missing contents as zero, and finds the slips that this would hide. */
final class ZeroPlausibility {
    private final Analyses analyses;
    private final Set<Nutrient> modelled;
    private final boolean hasOrdinaryFeeds;

    /** For each nutrient that the problem needs, the first limit or goal that does, and the feeds that lack it. */
    private final Map<Nutrient, String> users = new LinkedHashMap<>();

    private final Map<Nutrient, BitSet> lacking = new LinkedHashMap<>();

    ZeroPlausibility(RationProblem given, Analyses analyses) {
        this.analyses = analyses;
        this.modelled = given.matrix().modelledFor(given.feeds()).keySet();
        this.hasOrdinaryFeeds = analyses.each(analyses::isOrdinary).findAny().isPresent();
        RationProblem problem = given.withAnyRequirements();
        problem.limits().forEach(limit -> need(limit.name(), limit.metric()));
        problem.goals().forEach(goal -> need(goal.name(), goal.metric()));
        problem.preferences().forEach(preference -> need(preference.name(), preference.measure()));
        need(problem.objective().name(), problem.objective());
    }

    private void need(String user, Metric metric) {
        metric.measures().stream()
                .flatMap(measure -> measure.terms().stream())
                .forEach(term -> term.nutrient()
                        .filter(nutrient -> !modelled.contains(nutrient))
                        .ifPresent(nutrient -> {
                            users.putIfAbsent(nutrient, user);
                            analyses.each(j -> term.counts(analyses.feeds().get(j)) && !has(j, nutrient))
                                    .forEach(j -> lacking.computeIfAbsent(nutrient, unused -> new BitSet())
                                            .set(j));
                        }));
    }

    private boolean has(int feed, Nutrient nutrient) {
        return analyses.feeds().get(feed).content(nutrient).isPresent();
    }

    private boolean isAbsent(Nutrient nutrient) {
        return analyses.each(j -> has(j, nutrient)).findAny().isEmpty();
    }

    /** Nutrients that no feed has, and contents that look like a misspelling of a missing one. */
    List<Warning> slips() {
        List<Nutrient> unused = analyses.nutrients().stream()
                .filter(nutrient -> !users.containsKey(nutrient))
                .toList();
        List<Warning> warnings = new ArrayList<>();
        lacking.forEach((needed, feeds) -> {
            if (isAbsent(needed)) {
                warnings.add(absent(needed, unused.isEmpty() ? analyses.nutrients() : unused));
                return;
            }
            for (Nutrient other : unused) {
                int[] instead = looksLike(other, needed)
                        ? feeds.stream().filter(j -> has(j, other)).toArray()
                        : new int[0];
                if (instead.length > 0) {
                    warnings.add(WarningCode.MISSPELT_CONTENT.of(
                            List.of(other.name(), needed.name()), analyses.names(instead), List.of()));
                }
            }
        });
        return warnings;
    }

    private Warning absent(Nutrient needed, List<Nutrient> candidates) {
        List<String> names = candidates.stream().map(Nutrient::name).toList();
        Optional<String> nearest = Kinship.nearest(needed.name(), names);
        return WarningCode.ABSENT_NUTRIENT.of(
                Stream.concat(Stream.of(requireNonNull(users.get(needed)), needed.name()), nearest.stream())
                        .toList(),
                List.of(),
                List.of());
    }

    /** Cu is no misspelling of Ca, nor is a name that some feed has beside the needed one. */
    private boolean looksLike(Nutrient other, Nutrient needed) {
        boolean bothUsual = UsualNutrient.named(other.name()).isPresent()
                && UsualNutrient.named(needed.name()).isPresent();
        return !bothUsual
                && Kinship.isSpeltLike(other.name(), needed.name())
                && analyses.each(j -> has(j, other) && has(j, needed)).findAny().isEmpty();
    }

    /** A zero in an ordinary feed is told nutrient by nutrient. Those in oils, salts and additives are summed up. */
    List<Warning> zeros() {
        List<Warning> warnings = new ArrayList<>();
        Set<String> nutrients = new LinkedHashSet<>();
        BitSet supplements = new BitSet();
        lacking.forEach((nutrient, feeds) -> {
            if (isAbsent(nutrient)) {
                return;
            }
            IntPredicate ordinary = j -> !hasOrdinaryFeeds || analyses.isOrdinary(j);
            int[] told = feeds.stream().filter(ordinary).toArray();
            if (told.length > 0) {
                warnings.add(WarningCode.ZEROS_ASSUMED.of(List.of(nutrient.name()), analyses.names(told), List.of()));
            }
            feeds.stream().filter(ordinary.negate()).forEach(j -> {
                supplements.set(j);
                nutrients.add(nutrient.name());
            });
        });
        if (!supplements.isEmpty()) {
            warnings.add(WarningCode.ZEROS_IN_SUPPLEMENTS.of(
                    List.copyOf(nutrients), analyses.names(supplements.stream().toArray()), List.of()));
        }
        return warnings;
    }
}
