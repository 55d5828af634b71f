package org.ration4j.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.Require;
import org.ration4j.internal.message.Label;
import org.ration4j.quantity.Quantity;

/** Rewrites what limits, goals and preferences say of single feeds: a host's id becomes the name, and a feed that is gone drops out. */
final class FeedReferences {
    private final Function<Term, Optional<Term>> change;

    private FeedReferences(Function<Term, Optional<Term>> change) {
        this.change = change;
    }

    /** Empty if no feed has an id. A name goes before another feed's id. */
    static Optional<FeedReferences> byName(List<Feed> feeds) {
        Map<String, String> names = new HashMap<>();
        feeds.forEach(feed -> feed.id().ifPresent(id -> names.putIfAbsent(id, feed.name())));
        if (!names.isEmpty()) {
            feeds.forEach(feed -> names.remove(feed.name()));
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new FeedReferences(term -> Optional.of(new Term(
                        term.weight(),
                        term.kind(),
                        term.nutrient(),
                        term.feed().map(feed -> names.getOrDefault(feed, feed)),
                        term.group()))));
    }

    /** Without the terms that count this feed and none of the others. */
    static FeedReferences without(Feed gone, List<Feed> others) {
        return new FeedReferences(term -> Optional.of(term)
                .filter(unused -> !term.counts(gone) || others.stream().anyMatch(term::counts)));
    }

    /** Each is empty if nothing is left of it. */
    Optional<Limit> limit(Limit limit) {
        return rule(limit, limit.metric(), metric -> ((ImmutableLimit) limit).withMetric(metric));
    }

    Optional<Goal> goal(Goal goal) {
        return rule(goal, goal.metric(), metric -> ((ImmutableGoal) goal).withMetric(metric));
    }

    Optional<Preference> preference(Preference preference) {
        return rule(
                preference,
                preference.measure(),
                metric -> ((ImmutablePreference) preference).withMeasure((Measure) metric));
    }

    /** Refuses to drop a limit that says something of other feeds too. */
    void checkDropping(Limit limit, Feed gone) {
        boolean asksForSome = limit.min().filter(min -> min.value() > 0).isPresent();
        if (asksForSome
                && !namesFeeds(limit.metric().measures().get(0))
                && measure(limit.metric().measures().get(0)).isEmpty()) {
            throw Require.bad(
                    "%s is the last feed that can meet '%s'; add another first, or remove that limit",
                    gone, limit.name());
        }
        if (limit.metric() instanceof Ratio ratio
                && (measure(ratio.numerator()).isPresent()
                        ? limit.max().isPresent()
                        : asksForSome
                                && measure(ratio.denominator())
                                        .filter(FeedReferences::namesFeeds)
                                        .isPresent())) {
            throw Require.bad(
                    "'%s' allows other feeds only together with %s; remove those or that limit first",
                    limit.name(), gone);
        }
    }

    private static boolean namesFeeds(Measure measure) {
        return measure.terms().stream().allMatch(term -> term.feed().isPresent());
    }

    /** One that is named after what it is on follows that. */
    private <T> Optional<T> rule(T rule, Metric metric, Function<Metric, T> on) {
        Label own = Label.of(rule);
        return metric(metric)
                .map(changed -> changed.equals(metric)
                        ? rule
                        : (own.equals(Label.of(metric)) ? Label.of(changed).from(own.origin()) : own)
                                .on(on.apply(changed)));
    }

    private Optional<Metric> metric(Metric metric) {
        if (metric instanceof Ratio ratio) {
            return measure(ratio.numerator())
                    .flatMap(top -> measure(ratio.denominator()).map(top::per));
        }
        return measure((Measure) metric).map(measure -> measure);
    }

    Optional<Measure> measure(Measure measure) {
        List<Term> terms = measure.terms().stream()
                .flatMap(term -> change.apply(term).stream())
                .toList();
        if (terms.equals(measure.terms())) {
            return Optional.of(measure);
        }
        return sum(terms, Measure::amountOf).map(sum -> {
            // A name that was made of the old terms is made anew. One that the user gave stays.
            Label own = Label.of(measure);
            Label label = Stream.<Function<String, Measure>>of(Measure::amountOf, Measure.asFed()::fromFeed)
                    .filter(amount ->
                            own.equals(Label.of(sum(measure.terms(), amount).orElseThrow())))
                    .findFirst()
                    .map(amount -> Label.of(sum(terms, amount).orElseThrow()))
                    .orElse(own);
            Measure counted = measure.isPerLiveWeight() ? sum.perLiveWeight() : sum.countedIn(measure.unit());
            return label.on(
                    measure.constant() == 0
                            ? counted
                            : counted.plus(Quantity.ofBase(measure.constant(), measure.unit())));
        });
    }

    /** The terms may be of different kinds where factors have made them alike. */
    private static Optional<Measure> sum(List<Term> terms, Function<String, Measure> amount) {
        return terms.stream().map(term -> of(term, amount)).reduce((sum, next) -> sum.plus(next.countedIn(sum.unit())));
    }

    private static Measure of(Term term, Function<String, Measure> amount) {
        Measure whole =
                switch (term.kind()) {
                    case NUTRIENT -> Measure.total(term.nutrient().orElseThrow());
                    case DRY_MATTER -> Measure.dryMatter();
                    case AS_FED -> Measure.asFed();
                    case COST -> Measure.cost();
                };
        Measure ofFeed = term.feed()
                .map(term.kind() == Term.Kind.AS_FED ? amount : whole::fromFeed)
                .orElse(whole);
        Measure part = term.group().map(ofFeed::fromGroup).orElse(ofFeed);
        return term.weight() == 1 ? part : part.times(term.weight());
    }
}
