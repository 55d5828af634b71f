package org.ration4j.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.Require;
import org.ration4j.internal.message.Label;
import org.ration4j.solver.Coefficients;

/** Checks that the parts of a problem fit together, and settles the numbers of its measures on the way. */
final class ProblemCheck {
    private final RationProblem problem;
    private final Set<Nutrient> excluded;

    private ProblemCheck(RationProblem problem) {
        this.problem = problem;
        this.excluded =
                problem.animal().map(animal -> animal.model().excludes()).orElse(Set.of());
    }

    /**
     * Tells apart limits or goals that the user did not name, from each other and from those that the user did.
     *
     * @param reserved further names that the user gave
     */
    static <T> List<T> numbered(List<T> items, Function<T, Metric> metric, Stream<String> reserved) {
        Predicate<T> isUsersName = item ->
                Label.of(item).origin() == Label.Origin.USER && !Label.of(item).equals(Label.of(metric.apply(item)));
        Set<Label> taken = reserved.map(Label::text).collect(Collectors.toCollection(HashSet::new));
        items.stream().filter(isUsersName).map(Label::of).forEach(taken::add);
        List<T> named = new ArrayList<>();
        for (T item : items) {
            Label own = Label.of(item);
            Label free = own;
            for (int n = 2; !isUsersName.test(item) && !taken.add(free); n++) {
                free = own.numbered(n);
            }
            named.add(free.equals(own) ? item : free.on(item));
        }
        return named;
    }

    static RationProblem checked(RationProblem problem) {
        if (problem.feeds().isEmpty()) {
            throw Require.bad("The problem has no feeds; add at least one");
        }
        Require.distinct(problem.feeds(), Feed::name, "feeds");
        Require.distinct(problem.limits(), Limit::name, "limits");
        List<String> goalNames = new ArrayList<>();
        problem.goals().forEach(goal -> goalNames.add(goal.name()));
        problem.preferences().forEach(preference -> goalNames.add(preference.name()));
        Require.distinct(goalNames, name -> name, "goals");

        ProblemCheck check = new ProblemCheck(problem);
        problem.limits().forEach(check::limit);
        problem.goals().forEach(goal -> check.settle(goal.metric(), goal.name()));
        problem.preferences().forEach(preference -> check.settle(preference.measure(), preference.name()));
        boolean unpriced =
                problem.feeds().stream().allMatch(feed -> feed.pricePerKg().isEmpty());
        if (!unpriced || !problem.objective().terms().equals(Measure.cost().terms())) {
            check.settle(problem.objective(), "least " + problem.objective().name());
        }
        problem.objectivePer().ifPresent(per -> check.settle(problem.objective().per(per), "the objective"));
        problem.animal().ifPresent(check::animal);
        return problem;
    }

    private void settle(Metric metric, String user) {
        for (Measure measure : metric.measures()) {
            for (Term term : measure.terms()) {
                if (term.nutrient().filter(excluded::contains).isPresent()) {
                    throw Require.bad(
                            "'%s' uses the table's %s, which belongs to another feeding system than the animal's"
                                    + " model; remove it, or give that nutrient another name",
                            user, term.nutrient().get());
                }
            }
            problem.matrix().settle(measure, user);
        }
        if (metric instanceof Ratio ratio) {
            Coefficients denominator = problem.coefficients(ratio.denominator());
            for (int k = 0; k < denominator.size(); k++) {
                if (denominator.value(k) < 0) {
                    throw Require.bad(
                            "'%s' divides by %s, which is negative in %s; divide by something that is never"
                                    + " negative",
                            user, ratio.denominator(), problem.feeds().get(denominator.column(k)));
                }
            }
        }
    }

    private void limit(Limit limit) {
        if (limit.min().or(limit::max).or(limit::step).or(limit::minIfUsed).isEmpty()
                && limit.maxFeeds().isEmpty()) {
            throw Require.bad("The limit '%s' limits nothing; give it a minimum or a maximum", limit.name());
        }
        settle(limit.metric(), limit.name());
        if (limit.confidence().isEmpty()) {
            return;
        }
        List<Measure> measures = limit.metric().measures();
        if (measures.stream()
                .allMatch(measure -> problem.standardDeviations(measure).size() == 0)) {
            throw Require.bad(
                    "'%s' is to hold with a confidence of %s, but no content in it varies; give the contents"
                            + " a standard deviation, or remove the confidence",
                    limit.name(), limit.confidence().get());
        }
        if (limit.isExact()) {
            throw Require.bad("'%s' is exact, which contents that vary cannot be; give it a range", limit.name());
        }
        if (limit.min().isPresent()
                && limit.max().isPresent()
                && limit.metric() instanceof Ratio ratio
                && problem.standardDeviations(ratio.denominator()).size() > 0) {
            throw Require.bad(
                    "'%s' has a confidence, two sides and a denominator that varies; write a limit for each side",
                    limit.name());
        }
    }

    private void animal(Animal animal) {
        Optional<RequirementModel.DietEnergy> energy =
                problem.ownDiet().map(Diet::searched).or(() -> animal.model().dietEnergy(animal));
        energy.ifPresent(searched -> settle(searched.ratio(), "diet energy"));
        RationProblem sample = problem.withAnyRequirements();
        // What does not vary with diet energy is then worked out once for the whole search.
        Stream.concat(
                        sample.limits().stream().map(Limit::metric),
                        sample.goals().stream().map(Goal::metric))
                .forEach(metric ->
                        metric.measures().forEach(measure -> problem.matrix().settle(measure, metric.name())));
    }
}
