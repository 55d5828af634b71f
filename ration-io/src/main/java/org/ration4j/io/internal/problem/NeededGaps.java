package org.ration4j.io.internal.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Term;
import org.ration4j.io.internal.table.Gap;
import org.ration4j.io.internal.table.Table;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RequirementModel;

/** What a table could not give is only a note, until a problem needs it. Then it is an error, even with {@code missing: zero}. */
final class NeededGaps {
    private NeededGaps() {}

    /** The messages of the gaps that these metrics, or the animal, run into. */
    static List<String> of(Table table, List<Metric> metrics, Optional<Animal> animal) {
        if (table.gaps().isEmpty()) {
            return List.of();
        }
        List<Metric> all = new ArrayList<>(metrics);
        animal.ifPresent(fed -> fed.model().dietEnergy(fed).ifPresent(diet -> {
            RequirementModel.Requirements needs =
                    fed.model().requirements(fed, diet.range().to());
            all.add(diet.ratio());
            needs.limits().forEach(limit -> all.add(limit.metric()));
            needs.goals().forEach(goal -> all.add(goal.metric()));
        }));
        Set<List<String>> lacking = new HashSet<>();
        all.stream()
                .flatMap(metric -> metric.measures().stream())
                .flatMap(measure -> measure.terms().stream())
                .distinct()
                .forEach(term -> table.feeds().stream()
                        .filter(term::counts)
                        .forEach(feed -> lacks(term, feed).ifPresent(subject -> {
                            lacking.add(List.of(subject, ""));
                            lacking.add(List.of(subject, feed.name()));
                        })));
        return messages(table, lacking);
    }

    /** The messages of the gaps in the standard deviations that a limit with a confidence rests on. */
    static List<String> ofSpread(Table table, Limit limit) {
        Set<List<String>> needed = new HashSet<>();
        limit.metric().measures().stream()
                .flatMap(measure -> measure.terms().stream())
                .forEach(term -> term.nutrient()
                        .ifPresent(nutrient -> Stream.concat(
                                        Stream.of(""),
                                        table.feeds().stream()
                                                .filter(term::counts)
                                                .map(Feed::name))
                                .forEach(feed -> needed.add(List.of(Gap.spreadOf(nutrient.name()), feed)))));
        return messages(table, needed);
    }

    private static List<String> messages(Table table, Set<List<String>> subjectsAndFeeds) {
        return table.gaps().stream()
                .filter(gap -> subjectsAndFeeds.contains(List.of(gap.subject(), gap.feed())))
                .map(Gap::message)
                .toList();
    }

    private static Optional<String> lacks(Term term, Feed feed) {
        Optional<Content> content = term.nutrient().flatMap(feed::content);
        if (term.nutrient().isPresent() && content.isEmpty()) {
            return term.nutrient().map(Nutrient::name);
        }
        if (term.kind() == Term.Kind.COST && feed.pricePerKg().isEmpty()) {
            return Optional.of(Gap.PRICE);
        }
        boolean needsDryMatter = term.kind() == Term.Kind.DRY_MATTER
                || content.filter(known -> known.basis() == Basis.DRY_MATTER).isPresent();
        return needsDryMatter && feed.dryMatter().isEmpty() ? Optional.of(Gap.DRY_MATTER) : Optional.empty();
    }
}
