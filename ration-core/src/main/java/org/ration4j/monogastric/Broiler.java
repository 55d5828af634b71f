package org.ration4j.monogastric;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.Words;
import org.ration4j.internal.message.Message;
import org.ration4j.problem.Animal;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;

/**
 * A broiler from 1 to 56 days old; males up to 4.35 kg, and females up to 4 kg. Set its options first, and then give its age.
 *
 * <pre>{@code
 * Animal flock = Broiler.of(Sex.MALE).aged(22);
 * Animal weighed = Animal.of(flock.model(), grams(1100), grams(80));
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class Broiler extends Monogastric<Broiler> {
    /** From these days on, the neutral temperature is 23 and 20 °C. Younger birds get no correction. */
    private static final int FEATHERED = 17;

    private static final int GROWN = 34;

    /** The bird's sex. */
    public enum Sex {
        /** Cockerels. */
        MALE,
        /** Pullets. */
        FEMALE,
        /** As hatched. */
        MIXED
    }

    Broiler() {}

    /** Broilers of standard performance, in a house of neutral temperature. */
    public static Broiler of(Sex sex) {
        return ImmutableBroiler.assemble()
                .sex(sex)
                .isHighPerformance(false)
                .options(Options.NONE)
                .build();
    }

    /** The sex. */
    public abstract Sex sex();

    /** Whether its performance is high rather than standard. */
    public abstract boolean isHighPerformance();

    /** The mean temperature of the house in °C, if it was given. */
    public abstract OptionalDouble celsius();

    /** Its age in days, once it is {@link #aged}. */
    public abstract OptionalDouble age();

    /** Of high performance: it grows faster, and needs 4 % less energy for the same growth. */
    public final Broiler highPerformance() {
        return copy().withIsHighPerformance(true);
    }

    /** In a house of this mean temperature: 18 to 28 °C from day 17, and 16 to 27 °C from day 34. It counts from day 17 on. */
    public final Broiler celsius(double degrees) {
        return copy().withCelsius(degrees);
    }

    /** The animal of this age in days, with the weight and gain of the book's curve. */
    public final Animal aged(double days) {
        Species.BROILER.require("age", days, 1, 56, "days");
        Broiler broiler = copy().withAge(days);
        Growth growth = broiler.onTheCurves();
        broiler.check(growth, "weight at " + Words.number(days) + " days");
        return growth.animal(broiler);
    }

    private ImmutableBroiler copy() {
        return (ImmutableBroiler) this;
    }

    @Override
    final Broiler with(Options other) {
        return copy().withOptions(other);
    }

    @Override
    final Species species() {
        return Species.BROILER;
    }

    private double days() {
        return age().orElseThrow(() -> Require.bad("The broiler has no age; make its animal with 'aged'"));
    }

    private List<Sex> sexes() {
        return sex() == Sex.MIXED ? List.of(Sex.MALE, Sex.FEMALE) : List.of(sex());
    }

    /** Tables 2.01 and 2.09. */
    private Growth onTheCurve(Sex sex) {
        Growth.Curve curve;
        if (sex == Sex.MALE) {
            curve = isHighPerformance()
                    ? new Growth.Curve(7.104878, 4.771161, 0.04613019, 1)
                    : new Growth.Curve(6.745407, 4.845155, 0.04676116, 1);
        } else {
            curve = isHighPerformance()
                    ? new Growth.Curve(6.806051, 4.667622, 0.04156387, 1)
                    : new Growth.Curve(5.652758, 4.82316, 0.0459867, 1);
        }
        return curve.at(days());
    }

    private Growth onTheCurves() {
        return Growth.mean(sexes().stream().map(this::onTheCurve).toList());
    }

    private Growth of(Sex sex, Growth group) {
        return group.shareOf(onTheCurve(sex), onTheCurves());
    }

    @Override
    public final Range gains() {
        return new Range(0.005, 0.15);
    }

    @Override
    public final void check(Animal animal) {
        check(Growth.of(animal), "weight");
    }

    /** The weight may be 0.4 to 1.6 times that of the curve. The book's own tables run to 4.32 kg. */
    private void check(Growth group, String weight) {
        double usual = onTheCurves().weight();
        Species.BROILER.require(
                "weight at " + Words.number(days()) + " days",
                group.weight(),
                Math.floor(400 * usual) / 1000,
                Math.ceil(1600 * usual) / 1000,
                "kg");
        for (Sex sex : sexes()) {
            Species.BROILER.require(
                    sex == Sex.MALE ? "males' " + weight : "females' " + weight,
                    of(sex, group).weight(),
                    0.03,
                    sex == Sex.MALE ? 4.35 : 4,
                    "kg");
        }
        Range allowed = days() < FEATHERED ? new Range(16, 36) : days() < GROWN ? new Range(18, 28) : new Range(16, 27);
        celsius()
                .ifPresent(degrees -> Species.BROILER.require(
                        "temperature at " + Words.number(days()) + " days",
                        degrees,
                        allowed.from(),
                        allowed.to(),
                        "°C"));
    }

    @Override
    final Map<Essential, Double> dailyNeeds(Animal animal) {
        return mean(sexes().stream()
                .map(sex -> needsOf(sex == Sex.MALE, of(sex, Growth.of(animal))))
                .toList());
    }

    /** Tables 2.02 to 2.20. */
    private Map<Essential, Double> needsOf(boolean male, Growth bird) {
        double t = days();
        double m = bird.metabolic();
        double kcalPerKgOfGain = male ? bird.quadratic(2098, 961.31, -167.87) : bird.quadratic(2158.2, 1154.4, -227.78);
        double lysinePerKgOfGain =
                male ? bird.quadratic(14.574, 2.7554, -0.286) : bird.quadratic(14.143, 4.0337, -0.5709);
        double neutral = t < GROWN ? 23 : 20;
        double tooCold = t < FEATHERED ? 0 : neutral - celsius().orElse(neutral);
        double energy =
                (113 * m + kcalPerKgOfGain * bird.gain()) * (isHighPerformance() ? 1 : 1.04) + 2.6 * m * tooCold;
        double availableP = 0.026 * m + (t <= 21 ? 6.0 : t <= 42 ? 5.0 : 4.0) * bird.gain();
        double digestibleP = 0.026 * m + (t <= 21 ? 5.4 : t <= 42 ? 4.5 : 3.7) * bird.gain();

        IdealProtein protein = t <= 17
                ? IdealProtein.BROILER_TO_17_DAYS
                : t <= 35 ? IdealProtein.BROILER_TO_35_DAYS : IdealProtein.OLDER_BROILER;
        Map<Essential, Double> needs = protein.needs(0.045 * m + lysinePerKgOfGain * bird.gain());
        needs.put(Essential.ME, energy);
        needs.put(Essential.AVAILABLE_P, availableP);
        needs.put(Essential.DIGESTIBLE_P, digestibleP);
        needs.put(Essential.CA, (2.10 * availableP + 2.32 * digestibleP) / 2);

        double megacalories = energy / 1000;
        needs.put(Essential.K, ((male ? 2.027 : 1.932) - 0.00454 * t) * megacalories);
        needs.put(Essential.NA, (male ? 0.773 - 0.0041 * t : 0.732 - 0.0038 * t) * megacalories);
        needs.put(Essential.CL, (male ? 0.694 - 0.0041 * t : 0.665 - 0.0040 * t) * megacalories);
        needs.put(Essential.LINOLEIC_ACID, (male ? 3.720 - 0.0134 * t : 3.530 - 0.0128 * t) * megacalories);
        return needs;
    }

    @Override
    final String column(Animal animal) {
        return days() < FEATHERED ? "Broiler under 17 days" : "Older broiler";
    }

    @Override
    final Message description(Animal animal) {
        Quantity gain = Quantity.ofBase(animal.dailyGain().base(), Unit.GRAM);
        return Message.of("feed.for-broilers", days(), Message.rounded(animal.weight(), 3), Message.rounded(gain, 3));
    }
}
