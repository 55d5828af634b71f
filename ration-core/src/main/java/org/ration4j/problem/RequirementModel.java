package org.ration4j.problem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.quantity.Range;

/**
 * Turns an animal into limits and goals. For models to implement: a simple one is one lambda, and the built-in ones use nothing
 * but this interface. It must be immutable.
 */
@FunctionalInterface
public interface RequirementModel {
    /**
     * What the animal needs, per head and day.
     *
     * @param dietEnergy the value of {@link #dietEnergy}'s ratio, in that ratio's unit; 0 if the model has none
     */
    Requirements requirements(Animal animal, double dietEnergy);

    /** The ratio on which the requirements depend, if any. Formulation then searches over its values. */
    default Optional<DietEnergy> dietEnergy(Animal animal) {
        return Optional.empty();
    }

    /**
     * For requirements that depend on several values of the diet, or supplies that the model works out itself. It is asked
     * once for each problem, whose feeds and limits it may read, and then serves in place of the two methods above.
     */
    default Optional<Diet> diet(Animal animal, RationProblem problem) {
        return Optional.empty();
    }

    /** Nutrients that the animal needs but the model does not ask for. A problem that limits none of them draws a warning. */
    default List<Nutrient> leavesOpen() {
        return List.of();
    }

    /** The daily gains, in kg, for which the model holds. */
    default Range gains() {
        return new Range(0, 3);
    }

    /** What the animal is asked to yield; by default its daily gain, if the model has any. */
    default Optional<Production> production(Animal animal) {
        return gains().to() > 0 ? Optional.of(new DailyGain(animal)) : Optional.empty();
    }

    /**
     * The animal's place in a table of practice, if the model has one.
     *
     * @param limits the user's own, where they hold in both stages
     * @param goals the user's own
     */
    default Optional<Husbandry> husbandry(Animal animal, List<Limit> limits, List<Goal> goals) {
        return Optional.empty();
    }

    /** What a ration that is not empty makes of the problem's animal, for reports. */
    default Prediction prediction(RationProblem problem, Ration ration) {
        return Prediction.NONE;
    }

    /** Whether the model takes this content for zero where the feed does not give it. */
    default boolean countsAsZero(Feed feed, Nutrient nutrient) {
        return false;
    }

    /** Throws {@link IllegalArgumentException} if the model does not hold for this animal. */
    default void check(Animal animal) {}

    /** Nutrients of other feeding systems, which a problem with this model must not use. */
    default Set<Nutrient> excludes() {
        return Set.of();
    }

    /**
     * The limits and goals of an animal.
     *
     * @param limits its hard limits
     * @param goals its goals
     */
    record Requirements(List<Limit> limits, List<Goal> goals) {
        /** Copies the lists. */
        public Requirements {
            limits = List.copyOf(limits);
            goals = List.copyOf(goals);
        }
    }

    /**
     * The energy density of the diet, on which intake and needs depend.
     *
     * @param ratio how it is measured
     * @param range the values for which the model holds, in the ratio's unit
     */
    record DietEnergy(Ratio ratio, Range range) {}
}
