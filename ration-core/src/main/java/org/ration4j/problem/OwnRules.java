package org.ration4j.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.practice.Band;
import org.ration4j.quantity.Quantity;

/**
 * Says where a user's own limit or goal takes the place of a band: it is on the same thing, and either holds the same side or
 * asks for what lies beyond the band's bound.
 */
final class OwnRules {
    /** A limit, or the penalised sides of a goal. */
    private record Rule(Metric metric, Optional<Quantity> min, Optional<Quantity> max) {
        Measure top() {
            return metric.measures().get(0);
        }

        /** As to its sides, the same rule on the ratio turned over. */
        Rule inverse() {
            return new Rule(metric, max, min);
        }

        boolean holdsSideOf(Band band) {
            return (band.isMost() ? max : min).isPresent();
        }
    }

    private final List<Rule> rules = new ArrayList<>();
    private final List<Metric> aims = new ArrayList<>();
    private final List<Limit> limits;
    private final List<Goal> goals;
    private final List<Feed> feeds;
    private final double weight;

    /** Staying near today's ration puts a rule on every feed, and replaces no band. Nor does a limit of one stage. */
    OwnRules(List<Feed> feeds, List<Limit> limits, List<Goal> goals, Animal animal) {
        this.feeds = feeds;
        this.weight = animal.weight().base();
        this.goals = goals.stream()
                .filter(goal -> goal.label().origin() == Label.Origin.USER)
                .toList();
        this.limits = limits.stream()
                .filter(limit -> limit.label().origin() == Label.Origin.USER)
                .filter(limit ->
                        limit.min().or(limit::max).isPresent() && limit.stage().isEmpty())
                .toList();
        this.limits.forEach(limit -> rules.add(new Rule(limit.metric(), limit.min(), limit.max())));
        for (Goal goal : goals) {
            Optional<Quantity> target = Optional.of(goal.target());
            aims.add(goal.metric());
            if (goal.label().origin() == Label.Origin.USER) {
                rules.add(new Rule(
                        goal.metric(),
                        target.filter(unused -> !goal.under().isFree()),
                        target.filter(unused -> !goal.over().isFree())));
            }
        }
    }

    /** The user's limits that may take the place of a band. */
    List<Limit> limits() {
        return limits;
    }

    List<Goal> goals() {
        return goals;
    }

    /** For a band on one nutrient, or on one less another, in whose place the ratio of the two may stand. */
    boolean replace(Band band, double intake) {
        List<Nutrient> nutrients = nutrients(band.metric().measures().subList(0, 1));
        for (Rule rule : rules) {
            boolean whole = rule.top().terms().stream()
                    .allMatch(term -> term.nutrient().isPresent()
                            && term.feed().isEmpty()
                            && term.group().isEmpty());
            List<Nutrient> own = nutrients(rule.metric().measures());
            boolean same = whole && own.size() == nutrients.size() && own.containsAll(nutrients);
            if (same && (own.equals(nutrients) ? rule : rule.inverse()).holdsSideOf(band)) {
                return true;
            }
            if (same && own.size() == 1 && contradicts(rule, band, 1, intake)) {
                return true;
            }
        }
        return false;
    }

    private static List<Nutrient> nutrients(List<Measure> measures) {
        return measures.stream()
                .flatMap(measure -> measure.terms().stream())
                .flatMap(term -> term.nutrient().stream())
                .distinct()
                .toList();
    }

    /** The feeds of a kind that stay under its band. A ceiling gives up those that have their own, a floor all or none. */
    List<Feed> leftTo(Band band, String name, List<Feed> kind, double intake) {
        List<Feed> left = new ArrayList<>(kind);
        for (Rule rule : rules) {
            List<Feed> counted = within(kind, rule.metric());
            if (!counted.isEmpty()
                    && (rule.holdsSideOf(band)
                            || contradicts(
                                    rule, band, isOfSameMass(rule, band) ? 1 : dryShare(rule, counted), intake))) {
                if (band.isMost()) {
                    left.removeAll(counted);
                } else if (counted.size() == kind.size()
                        || rule.top()
                                .terms()
                                .get(0)
                                .group()
                                .filter(name::equalsIgnoreCase)
                                .isPresent()) {
                    return List.of();
                }
            }
        }
        return left;
    }

    /** The feeds of a kind for whose amounts there is no goal. */
    List<Feed> withoutGoals(List<Feed> kind) {
        List<Feed> left = new ArrayList<>(kind);
        aims.forEach(metric -> left.removeAll(within(kind, metric)));
        return left;
    }

    /** The feeds whose mass a metric is on, if they are all of one kind; otherwise none. */
    private List<Feed> within(List<Feed> kind, Metric metric) {
        List<Term> terms = metric.measures().get(0).terms();
        if (!terms.stream().allMatch(term -> isMass(term) && term.weight() > 0)) {
            return List.of();
        }
        List<Feed> counted = feeds.stream()
                .filter(feed -> terms.stream().anyMatch(term -> term.counts(feed)))
                .toList();
        return kind.containsAll(counted) ? counted : List.of();
    }

    private static boolean isMass(Term term) {
        return term.kind() == Term.Kind.AS_FED || term.kind() == Term.Kind.DRY_MATTER;
    }

    private static boolean isOfSameMass(Rule rule, Band band) {
        return rule.top().terms().get(0).kind()
                == band.metric().measures().get(0).terms().get(0).kind();
    }

    private static double dryShare(Rule rule, List<Feed> counted) {
        return rule.top().terms().get(0).kind() == Term.Kind.DRY_MATTER
                ? 1
                : counted.stream()
                        .flatMap(feed -> feed.dryMatter().stream())
                        .mapToDouble(Quantity::base)
                        .average()
                        .orElse(1);
    }

    /** Whether the rule's other side, as a share of the ration, lies beyond the bound. */
    private boolean contradicts(Rule rule, Band band, double dryShare, double intake) {
        boolean perTheSame = rule.metric() instanceof Ratio ratio
                && band.metric() instanceof Ratio own
                && ratio.denominator().terms().equals(own.denominator().terms());
        double perKg = rule.metric() instanceof Measure measure
                ? (measure.isPerLiveWeight() ? weight : 1) / intake
                : perTheSame ? 1 : Double.NaN;
        return band.metric() instanceof Ratio
                && (band.isMost() ? rule.min() : rule.max())
                        .filter(level -> band.isPassedBy(level.base() * dryShare * perKg))
                        .isPresent();
    }
}
