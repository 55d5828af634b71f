package org.ration4j.io.internal.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Content;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Term;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.table.Note;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.table.Unusable;
import org.ration4j.monogastric.Monogastric;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RequirementModel;
import org.ration4j.warning.Warning;

/**
 * What a problem needs of a table. What the table could not give is only a note until then; now it is an error, even
 * with {@code missing: zero}. What had to be assumed of the table becomes a warning.
 */
final class NeededGaps {
    private final Table table;
    private final Set<String> needed = new HashSet<>();

    /** For each subject, the feeds in which it is needed but unknown. */
    private final Map<String, Set<String>> lacking = new HashMap<>();

    /** The limits are those with a confidence, which need standard deviations too. */
    NeededGaps(Table table, List<Metric> metrics, List<Limit> confident, Optional<Animal> animal) {
        this.table = table;
        if (table.gaps().isEmpty()) {
            return;
        }
        List<Metric> all = new ArrayList<>(metrics);
        animal.ifPresent(fed -> fed.model().dietEnergy(fed).ifPresent(diet -> {
            RequirementModel.Requirements needs =
                    fed.model().requirements(fed, diet.range().to());
            all.add(diet.ratio());
            needs.limits().forEach(limit -> all.add(limit.metric()));
            needs.goals().forEach(goal -> all.add(goal.metric()));
        }));
        if (animal.filter(fed -> fed.model() instanceof Monogastric<?>).isPresent()) {
            // Its model picks the columns itself.
            table.nutrients().forEach(nutrient -> needed.add(nutrient.name()));
        }
        terms(all.stream())
                .forEach(term -> table.feeds().stream().filter(term::counts).forEach(feed -> need(term, feed)));
        terms(confident.stream().map(Limit::metric))
                .forEach(term -> term.nutrient()
                        .ifPresent(nutrient -> table.feeds().stream()
                                .filter(term::counts)
                                .forEach(feed -> need(Unusable.spreadOf(nutrient.name()), feed, false))));
    }

    private static Stream<Term> terms(Stream<Metric> metrics) {
        return metrics.flatMap(metric -> metric.measures().stream())
                .flatMap(measure -> measure.terms().stream())
                .distinct();
    }

    private void need(Term term, Feed feed) {
        Optional<Content> content = term.nutrient().flatMap(feed::content);
        term.nutrient().ifPresent(nutrient -> {
            need(nutrient.name(), feed, content.isPresent());
            need(Unusable.CONTENTS, feed, content.isPresent());
        });
        if (term.kind() == Term.Kind.COST) {
            need(Unusable.PRICE, feed, feed.pricePerKg().isPresent());
        }
        if (term.kind() == Term.Kind.DRY_MATTER
                || content.filter(known -> known.basis() == Basis.DRY_MATTER).isPresent()) {
            need(Unusable.DRY_MATTER, feed, feed.dryMatter().isPresent());
        }
    }

    private void need(String subject, Feed feed, boolean known) {
        needed.add(subject);
        if (!known) {
            lacking.computeIfAbsent(subject, unused -> new HashSet<>()).add(feed.name());
        }
    }

    /** The sentences of the gaps that the problem runs into. */
    List<String> errors() {
        return Messages.of(Note.summed(table.gaps().stream()
                .filter(gap -> lacking.containsKey(gap.subject())
                        && (gap.feeds().isEmpty()
                                || gap.feeds().stream().anyMatch(lacking.get(gap.subject())::contains)))
                .map(Unusable::note)
                .toList()));
    }

    /** One for each kind of assumption that the problem rests on. */
    List<Warning> warnings() {
        Map<WarningCode, Set<String>> readings = new LinkedHashMap<>();
        table.source().assumptions().stream()
                .filter(assumption -> needed.contains(assumption.subject()))
                .forEach(assumption -> readings.computeIfAbsent(assumption.code(), unused -> new LinkedHashSet<>())
                        .add(assumption.reading()));
        return readings.entrySet().stream()
                .map(each -> each.getKey().of(List.copyOf(each.getValue()), List.of(), List.of()))
                .toList();
    }
}
