package org.ration4j.problem;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.plausibility.Analyses;
import org.ration4j.internal.plausibility.FeedPlausibility;
import org.ration4j.internal.practice.Band;
import org.ration4j.internal.practice.Kinds;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.warning.Warning;

/** Gathers the warnings of problems. Feeds that several of them share are judged once. */
final class ProblemPlausibility {
    /** Supplements with so many of the nutrients that a model leaves open are a premix. */
    private static final int IN_A_PREMIX = 3;

    private ProblemPlausibility() {}

    static List<Warning> of(Plan plan) {
        return Stream.concat(
                        StockPlausibility.warnings(plan).stream(),
                        of(plan.periods().stream().map(Period::problem).toList()).stream())
                .toList();
    }

    /** Those that point at a slip come first; the zeros that were assumed come last. */
    static List<Warning> of(List<RationProblem> problems) {
        Set<Warning> warnings = new LinkedHashSet<>();
        Set<Warning> zeros = new LinkedHashSet<>();
        Map<List<Feed>, Analyses> judged = new HashMap<>();
        for (RationProblem given : problems) {
            Analyses analyses = judged.computeIfAbsent(given.feeds(), feeds -> {
                Analyses fresh = new Analyses(feeds);
                warnings.addAll(FeedPlausibility.all(fresh));
                return fresh;
            });
            warnings.addAll(new BoundPlausibility(given, analyses).warnings());
            warnings.addAll(SharePlausibility.warnings(given));
            premix(given).ifPresent(zeros::add);
            if (given.missingContentsAreZero()) {
                ZeroPlausibility missing = new ZeroPlausibility(given, analyses);
                warnings.addAll(missing.slips());
                zeros.addAll(missing.zeros());
            }
        }
        warnings.addAll(zeros);
        return List.copyOf(warnings);
    }

    /** Under practice, a supplement that has to be fed sees to what it holds. A premix leaves out what the feeds bring. */
    private static Set<Nutrient> seenTo(RationProblem problem) {
        List<Nutrient> open =
                problem.animal().map(animal -> animal.model().leavesOpen()).orElse(List.of());
        Set<Nutrient> dosed = open.stream()
                .filter(nutrient -> isDosed(
                        problem,
                        kinds(problem, "mineral", "salt", "trace salt", "premix")
                                .filter(feed -> holds(feed, nutrient))
                                .toList()))
                .collect(Collectors.toSet());
        if (isDosed(
                problem,
                Stream.concat(
                                kinds(problem, "premix"),
                                problem.feeds().stream().filter(feed -> Kinds.isInGroup(feed, "premix")))
                        .filter(feed -> open.stream().noneMatch(it -> holds(feed, it)))
                        .toList())) {
            // It has to be fed and holds nothing that the table knows of, so it is there for what the table leaves out.
            return Set.copyOf(open);
        }
        return dosed.size() < IN_A_PREMIX
                ? dosed
                : open.stream()
                        .filter(nutrient -> problem.feeds().stream().anyMatch(feed -> holds(feed, nutrient)))
                        .collect(Collectors.toSet());
    }

    private static boolean holds(Feed feed, Nutrient nutrient) {
        return feed.content(nutrient)
                .filter(content -> content.mean().value() > 0)
                .isPresent();
    }

    private static Stream<Feed> kinds(RationProblem problem, String... names) {
        return problem.bands().kinds().stream()
                .flatMap(kinds -> Stream.of(names).map(kinds::feeds).flatMap(List::stream));
    }

    /** Whether a minimum is on nothing but some of these feeds. */
    private static boolean isDosed(RationProblem problem, List<Feed> supplements) {
        return Stream.concat(
                        problem.limits().stream()
                                .filter(limit -> limit.min()
                                        .filter(min -> min.value() > 0)
                                        .isPresent())
                                .map(Limit::metric),
                        problem.bands().all().stream()
                                .filter(band -> !band.isMost())
                                .map(Band::metric))
                .map(metric -> metric.measures().get(0).terms())
                .anyMatch(terms -> terms.stream()
                        .allMatch(term -> term.nutrient().isEmpty()
                                && term.feed().or(term::group).isPresent()
                                && problem.feeds().stream().filter(term::counts).allMatch(supplements::contains)));
    }

    /** What the animal needs and nothing in the problem asks for. */
    private static Optional<Warning> premix(RationProblem problem) {
        Set<Nutrient> asked = Stream.concat(
                        problem.limits().stream()
                                .filter(limit -> limit.min().isPresent())
                                .map(Limit::metric),
                        problem.goals().stream().map(Goal::metric))
                .flatMap(metric -> metric.measures().get(0).terms().stream())
                .flatMap(term -> term.nutrient().stream())
                .collect(Collectors.toSet());
        Set<Nutrient> seenTo = seenTo(problem);
        List<String> open = problem.animal().stream()
                .flatMap(animal -> animal.model().leavesOpen().stream())
                .filter(nutrient -> !asked.contains(nutrient) && !seenTo.contains(nutrient))
                .map(Nutrient::name)
                .toList();
        return open.isEmpty() ? Optional.empty() : Optional.of(WarningCode.NEEDS_PREMIX.of(open, List.of(), List.of()));
    }
}
