package org.ration4j.problem;

import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Term;
import org.ration4j.internal.Require;
import org.ration4j.internal.UnitHint;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** Checks that a quantity fits what it is given for. */
final class UnitCheck {
    private UnitCheck() {}

    /** A finite quantity of this dimension. */
    static Quantity unit(Quantity given, Unit needed, String what, String owner) {
        if (given.unit().isQuotient() && !given.unit().equals(Unit.ONE) && !needed.isQuotient()) {
            throw Require.bad(
                    "The %s of '%s' is %s, which is a concentration; take it per DM or per as-fed, or give an amount in %s",
                    what, owner, given, needed);
        }
        if (!given.unit().convertsTo(needed)) {
            throw Require.bad(
                    "The %s of '%s' is %s, which is %s and not %s; %s",
                    what,
                    owner,
                    given,
                    given.unit().dimension(),
                    needed.dimension(),
                    UnitHint.mend(given.unit().symbol(), (needed.equals(Unit.ONE) ? Unit.PERCENT : needed).symbol()));
        }
        if (!Double.isFinite(given.base())) {
            throw Require.bad("The %s of '%s' is %s; give a finite number", what, owner, given);
        }
        return given;
    }

    /** A quantity of this dimension and above zero. */
    static Quantity positive(Quantity given, Unit needed, String what, String owner) {
        Require.positive(unit(given, needed, what, owner).value(), what, owner);
        return given;
    }

    /** A value that the metric can take. */
    static void value(Quantity given, Metric metric, String what, String owner) {
        if (unit(given, metric.unit(), what, owner).value() < 0 && neverNegative(metric)) {
            throw Require.bad(
                    "The %s of '%s' is %s, but %s is never negative; give 0 or more",
                    what, owner, given, metric.name());
        }
    }

    static boolean neverNegative(Metric metric) {
        return metric.measures().stream().allMatch(UnitCheck::addsOnly);
    }

    private static boolean addsOnly(Measure measure) {
        return measure.constant() >= 0
                && measure.terms().stream()
                        .allMatch(term -> term.weight() >= 0
                                && term.kind() != Term.Kind.COST
                                && !term.nutrient().map(Nutrient::isSigned).orElse(false));
    }

    static void priority(int priority, String owner) {
        if (priority < 1) {
            throw Require.bad(
                    "The priority of '%s' is %s; give 1 for the first level, 2 for the next", owner, priority);
        }
    }
}
