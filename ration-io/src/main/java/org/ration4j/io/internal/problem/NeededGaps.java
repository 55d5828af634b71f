package org.ration4j.io.internal.problem;

import java.util.ArrayList;
import java.util.Collection;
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
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.io.internal.source.Note;
import org.ration4j.io.internal.source.NoteCode;
import org.ration4j.io.internal.table.Table;
import org.ration4j.io.internal.words.Header;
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
        if (table.notes().isEmpty()) {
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
        needed.addAll(List.of(Note.TABLE, Header.LIMITS));
        if (animal.isPresent()) {
            needed.add(Header.DRY_MATTER);
            // Its model picks the columns itself.
            table.nutrients().forEach(nutrient -> needed.add(nutrient.name()));
        }
        terms(all.stream())
                .forEach(term -> table.feeds().stream().filter(term::counts).forEach(feed -> need(term, feed)));
        terms(confident.stream().map(Limit::metric))
                .forEach(term -> term.nutrient()
                        .ifPresent(nutrient -> table.feeds().stream()
                                .filter(term::counts)
                                .forEach(feed -> need(Header.spreadOf(nutrient.name()), feed, false))));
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
            need(Note.CONTENTS, feed, content.isPresent());
        });
        if (term.kind() == Term.Kind.COST) {
            need(Header.PRICE, feed, feed.pricePerKg().isPresent());
        }
        if (term.kind() == Term.Kind.DRY_MATTER
                || content.filter(known -> known.basis() == Basis.DRY_MATTER).isPresent()) {
            need(Header.DRY_MATTER, feed, feed.dryMatter().isPresent());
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
        return LeftOutColumns.sentences(table.notes().stream()
                .filter(gap -> gap.is(NoteCode.Severity.OMISSION)
                        && lacking.containsKey(gap.subject())
                        && (gap.feeds().isEmpty()
                                || gap.feeds().stream().anyMatch(lacking.get(gap.subject())::contains)))
                .toList());
    }

    /** One for each kind of assumption that the problem rests on. */
    List<Warning> warnings() {
        Map<WarningCode, Set<String>> readings = new LinkedHashMap<>();
        table.notes().stream()
                .filter(note -> needed.contains(note.subject()))
                .forEach(note -> note.code()
                        .warning()
                        .ifPresent(code -> readings.computeIfAbsent(code, unused -> new LinkedHashSet<>())
                                .addAll(names(note))));
        return readings.entrySet().stream()
                .map(each -> each.getKey().of(List.copyOf(each.getValue()), List.of(), List.of()))
                .toList();
    }

    /** What a warning lists. */
    private static Collection<String> names(Note note) {
        return switch (note.code()) {
            case PRICE_UNIT_IGNORED -> note.feeds();
            case LIMIT_IMPOSSIBLE, LIMITS_CROSS ->
                note.feeds().stream()
                        .map(feed -> feed + " (" + note.about() + ")")
                        .toList();
            case UNIT_ASSUMED, UNIT_LIKELY, BASIS_ASSUMED, LIMITS_ASSUMED ->
                List.of(note.reading().orElseThrow().toString());
            default -> List.of(note.about());
        };
    }
}
