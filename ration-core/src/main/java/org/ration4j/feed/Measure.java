package org.ration4j.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.Words;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Labelled;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * Anything linear in the amounts of the feeds: a nutrient, dry matter, mass as fed, cost, each from all feeds or from
 * one feed or group, and weighted sums of these.
 *
 * <pre>{@code
 * total(CA).per(total(P))                              // Ca:P
 * dryMatter().fromGroup("forage").per(dryMatter())     // the share of forage
 * total(CP).minus(total(RUP)).named("RDP")             // degradable protein
 * }</pre>
 */
public abstract non-sealed class Measure implements Metric {
    Measure() {}

    /** Keeps the label out of the public API. */
    @Value.Immutable
    @ValueStyle
    abstract static class AbstractMeasure extends Measure implements Labelled {
        @Override
        public abstract Label label();
    }

    abstract Label label();

    private static Measure of(Label label, Term.Kind kind, Optional<Nutrient> nutrient) {
        Term term = new Term(1, kind, nutrient, Optional.empty(), Optional.empty());
        return ImmutableMeasure.assemble()
                .label(label)
                .addTerms(term)
                .constant(0)
                .build();
    }

    /** The supply of a nutrient. */
    public static Measure total(Nutrient nutrient) {
        return of(Label.nutrient(nutrient.name()), Term.Kind.NUTRIENT, Optional.of(nutrient));
    }

    /** The mass of dry matter, named "DM". */
    public static Measure dryMatter() {
        return of(Label.term("DM"), Term.Kind.DRY_MATTER, Optional.empty());
    }

    /** The mass as fed, named "as-fed". An exact limit on it makes a batch. */
    public static Measure asFed() {
        return of(Label.term("as-fed"), Term.Kind.AS_FED, Optional.empty());
    }

    /** The cost, in {@link Unit#MONEY}. */
    public static Measure cost() {
        return of(Label.term("cost"), Term.Kind.COST, Optional.empty());
    }

    /** The mass of one feed as fed. */
    public static Measure amountOf(Feed feed) {
        return amountOf(feed.name());
    }

    /** The mass, as fed, of the feed with this name, or with this id of the host's. */
    public static Measure amountOf(String feed) {
        return asFed().fromFeed(feed).named(feed);
    }

    /** The mass of a group of feeds as fed. */
    public static Measure amountOfGroup(String group) {
        return asFed().fromGroup(group).named(group);
    }

    @Override
    public String name() {
        return label().toString();
    }

    /** The terms of the sum. */
    public abstract List<Term> terms();

    /** What is added to the terms whatever is fed, in base units. */
    public abstract double constant();

    @Override
    public final Unit unit() {
        Unit own = countedUnit().orElseGet(() -> terms().get(0).unit());
        return !isPerLiveWeight() ? own : own.convertsTo(Unit.KILOGRAM) ? Unit.ONE : own.per(Unit.KILOGRAM);
    }

    abstract Optional<Unit> countedUnit();

    /** Whether it is divided by the problem's live weight. */
    @Value.Default
    public boolean isPerLiveWeight() {
        return false;
    }

    /** Divided by the animal's live weight, as in hay at 1.5 % of it. Nothing can be added to it afterwards. */
    public final Measure perLiveWeight() {
        requirePlain();
        if (constant() != 0) {
            throw Require.bad("%s has a constant term, and cannot be taken per live weight; limit it as it is", this);
        }
        return copy().withIsPerLiveWeight(true).withLabel(Label.phrase("per", label(), Label.term("live-weight")));
    }

    private void requirePlain() {
        if (isPerLiveWeight()) {
            throw Require.bad("%s is per live weight; add and multiply first, and take it per live weight last", this);
        }
    }

    /** Multiplied by a factor with a unit: sodium times 43.5 mEq/g is in mEq, and energy times 0.127 ¤/MJ is money. */
    public final Measure times(Quantity factor) {
        String[] units = factor.unit().symbol().split("/", -1);
        if (units.length == 1 && factor.unit().isQuotient()) {
            return times(factor.base());
        }
        if (units.length != 2 || !Unit.parse(units[1]).convertsTo(unit())) {
            throw Require.bad("%s is multiplied by %s; give a factor per %s", this, factor, unit());
        }
        return times(factor.base()).countedIn(Unit.parse(units[0])).named(factor + " × " + name());
    }

    /** The same number, in base units, taken as an amount of another kind. {@link #times(Quantity)} is the usual way there. */
    public final Measure countedIn(Unit unit) {
        requirePlain();
        if (unit.isQuotient()) {
            throw Require.bad("%s cannot be counted in '%s'; give the unit of an amount, such as mEq", this, unit);
        }
        return copy().withCountedUnit(
                        Optional.of(unit).filter(it -> !it.equals(terms().get(0).unit())));
    }

    @Override
    public final List<Measure> measures() {
        return List.of(this);
    }

    /** This measure under another name. */
    public final Measure named(String name) {
        return copy().withLabel(Label.text(Require.name(name, "a measure")));
    }

    /** The part that one feed supplies. */
    public final Measure fromFeed(String feed) {
        return from(feed, Term::feed, t -> new Term(t.weight(), t.kind(), t.nutrient(), Optional.of(feed), t.group()));
    }

    /** The part that a group of feeds supplies. */
    public final Measure fromGroup(String group) {
        return from(
                group, Term::group, t -> new Term(t.weight(), t.kind(), t.nutrient(), t.feed(), Optional.of(group)));
    }

    private Measure from(String source, Function<Term, Optional<String>> earlier, UnaryOperator<Term> narrow) {
        if (constant() != 0
                || terms().stream().anyMatch(term -> earlier.apply(term).isPresent())) {
            throw Require.bad("%s cannot be narrowed to '%s'; narrow each term once, before adding them", this, source);
        }
        return copy().withLabel(Label.phrase("from", label(), Label.text(source)))
                .withTerms(terms().stream().map(narrow).toList());
    }

    /** This measure times a plain number. */
    public final Measure times(double factor) {
        if (!Double.isFinite(factor)) {
            throw Require.bad("%s is multiplied by %s; give a finite number", this, factor);
        }
        requirePlain();
        List<Term> scaled = new ArrayList<>();
        for (Term t : terms()) {
            scaled.add(new Term(t.weight() * factor + 0.0, t.kind(), t.nutrient(), t.feed(), t.group()));
        }
        return ImmutableMeasure.assemble()
                .label(Label.text(Words.number(factor) + " × " + name()))
                .terms(scaled)
                .countedUnit(countedUnit())
                .constant(constant() * factor + 0.0)
                .build();
    }

    /** The sum of two measures of the same dimension. */
    public final Measure plus(Measure other) {
        other.requirePlain();
        requireSameDimension(other.unit(), other);
        return ImmutableMeasure.assemble()
                .label(Label.text(name() + " + " + other.name()))
                .countedUnit(countedUnit())
                .terms(terms())
                .addAllTerms(other.terms())
                .constant(constant() + other.constant())
                .build();
    }

    /** This measure plus a constant, which may be negative: intake less what the animal retains, say. */
    public final Measure plus(Quantity constant) {
        requireSameDimension(constant.unit(), constant);
        if (!Double.isFinite(constant.value())) {
            throw Require.bad("%s is added to %s; give a finite number", constant, this);
        }
        return copy().withLabel(Label.text(name() + " + " + constant)).withConstant(constant() + constant.base());
    }

    /** The difference of two measures of the same dimension. */
    public final Measure minus(Measure other) {
        return plus(other.times(-1)).named(name() + " - " + other.name());
    }

    /** The ratio of this measure to another. */
    public final Ratio per(Measure denominator) {
        requirePlain();
        denominator.requirePlain();
        return ImmutableRatio.construct(this, denominator);
    }

    private void requireSameDimension(Unit other, Object what) {
        requirePlain();
        if (!unit().convertsTo(other)) {
            throw Require.bad(
                    "%s is %s and %s is %s; only like can be added, so multiply one by a factor with a unit, such as 0.127 EUR/MJ",
                    this, unit().dimension(), what, other.dimension());
        }
    }

    private ImmutableMeasure copy() {
        return (ImmutableMeasure) this;
    }

    @Override
    public final String toString() {
        return name();
    }
}
