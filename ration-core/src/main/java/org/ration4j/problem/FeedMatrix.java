package org.ration4j.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ration4j.feed.Basis;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Term;
import org.ration4j.internal.BadInput;
import org.ration4j.internal.Kinship;
import org.ration4j.internal.Require;
import org.ration4j.internal.Words;
import org.ration4j.quantity.Quantity;
import org.ration4j.solver.Coefficients;

/** What one kg of each feed adds to each measure of a problem. */
final class FeedMatrix {
    private final List<Feed> feeds;
    private final boolean missingIsZero;
    private final BiPredicate<Feed, Nutrient> takenForZero;
    private final Optional<Quantity> liveWeight;
    private final Map<Measure, Coefficients> settled = new ConcurrentHashMap<>();
    private final Map<Nutrient, Boolean> varying = new ConcurrentHashMap<>();
    private final Map<Measure, Coefficients> inherited;

    /** The feeds' places by name, filled when first asked for. A thread that finds it half filled searches the list. */
    private final Map<String, Integer> columns;

    /** What an animal's model says that the feeds supply, per kg as fed. It goes before their own contents. */
    private final Map<Nutrient, double[]> modelled;

    /** Those that the model now gives otherwise than it did for the earlier matrix. */
    private final Set<Nutrient> changed = new HashSet<>();

    private final boolean isOfSameWeight;

    /** Takes over the numbers of an earlier matrix if that is of the same feeds, and they still hold. */
    FeedMatrix(
            List<Feed> feeds,
            boolean missingIsZero,
            BiPredicate<Feed, Nutrient> takenForZero,
            @Nullable FeedMatrix earlier,
            Map<Nutrient, double[]> modelled,
            Optional<Quantity> liveWeight) {
        this.modelled = modelled;
        Map<Nutrient, double[]> before = earlier == null ? Map.of() : earlier.modelled;
        Stream.concat(modelled.keySet().stream(), before.keySet().stream())
                .filter(nutrient -> !Arrays.equals(modelled.get(nutrient), before.get(nutrient)))
                .forEach(changed::add);
        this.isOfSameWeight = earlier != null && earlier.liveWeight.equals(liveWeight);
        this.liveWeight = liveWeight;
        this.feeds = List.copyOf(feeds);
        this.missingIsZero = missingIsZero;
        this.takenForZero = takenForZero;
        boolean same = earlier != null && earlier.feeds.equals(this.feeds);
        this.inherited = earlier != null && same ? earlier.settled : Map.of();
        this.columns = earlier != null && same ? earlier.columns : new ConcurrentHashMap<>();
    }

    /** Works a measure out and keeps it. Called only while the problem is built. */
    void settle(Measure measure, String user) {
        if (!settled.containsKey(measure)) {
            Coefficients known = hasChanged(measure) ? null : inherited.get(measure);
            settled.put(measure, known != null ? known : compute(measure, user));
        }
    }

    private boolean hasChanged(Measure measure) {
        for (Term term : changed.isEmpty() ? List.<Term>of() : measure.terms()) {
            if (term.nutrient().filter(changed::contains).isPresent()) {
                return true;
            }
        }
        return measure.isPerLiveWeight() && !isOfSameWeight;
    }

    /** What the model said, if it is about these feeds. Their prices may differ. */
    Map<Nutrient, double[]> modelledFor(List<Feed> others) {
        boolean same = others.size() == feeds.size()
                && IntStream.range(0, modelled.isEmpty() ? 0 : feeds.size())
                        .allMatch(j ->
                                others.get(j).withPrice(0).equals(feeds.get(j).withPrice(0)));
        return same ? modelled : Map.of();
    }

    boolean knows(Measure measure) {
        return settled.containsKey(measure);
    }

    Coefficients means(Measure measure) {
        Coefficients known = settled.get(measure);
        return known != null ? known : compute(measure, measure.name());
    }

    private Coefficients compute(Measure measure, String user) {
        double[] perKg = new double[feeds.size()];
        for (Term given : measure.terms()) {
            Term term = byName(given);
            int only = term.feed().map(this::columnOf).orElse(-1);
            term.group().ifPresent(name -> Require.known(name, groups(), group -> group, "group"));
            double[] said = term.nutrient().map(modelled::get).orElse(null);
            boolean ofAll = term.feed().isEmpty() && term.group().isEmpty();
            for (int j = Math.max(0, only); j < (only < 0 ? perKg.length : only + 1); j++) {
                if (said == null) {
                    perKg[j] += content(term, feeds.get(j), user);
                } else if (ofAll || term.counts(feeds.get(j))) {
                    perKg[j] += term.weight() * said[j];
                }
                if (!Double.isFinite(perKg[j])) {
                    throw Require.bad(
                            "'%s' comes to %s in %s; give numbers of a usual size", user, perKg[j], feeds.get(j));
                }
            }
            if (missingIsZero && said == null) {
                term.nutrient().ifPresent(nutrient -> refuseNamesakes(nutrient, user));
            }
        }
        return perLiveWeight(measure, Coefficients.of(perKg));
    }

    /** Those of the problem's own rules are by name already, but a measure that a result is asked for may have an id. */
    private Term byName(Term term) {
        return term.feed().isEmpty()
                ? term
                : new Term(
                        term.weight(),
                        term.kind(),
                        term.nutrient(),
                        term.feed().map(feed -> feeds.get(columnOf(feed)).name()),
                        term.group());
    }

    private int columnOf(String feed) {
        if (columns.isEmpty()) {
            IntStream.range(0, feeds.size())
                    .forEach(j -> columns.put(feeds.get(j).name(), j));
        }
        Integer column = columns.get(feed);
        return column != null ? column : feeds.indexOf(Require.known(feed, feeds, Feed::name, Feed::id, "feed"));
    }

    private double content(Term term, Feed feed, String user) {
        OptionalDouble value = term.perKg(feed);
        if (value.isEmpty() && !isZero(term, feed)) {
            throw missing(term, user);
        }
        return value.orElse(0);
    }

    private boolean isZero(Term term, Feed feed) {
        return term.nutrient()
                .filter(nutrient -> missingIsZero || takenForZero.test(feed, nutrient))
                .isPresent();
    }

    /** The blanks that an animal's model takes for zero. */
    BiPredicate<Feed, Nutrient> takenForZero() {
        return takenForZero;
    }

    /** The coefficients, divided by the live weight if the measure is. */
    Coefficients perLiveWeight(Measure measure, Coefficients plain) {
        return !measure.isPerLiveWeight()
                ? plain
                : Coefficients.of()
                        .plus(
                                1
                                        / liveWeight
                                                .orElseThrow(() -> Require.bad(
                                                        "'%s' needs a live weight; give the problem an animal, or a live weight",
                                                        measure))
                                                .base(),
                                plain);
    }

    private List<String> groups() {
        return feeds.stream().flatMap(feed -> feed.groups().stream()).distinct().toList();
    }

    private IllegalArgumentException missing(Term term, String user) {
        String lacking = Words.shortList(feeds.stream()
                .filter(feed -> term.perKg(feed).isEmpty() && !isZero(term, feed))
                .map(Feed::name)
                .toList());
        if (term.nutrient().isEmpty()) {
            return Require.bad("'%s' needs the price of %s; give it, or leave the feed out", user, lacking);
        }
        refuseNamesakes(term.nutrient().get(), user);
        Nutrient nutrient = term.nutrient().get();
        if (feeds.size() > 1
                && feeds.stream().allMatch(feed -> feed.content(nutrient).isEmpty())) {
            List<String> known = feeds.stream()
                    .flatMap(feed -> feed.nutrients().stream())
                    .map(Nutrient::name)
                    .distinct()
                    .toList();
            return new BadInput(
                    "'" + user + "' needs the " + nutrient + " content of " + lacking + ", as no feed has it; give it"
                            + Kinship.nearest(nutrient.name(), known)
                                    .map(near -> ", or ask for '" + near + "', which is the nearest")
                                    .orElse(""),
                    List.of(nutrient.name()));
        }
        return new BadInput(
                "'" + user + "' needs the " + nutrient + " content of " + lacking
                        + "; give it (0 if there is none), or let missing contents count as zero",
                List.of(nutrient.name()));
    }

    /** A content under the same name but in another dimension is a mistake of units, not a gap. */
    private void refuseNamesakes(Nutrient nutrient, String user) {
        for (Feed feed : feeds) {
            if (feed.content(nutrient).isEmpty()) {
                for (Nutrient other : feed.nutrients()) {
                    if (other.name().equals(nutrient.name())) {
                        throw Require.bad(
                                "'%s' takes %s as %s, but %s gives it as %s; use one for both",
                                user,
                                nutrient,
                                nutrient.unit().dimension(),
                                feed,
                                other.unit().dimension());
                    }
                }
            }
        }
    }

    /** Of terms + factor × others. One content in several terms is one random number, so its weights add first. */
    Coefficients standardDeviations(List<Term> terms, List<Term> others, double factor) {
        double[] perKg = new double[feeds.size()];
        boolean anyVaries = Stream.concat(terms.stream(), others.stream())
                .flatMap(term -> term.nutrient().stream())
                .anyMatch(this::varies);
        for (int j = 0; anyVaries && j < perKg.length; j++) {
            Feed feed = feeds.get(j);
            Map<Nutrient, Double> weights = new LinkedHashMap<>();
            addWeights(weights, feed, terms, 1);
            addWeights(weights, feed, others, factor);
            for (Map.Entry<Nutrient, Double> weight : weights.entrySet()) {
                double deviation = feed.content(weight.getKey())
                        .map(content -> content.standardDeviation().base()
                                * (content.basis() == Basis.AS_FED
                                        ? 1
                                        : feed.dryMatter().orElseThrow().base()))
                        .orElse(0.0);
                perKg[j] = Math.hypot(perKg[j], weight.getValue() * deviation);
            }
        }
        return Coefficients.of(perKg);
    }

    private boolean varies(Nutrient nutrient) {
        return varying.computeIfAbsent(
                nutrient,
                unused -> feeds.stream()
                        .anyMatch(feed -> feed.content(nutrient)
                                .filter(content -> content.standardDeviation().value() != 0)
                                .isPresent()));
    }

    private void addWeights(Map<Nutrient, Double> weights, Feed feed, List<Term> terms, double factor) {
        for (Term term : terms) {
            if (byName(term).counts(feed)) {
                term.nutrient().ifPresent(nutrient -> weights.merge(nutrient, factor * term.weight(), Double::sum));
            }
        }
    }
}
