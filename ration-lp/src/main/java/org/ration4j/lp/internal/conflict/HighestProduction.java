package org.ration4j.lp.internal.conflict;

import static org.ration4j.quantity.Quantity.kilograms;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.ration4j.cattle.DairyCow;
import org.ration4j.cattle.Guard;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Remedy;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.quantity.Quantity;

/** The highest daily gain that has a ration, to the gram, given that a lower gain is never harder to feed for. */
public final class HighestProduction {
    private static final double GRAMS = 1000;

    private static final int LEAST_MILK_IN_TENTHS = 50;
    private static final int MILK_STRIDE_IN_TENTHS = 32;

    private static final int CLEARLY_MORE_IN_TENTHS = 10;

    /** A guard that holds a cow's yield down, and what she could give without it. */
    record Hindrance(Guard guard, Quantity milkWithout) {}

    private HighestProduction() {}

    /** The lower gain, or for a cow the lower yield, with which a plan of one animal has a ration. */
    static Optional<Remedy.Change> asChange(Plan plan, Predicate<Plan> hasRation) {
        Period period = plan.periods().get(0);
        if (plan.periods().size() > 1 || period.problem().animal().isEmpty()) {
            return Optional.empty();
        }
        Animal animal = period.problem().animal().get();
        if (animal.model() instanceof DairyCow cow) {
            return lessMilk(plan, cow, hasRation);
        }
        Bound gain = new Bound(Bound.Kind.GAIN, period.name(), "gain", "daily gain", Side.MIN, animal.dailyGain());
        return of(
                        period.problem(),
                        animal.dailyGain().base(),
                        slower -> hasRation.test(plan.periods(List.of(period.problem(slower)))))
                .stream()
                .mapToObj(highest -> new Remedy.Change(
                        gain, Quantity.ofBase(highest, animal.dailyGain().unit())))
                .findFirst();
    }

    /** The guard without which a cow could give most, if that is clearly more than this. */
    static Optional<Hindrance> hindrance(Plan plan, Quantity highest, Predicate<Plan> hasRation) {
        Period period = plan.periods().get(0);
        Animal animal = period.problem().animal().orElseThrow();
        if (!(animal.model() instanceof DairyCow cow)) {
            return Optional.empty();
        }
        Optional<Hindrance> worst = Optional.empty();
        int toBeat = (int) Math.round(10 * highest.base()) + CLEARLY_MORE_IN_TENTHS;
        int asked = (int) Math.floor(10 * cow.milk().base());
        for (Guard guard : Guard.values()) {
            IntPredicate feeds = tenths -> {
                Animal freed = cow.without(guard)
                        .milk(kilograms(tenths / 10.0))
                        .animal()
                        .practice(animal.practice());
                return hasRation.test(plan.periods(List.of(period.problem(
                        period.problem().toBuilder().animal(freed).build()))));
            };
            if (toBeat <= asked && feeds.test(toBeat)) {
                int most = last(toBeat, asked + 1, feeds);
                worst = Optional.of(new Hindrance(guard, kilograms(most / 10.0)));
                toBeat = most + 1;
            }
        }
        return worst;
    }

    /** Less milk means less intake too, so it is sought from above, and then to a tenth of a kg. */
    private static Optional<Remedy.Change> lessMilk(Plan plan, DairyCow cow, Predicate<Plan> hasRation) {
        Bound milk = new Bound(Bound.Kind.GAIN, plan.periods().get(0).name(), "milk", "milk", Side.MIN, cow.milk());
        IntFunction<Remedy.Change> change = tenths -> new Remedy.Change(milk, kilograms(tenths / 10.0));
        IntPredicate feeds = tenths -> hasRation.test(Changes.apply(plan, change.apply(tenths)));
        for (int high = (int) Math.ceil(10 * cow.milk().base());
                high > LEAST_MILK_IN_TENTHS;
                high -= MILK_STRIDE_IN_TENTHS) {
            int low = Math.max(LEAST_MILK_IN_TENTHS, high - MILK_STRIDE_IN_TENTHS);
            if (feeds.test(low)) {
                return Optional.of(change.apply(last(low, high, feeds)));
            }
        }
        return Optional.empty();
    }

    /** In kg, and no higher than the ceiling; empty if even the model's lowest gain has no ration. */
    public static OptionalDouble of(RationProblem problem, double ceiling, Predicate<RationProblem> hasRation) {
        Animal animal = problem.animal().orElseThrow();
        IntPredicate reachable = gain -> hasRation.test(problem.toBuilder()
                .animal(animal.gaining(kilograms(gain / GRAMS)))
                .build());
        int low = (int) Math.ceil(animal.model().gains().from() * GRAMS);
        int high = (int) Math.floor(ceiling * GRAMS) + 1;
        if (!reachable.test(low)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(last(low, high, reachable) / GRAMS);
    }

    /** The last number that holds, between one that does and one that does not. */
    private static int last(int holding, int failing, IntPredicate holds) {
        int low = holding;
        int high = failing;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
