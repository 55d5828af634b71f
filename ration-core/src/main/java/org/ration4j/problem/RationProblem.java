package org.ration4j.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.plausibility.MatchedRation;
import org.ration4j.internal.practice.Bands;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;
import org.ration4j.solver.Coefficients;
import org.ration4j.warning.Warning;

/**
 * The feeds on offer and what is asked of a ration of them: per head and day, or per batch. Building it checks
 * everything that can be checked without a solver, and settles names, units and basis once.
 */
public abstract class RationProblem {
    private static final CostGoal OF_PRACTICE =
            CostGoal.weight(90).over(Penalty.upTo(Quantity.percent(4), 1).thenBeyond(5));

    RationProblem() {}

    /** Keeps the bands out of the public API. */
    @Value.Immutable
    @ValueStyle
    abstract static class AbstractRationProblem extends RationProblem implements Bands.Holder {
        @Override
        @Value.Auxiliary
        public abstract Bands bands();

        /** Under another name, which leaves {@code withAnimal} free for a copy that is checked. */
        abstract Optional<Animal> fed();

        @Override
        public final Optional<Animal> animal() {
            return fed();
        }
    }

    abstract Bands bands();

    /** Made once, as a search puts them beside the animal's needs again and again. */
    @Value.Lazy
    List<Goal> goalsOfBands() {
        return bands().all().stream().map(BandPicker::goal).toList();
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    /** The feeds, in the order in which rations list them. */
    public abstract List<Feed> feeds();

    /** The hard limits. Without an animal, if they and the goals are all on ratios, a last one makes the mix 100 kg. */
    public abstract List<Limit> limits();

    /** The goals, without the cost goal. */
    public abstract List<Goal> goals();

    /** The wishes without a target. */
    public abstract List<Preference> preferences();

    /** The cost goal. */
    public abstract Optional<CostGoal> costGoal();

    /** The {@link #costGoal()}; without one, under an animal's {@link Practice}, weight 90 with slope 1 up to 4 % and 5 beyond. */
    public final Optional<CostGoal> costGoalInForce() {
        return costGoal().or(() -> Optional.of(OF_PRACTICE).filter(unused -> bands().apply() && hasObjective()));
    }

    /** What stage 1 minimises, and what breaks ties in stage 2: cost, unless another measure was chosen. */
    public abstract Measure objective();

    /** The most feeds that a ration may use. */
    public abstract OptionalInt maxFeeds();

    /** The animal whose requirements are added to the limits and goals. */
    public abstract Optional<Animal> animal();

    /** Whether an unknown content counts as zero, rather than being an error. */
    public abstract boolean missingContentsAreZero();

    /** Whether a blank for this content counts as zero: as all do, or as the animal's model takes those of a mineral. */
    public final boolean countsAsZero(Feed feed, Nutrient nutrient) {
        return missingContentsAreZero() || matrix().takenForZero().test(feed, nutrient);
    }

    /** The numbers behind the measures; they follow from the rest. */
    @Value.Auxiliary
    abstract FeedMatrix matrix();

    /** What the objective is divided by, if a ratio is minimised. */
    public final Optional<Measure> objectivePer() {
        return divisor();
    }

    abstract Optional<Measure> divisor();

    /** The live weight that measures may be taken per: the animal's, or else one that was given. */
    public final Optional<Quantity> liveWeight() {
        return animal().map(Animal::weight).or(this::givenWeight);
    }

    abstract Optional<Quantity> givenWeight();

    /** Set where the animal's model has a diet of its own. */
    @Value.Auxiliary
    abstract Optional<Diet> ownDiet();

    /** How the animal's requirements depend on the ration as a whole, if they do. For models and the engine. */
    public final Optional<Diet> diet() {
        return ownDiet()
                .or(() -> animal().flatMap(animal -> animal.model()
                        .dietEnergy(animal)
                        .map(energy -> new EnergyDiet(
                                animal,
                                energy,
                                coefficients(energy.ratio().numerator()),
                                coefficients(energy.ratio().denominator())))));
    }

    /** Whether it is a mixed-integer program: it has a step, a minimum if used or a greatest number of feeds. */
    public final boolean isWeighed() {
        return maxFeeds().isPresent()
                || limits().stream()
                        .anyMatch(limit -> limit.step().isPresent()
                                || limit.minIfUsed().isPresent()
                                || limit.maxFeeds().isPresent());
    }

    /** What one kg as fed of each of {@link #feeds()} adds to a measure, in base units, without its constant. */
    public final Coefficients coefficients(Measure measure) {
        return matrix().means(measure);
    }

    /** The standard deviations of {@link #coefficients}; no entries if no content in the measure varies. */
    public final Coefficients standardDeviations(Measure measure) {
        return matrix().perLiveWeight(measure, matrix().standardDeviations(measure.terms(), List.of(), 0));
    }

    /** The standard deviations of numerator − value × denominator, per kg of each feed, for a value in base units. */
    public final Coefficients standardDeviations(Ratio ratio, double value) {
        return matrix().standardDeviations(
                        ratio.numerator().terms(), ratio.denominator().terms(), -value);
    }

    /** Whether the objective is known for every feed. It is not if the feeds have no prices. */
    public final boolean hasObjective() {
        return matrix().knows(objective());
    }

    /**
     * What looks like a slip in the feeds, limits and goals: an impossible content, a lost per cent sign, a misspelling.
     * It is worked out on each call, and never by a solve. Ask before a ration from input that people typed is fed.
     */
    public final List<Warning> warnings() {
        return ProblemPlausibility.of(List.of(this));
    }

    /** The feed with this name, or with this id of the host's. */
    public final Feed feed(String nameOrId) {
        return Require.known(nameOrId, feeds(), Feed::name, Feed::id, "feed");
    }

    /** The limit with this name. One that is named after a feed is found by the feed's id too. */
    public final Limit limit(String name) {
        return Require.known(name, limits(), Limit::name, limit -> idOf(limit.name()), "limit");
    }

    private Optional<String> idOf(String feed) {
        return feeds().stream()
                .filter(each -> each.name().equals(feed))
                .findFirst()
                .flatMap(Feed::id);
    }

    /** The goal with this name. */
    public final Goal goal(String name) {
        return Require.known(name, goals(), Goal::name, goal -> idOf(goal.name()), "goal");
    }

    /** This problem with a limit in place of the one of the same name. */
    public final RationProblem withLimit(Limit limit) {
        Builder builder = toBuilder();
        Limit old = limit(FeedReferences.byName(feeds())
                .flatMap(names -> names.limit(limit))
                .orElse(limit)
                .name());
        builder.limits.set(
                limits().indexOf(old),
                UnsizedMix.isSize(old) ? Label.of(limit).from(Label.Origin.USER).on(limit) : limit);
        return builder.build();
    }

    /** This problem with one more limit. */
    public final RationProblem plusLimit(Limit limit) {
        return toBuilder().limit(limit).build();
    }

    /** This problem without the limit of this name. */
    public final RationProblem withoutLimit(String name) {
        Builder builder = toBuilder();
        builder.limits.remove(limit(name));
        return builder.build();
    }

    /** This problem with a goal in place of the one of the same name. */
    public final RationProblem withGoal(Goal goal) {
        Builder builder = toBuilder();
        builder.goals.set(
                goals().indexOf(goal(FeedReferences.byName(feeds())
                        .flatMap(names -> names.goal(goal))
                        .orElse(goal)
                        .name())),
                goal);
        return builder.build();
    }

    /** This problem with one more goal. */
    public final RationProblem plusGoal(Goal goal) {
        return toBuilder().goal(goal).build();
    }

    /** This problem without the goal of this name. */
    public final RationProblem withoutGoal(String name) {
        Builder builder = toBuilder();
        builder.goals.remove(goal(name));
        return builder.build();
    }

    /** This problem for another animal. */
    public final RationProblem withAnimal(Animal animal) {
        return toBuilder().animal(animal).build();
    }

    /** This problem with a feed in place of the one of the same name, or with one more feed if there is none. */
    public final RationProblem withFeed(Feed feed) {
        feeds().stream()
                .filter(other -> feed.id().isPresent()
                        && other.id().equals(feed.id())
                        && !other.name().equals(feed.name()))
                .forEach(other -> {
                    throw Require.bad(
                            "%s has the id of %s; give it that name to replace it, or remove that feed first",
                            feed, other);
                });
        Map<String, Feed> byName = new LinkedHashMap<>();
        feeds().forEach(each -> byName.put(each.name(), each));
        byName.put(feed.name(), feed);
        return withFeeds(List.copyOf(byName.values()));
    }

    /** This problem without a feed, and without the limits, goals and preferences that are on it alone. */
    public final RationProblem withoutFeed(String nameOrId) {
        Feed gone = feed(nameOrId);
        Builder builder = toBuilder();
        builder.feeds.remove(gone);
        FeedReferences rest = FeedReferences.without(gone, builder.feeds);
        limits().stream()
                .filter(limit -> rest.limit(limit).isEmpty())
                .forEach(limit -> rest.checkDropping(limit, gone));
        return builder.rewrite(rest).build();
    }

    /** This problem with one feed, by its name or id, at another price per kg as fed. */
    public final RationProblem withPrice(String feed, double pricePerKg) {
        Feed old = feed(feed);
        return withFeeds(feeds().stream()
                .map(each -> each.equals(old) ? old.withPrice(pricePerKg) : each)
                .toList());
    }

    /** This problem with other feeds: a new analysis, say, or today's prices. */
    public final RationProblem withFeeds(List<Feed> feeds) {
        Builder builder = toBuilder();
        builder.feeds.clear();
        return builder.feeds(feeds).build();
    }

    /**
     * This problem with the animal replaced by its limits and goals; itself if it has no animal.
     *
     * @param dietEnergy the diet energy to hold, in the unit of the model's ratio; ignored if the model has none
     * @throws IllegalArgumentException if its {@link #diet()} has several values, as a dairy cow's has
     */
    public final RationProblem withRequirementsAt(double dietEnergy) {
        if (animal().isEmpty()) {
            return this;
        }
        if (ownDiet().isPresent()) {
            Diet diet = ownDiet().get();
            double[] values = diet.start(dietEnergy);
            if (values.length > 1) {
                throw Require.bad(
                        "The needs of this animal depend on several values of its diet; take them at a ration, with Evaluation.of(problem, ration).problem()");
            }
            List<Limit> held = new ArrayList<>(
                    diet.pieces(values).size() == 1 ? diet.pieces(values).get(0) : List.of());
            if (values.length == 1) {
                held.add(EnergyDiet.fixed(diet.searched().ratio(), dietEnergy));
            }
            return withRequirementsAt(0, values, held);
        }
        Animal animal = animal().get();
        Builder builder = toBuilder();
        animal.model()
                .dietEnergy(animal)
                .ifPresent(energy -> builder.limit(EnergyDiet.fixed(energy.ratio(), dietEnergy)));
        return builder.inPlaceOfTheAnimal(animal.model().requirements(animal, dietEnergy), leeway())
                .goals(goalsOfBands())
                .build();
    }

    /**
     * This problem with the animal replaced by the requirements and contents of its {@link #diet()} at these values, and with
     * some more limits. For models and the engine. With weighable amounts, what the animal asks for exactly, such as intake, may be out a little.
     */
    public final RationProblem withRequirementsAt(int piece, double[] values, List<Limit> more) {
        Diet diet = diet().orElseThrow(() ->
                Require.bad("The problem has no diet whose values could be held; give it an animal that has"));
        Builder builder = toBuilder()
                .inPlaceOfTheAnimal(diet.requirements(values), leeway())
                .goals(goalsOfBands());
        more.forEach(limit -> builder.limit(Builder.from(Label.Origin.ANIMAL, limit)));
        return ProblemCheck.checked(builder.assemble(diet.contents(piece, values), Optional.empty()));
    }

    /** With the animal's requirements at some values of its diet: enough to know what they are on. */
    final RationProblem withAnyRequirements() {
        double first = diet().map(diet -> diet.searched().range().to()).orElse(0.0);
        return ownDiet()
                .map(diet -> withRequirementsAt(0, diet.start(first), List.of()))
                .orElseGet(() -> withRequirementsAt(first));
    }

    /** Steps seldom add up to an exact intake. A model that does not hold the intake itself is only safe with more of it. */
    private Range leeway() {
        return !isWeighed() || diet().isEmpty()
                ? new Range(1, 1)
                : ownDiet().isPresent() ? new Range(0.99, 1.01) : new Range(1, 1.02);
    }

    /** A builder that starts from this problem. */
    public final Builder toBuilder() {
        Builder builder =
                builder().feeds(feeds()).limits(limits()).goals(goals()).minimise(objective());
        builder.preferences.addAll(preferences());
        builder.costGoal = costGoal();
        builder.objectivePer = objectivePer();
        builder.liveWeight = givenWeight();
        builder.maxFeeds = maxFeeds();
        builder.animal = animal();
        builder.missingContentsAreZero = missingContentsAreZero();
        builder.earlier = matrix();
        builder.bands = bands();
        return builder;
    }

    /** Collects the parts of a problem. */
    public static final class Builder {

        private final List<Feed> feeds = new ArrayList<>();
        private final List<Limit> limits = new ArrayList<>();
        private final List<Goal> goals = new ArrayList<>();
        private final List<Preference> preferences = new ArrayList<>();
        private Optional<CostGoal> costGoal = Optional.empty();
        private Measure objective = Measure.cost();
        private Optional<Measure> objectivePer = Optional.empty();
        private Optional<Quantity> liveWeight = Optional.empty();
        private OptionalInt maxFeeds = OptionalInt.empty();
        private Optional<Animal> animal = Optional.empty();
        private boolean missingContentsAreZero;
        private final List<String> soldOut = new ArrayList<>();
        private @Nullable FeedMatrix earlier;
        private Bands bands = Bands.NONE;

        private Builder() {}

        private Builder inPlaceOfTheAnimal(RequirementModel.Requirements needs, Range leeway) {
            liveWeight = animal.map(Animal::weight);
            animal = Optional.empty();
            for (Limit need : needs.limits()) {
                Limit limit = from(Label.Origin.ANIMAL, need);
                Quantity exact = leeway.from() < leeway.to() && limit.isExact()
                        ? limit.min().orElseThrow()
                        : null;
                limits.add(
                        exact == null || exact.value() <= 0
                                ? limit
                                : limit.between(exact.times(leeway.from()), exact.times(leeway.to())));
            }
            Label.Origin ofGoals = bands.apply() ? Label.Origin.NEED : Label.Origin.ANIMAL;
            needs.goals().forEach(goal -> goals.add(from(ofGoals, goal)));
            return this;
        }

        private Builder rewrite(FeedReferences references) {
            rewrite(limits, references::limit);
            rewrite(goals, references::goal);
            rewrite(preferences, references::preference);
            Optional<Measure> top = references.measure(objective);
            Optional<Measure> per = objectivePer.flatMap(references::measure);
            if (top.isEmpty() || per.isPresent() != objectivePer.isPresent()) {
                return minimise(Measure.cost());
            }
            objective = top.get();
            objectivePer = per;
            return this;
        }

        private static <T> void rewrite(List<T> rules, Function<T, Optional<T>> change) {
            List<T> changed =
                    rules.stream().flatMap(rule -> change.apply(rule).stream()).toList();
            rules.clear();
            rules.addAll(changed);
        }

        /** Marks a limit or goal of a model, unless the model has. */
        private static <T> T from(Label.Origin origin, T rule) {
            Label label = Label.of(rule);
            return label.origin() == Label.Origin.USER ? label.from(origin).on(rule) : rule;
        }

        /** Adds feeds. */
        public Builder feeds(Feed... more) {
            return feeds(List.of(more));
        }

        /** Adds feeds. */
        public Builder feeds(Collection<Feed> more) {
            feeds.addAll(more);
            return this;
        }

        /** Adds a limit. A second one that is named after the same metric gets " (2)" after its name. */
        public Builder limit(Limit limit) {
            limits.add(limit);
            return this;
        }

        /** Adds limits. */
        public Builder limits(Collection<Limit> more) {
            limits.addAll(more);
            return this;
        }

        /** Adds a goal. A second one that is named after the same metric gets " (2)" after its name. */
        public Builder goal(Goal goal) {
            goals.add(goal);
            return this;
        }

        /** Adds goals. */
        public Builder goals(Collection<Goal> more) {
            goals.addAll(more);
            return this;
        }

        /** Adds a wish without a target. */
        public Builder prefer(Preference preference) {
            preferences.add(preference);
            return this;
        }

        /** Sets the cost goal. Without one, cost only breaks ties in stage 2, unless an animal's practice brings its own. */
        public Builder costGoal(CostGoal goal) {
            costGoal = Optional.of(goal);
            return this;
        }

        /** Lets another measure stand in for cost. To maximise one, minimise it {@code times(-1)}. */
        public Builder minimise(Measure measure) {
            objective = measure;
            objectivePer = Optional.empty();
            return this;
        }

        /** Lets a ratio stand in for cost, such as cost per MJ. A cost goal is then on that ratio. */
        public Builder minimise(Ratio ratio) {
            objective = ratio.numerator();
            objectivePer = Optional.of(ratio.denominator());
            return this;
        }

        /** Sets the weight that measures may be taken per, for a problem without an animal. */
        public Builder liveWeight(Quantity weight) {
            liveWeight = Optional.of(UnitCheck.positive(weight, Unit.KILOGRAM, "live weight", "the problem"));
            return this;
        }

        /** Allows at most so many feeds in a ration, in both stages. */
        public Builder maxFeeds(int count) {
            Require.positive(count, "number", "feeds allowed");
            maxFeeds = OptionalInt.of(count);
            return this;
        }

        /** Sets the animal whose requirements are added to the limits and goals. */
        public Builder animal(Animal fed) {
            animal = Optional.of(fed);
            return this;
        }

        /** Counts an unknown content as zero. Otherwise it is an error if a limit or goal needs it. */
        public Builder missingContentsAreZero() {
            missingContentsAreZero = true;
            return this;
        }

        /**
         * Keeps each feed near its amount in today's ration, by a limit or goal named "Hay near today's". It covers
         * the feeds added so far, so add them first. One of today's that is not among them is taken to be sold out.
         */
        public Builder near(Ration today, Closeness closeness) {
            Map<String, Double> amounts = MatchedRation.of(today, feeds).used();
            amounts.keySet().stream()
                    .filter(name -> feeds.stream().map(Feed::name).noneMatch(name::equals))
                    .forEach(soldOut::add);
            checkSoldOut();
            feeds.forEach(feed -> closeness.addTo(this, feed, amounts.getOrDefault(feed.name(), 0.0)));
            return this;
        }

        /**
         * The problem.
         *
         * @throws IllegalArgumentException naming the culprit and the mend, if the parts do not fit together
         */
        public RationProblem build() {
            checkSoldOut();
            limits.removeIf(UnsizedMix::isSize);
            FeedReferences.byName(feeds).ifPresent(this::rewrite);
            Optional<Diet> diet = animal.filter(unused -> !feeds.isEmpty())
                    .flatMap(fed -> fed.model().diet(fed, assemble(Map.of(), Optional.empty())));
            Map<Nutrient, double[]> modelled = diet.map(own ->
                            own.contents(0, own.start(own.searched().range().to())))
                    .orElseGet(() -> earlier == null || animal.isPresent() ? Map.of() : earlier.modelledFor(feeds));
            animal.ifPresent(fed -> bands = BandPicker.of(fed, feeds, limits, goals));
            return ProblemCheck.checked(assemble(modelled, diet));
        }

        private void checkSoldOut() {
            soldOut.forEach(name -> feeds.stream()
                    .filter(feed -> feed.name().equalsIgnoreCase(name))
                    .forEach(feed -> {
                        throw Require.bad(
                                "Today's ration has '%s', which was not among the feeds; add %s before near(), and spell it alike",
                                name, feed);
                    }));
        }

        /** What an animal's model takes for zero stays so once the animal is replaced by its requirements. */
        private BiPredicate<Feed, Nutrient> takenForZero() {
            if (animal.isEmpty() && earlier != null) {
                return earlier.takenForZero();
            }
            return animal.isPresent() ? animal.get().model()::countsAsZero : (feed, nutrient) -> false;
        }

        private RationProblem assemble(Map<Nutrient, double[]> modelled, Optional<Diet> diet) {
            List<Limit> namedLimits = ProblemCheck.numbered(
                    animal.isPresent() ? limits : UnsizedMix.sized(limits, goals), Limit::metric, Stream.empty());
            List<Goal> namedGoals = ProblemCheck.numbered(
                    goals, Goal::metric, preferences.stream().map(Preference::name));
            FeedMatrix matrix = new FeedMatrix(
                    feeds,
                    missingContentsAreZero,
                    takenForZero(),
                    earlier,
                    modelled,
                    animal.map(Animal::weight).or(() -> liveWeight));
            return ImmutableRationProblem.assemble()
                    .feeds(feeds)
                    .limits(namedLimits)
                    .goals(namedGoals)
                    .preferences(preferences)
                    .costGoal(costGoal)
                    .objective(objective)
                    .maxFeeds(maxFeeds)
                    .fed(animal)
                    .missingContentsAreZero(missingContentsAreZero)
                    .matrix(matrix)
                    .bands(bands)
                    .ownDiet(diet)
                    .divisor(objectivePer)
                    .givenWeight(liveWeight)
                    .build();
        }
    }
}
