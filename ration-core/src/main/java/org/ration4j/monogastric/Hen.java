package org.ration4j.monogastric;

import java.util.Map;
import java.util.Optional;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Message;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Production;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;

/**
 * A laying hen from 19 to 80 weeks old, in a house of 24 °C.
 *
 * <pre>{@code
 * Animal flock = Hen.of(Strain.BROWN, 40, grams(58)).weighing(kilograms(1.9));
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class Hen extends Monogastric<Hen> {
    /** In kg a day. */
    private static final Range EGG_MASS = new Range(0.02, 0.07);

    /** The hen's strain. */
    public enum Strain {
        /** A light hen, which lays white eggs. */
        WHITE,
        /** A heavier hen, which lays brown eggs. */
        BROWN
    }

    Hen() {}

    /** Hens of this age in weeks that keep their weight. The egg mass is the rate of lay times an egg's weight, from 20 to 70 g a day. */
    public static Hen of(Strain strain, double weeks, Quantity eggMass) {
        return ImmutableHen.assemble()
                .strain(strain)
                .weeks(weeks)
                .eggMass(eggMass)
                .gain(Quantity.grams(0))
                .options(Options.NONE)
                .build();
    }

    /** The strain. */
    public abstract Strain strain();

    /** Her age in weeks. */
    public abstract double weeks();

    /** The mass of egg that she lays a day. */
    public abstract Quantity eggMass();

    /** Her gain in weight a day. It is not what she is fed for, so her animal's gain is zero. */
    public abstract Quantity gain();

    @Value.Check
    void checkRanges() {
        Species.HEN.require("age", weeks(), 19, 80, "weeks");
        Species.HEN.require(
                "egg mass", grams("egg mass", eggMass()), 1000 * EGG_MASS.from(), 1000 * EGG_MASS.to(), "g");
        Species.HEN.require("gain", grams("gain", gain()), 0, 15, "g");
    }

    private static double grams(String what, Quantity mass) {
        if (!mass.unit().convertsTo(Unit.GRAM)) {
            throw Require.bad("The %s of the hen is %s; give a mass a day", what, mass);
        }
        return mass.in(Unit.GRAM);
    }

    /** Gaining this much a day, up to 15 g. */
    public final Hen gain(Quantity daily) {
        return copy().withGain(daily);
    }

    /** The animal of this live weight, from 1.2 to 2.4 kg. */
    public final Animal weighing(Quantity weight) {
        return Animal.of(this, weight, Quantity.kilograms(0));
    }

    private ImmutableHen copy() {
        return (ImmutableHen) this;
    }

    @Override
    final Hen with(Options other) {
        return copy().withOptions(other);
    }

    @Override
    final Species species() {
        return Species.HEN;
    }

    @Override
    public final Range gains() {
        return new Range(0, 0);
    }

    @Override
    public final void check(Animal animal) {
        Species.HEN.require("weight", animal.weight().base(), 1.2, 2.4, "kg");
    }

    /** Her egg mass. */
    @Override
    public final Optional<Production> production(Animal animal) {
        return Optional.of(new Yield(
                this,
                "egg mass",
                eggMass(),
                EGG_MASS,
                mass -> copy().withEggMass(mass).weighing(animal.weight())));
    }

    /** Tables 3.14 to 3.26. K, Na and Cl have no equation, and are per Mcal as in the book's diets, tables 3.29 and 3.37. */
    @Override
    final Map<Essential, Double> dailyNeeds(Animal animal) {
        double m = Growth.of(animal).metabolic();
        double g = gain().in(Unit.GRAM);
        double egg = eggMass().in(Unit.GRAM);
        double energy = 113 * m + 6.68 * g + 2.4 * egg;
        double digestibleP = (70 * m + 4.0 * g + 1.8 * egg) / 1000;

        Map<Essential, Double> needs = IdealProtein.HEN.needs((45.1 * m + (55 + 12 * g) / 0.80 + 11.5 * egg) / 1000);
        needs.put(Essential.ME, energy);
        needs.put(Essential.CA, (70 * m + 8.29 * g + 40 * egg) / (0.57 - 9.5e-6 * weeks() * weeks()) / 1000);
        needs.put(Essential.DIGESTIBLE_P, digestibleP);
        needs.put(Essential.AVAILABLE_P, 1.11 * digestibleP);

        boolean white = strain() == Strain.WHITE;
        needs.put(Essential.K, (white ? 1.838 : 1.547) * energy / 1000);
        needs.put(Essential.NA, (white ? 0.731 : 0.618) * energy / 1000);
        needs.put(Essential.CL, (white ? 0.672 : 0.558) * energy / 1000);
        return needs;
    }

    @Override
    final String column(Animal animal) {
        return "Hen";
    }

    @Override
    final Message description(Animal animal) {
        return Message.of("feed.for-hens", weeks(), Message.rounded(animal.weight(), 3), Message.rounded(eggMass(), 3));
    }
}
