package org.ration4j.lp.internal.conflict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.ration4j.explanation.Bound;
import org.ration4j.explanation.Remedy;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.problem.Period;
import org.ration4j.problem.Plan;
import org.ration4j.problem.Production;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;

/**
 * The highest gain, milk or other {@link Production} that has a ration. A lower level is not always easier, as intake falls with
 * it. So the levels are tried from above in strides, and the first stride that ends at a ration is bisected.
 */
public final class HighestProduction {

    private static final int STRIDES = 20;

    /** No animal yields more, though a model may put no end to its range. */
    private static final double UNHEARD_OF = 1e4;

    /** A guard is worth naming if it costs so many ticks. */
    private static final int CLEARLY_MORE = 10;

    /** A guard of the model's that holds the production down, and the level without it. */
    record Hindrance(String guard, Quantity levelWithout) {}

    private final Range range;
    private final double ticksPerUnit;

    /** A search over a range, in ticks of this size; both in base units. */
    public HighestProduction(Range range, double tick) {
        this.range = range;
        this.ticksPerUnit = 1 / tick;
    }

    private HighestProduction(Production production) {
        this(production.range(), production.resolution());
    }

    /** The highest level up to a ceiling for which the test holds; empty if none was found. */
    public OptionalDouble upTo(double ceiling, DoublePredicate hasRation) {
        long least = (long) Math.ceil(range.from() * ticksPerUnit);
        long highest = tick(Math.min(ceiling, UNHEARD_OF));
        long stride = Math.max(1, (highest - least) / STRIDES);
        for (long high = highest + 1; high > least; high -= stride) {
            long low = Math.max(least, high - stride);
            if (hasRation.test(low / ticksPerUnit)) {
                return OptionalDouble.of(bisect(low, high, hasRation) / ticksPerUnit);
            }
        }
        return OptionalDouble.empty();
    }

    private long tick(double level) {
        return (long) Math.floor(level * ticksPerUnit + Tolerances.INTEGRALITY);
    }

    /** The last tick that has a ration, between one that has and one that has not. */
    private long bisect(long holding, long failing, DoublePredicate hasRation) {
        long low = holding;
        long high = failing;
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (hasRation.test(middle / ticksPerUnit)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** What the animal of a plan of one period is asked to yield. */
    static Optional<Production> of(Plan plan) {
        return plan.periods().size() > 1
                ? Optional.empty()
                : of(plan.periods().get(0).problem());
    }

    static Optional<Production> of(RationProblem problem) {
        return problem.animal().flatMap(animal -> animal.model().production(animal));
    }

    /** The problem with its animal at another level. */
    static RationProblem at(RationProblem problem, Production production, Quantity level) {
        return problem.toBuilder()
                .animal(production
                        .at(level)
                        .practice(problem.animal().orElseThrow().practice()))
                .build();
    }

    private static DoublePredicate feeds(Plan plan, Production production, Predicate<Plan> hasRation) {
        Period period = plan.periods().get(0);
        return level -> hasRation.test(
                plan.periods(List.of(period.problem(at(period.problem(), production, quantity(production, level))))));
    }

    private static Quantity quantity(Production production, double level) {
        return Quantity.ofBase(level, production.level().unit());
    }

    /** The lower level with which a plan of one period has a ration. */
    static Optional<Remedy.Change> asChange(Plan plan, Production production, Predicate<Plan> hasRation) {
        String name = production.name();
        Bound asked = new Bound(
                Bound.Kind.GAIN,
                plan.periods().get(0).name(),
                name,
                Label.termOrText(name).toString(),
                Side.MIN,
                production.level());
        return new HighestProduction(production)
                .upTo(production.level().base(), feeds(plan, production, hasRation)).stream()
                        .mapToObj(level -> new Remedy.Change(asked, quantity(production, level)))
                        .findFirst();
    }

    /** The guard without which the animal could yield most, if that is clearly more than the highest with them all. */
    static Optional<Hindrance> hindrance(
            Plan plan, Production production, Quantity highest, Predicate<Plan> hasRation) {
        HighestProduction search = new HighestProduction(production);
        long asked = search.tick(production.level().base());
        long toBeat = search.tick(highest.base()) + CLEARLY_MORE;
        Optional<Hindrance> worst = Optional.empty();
        for (Map.Entry<String, Production> freed : new TreeMap<>(production.withoutEachGuard()).entrySet()) {
            DoublePredicate feeds = feeds(plan, freed.getValue(), hasRation);
            if (toBeat <= asked && feeds.test(toBeat / search.ticksPerUnit)) {
                long most = search.bisect(toBeat, asked + 1, feeds);
                worst = Optional.of(new Hindrance(freed.getKey(), quantity(production, most / search.ticksPerUnit)));
                toBeat = most + 1;
            }
        }
        return worst;
    }
}
