package org.ration4j.monogastric;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.immutables.value.Value;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.Words;
import org.ration4j.internal.message.Message;
import org.ration4j.problem.Animal;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;

/**
 * A growing pig of a lean genotype, from 18 kg. Set its options first, and then give its weight and gain, or its age.
 *
 * <pre>{@code
 * Animal gilt = Pig.of(Sex.GILT).weighing(kilograms(45), kilograms(0.85));
 * Animal pen = Pig.of(Sex.MIXED).highPerformance().aged(105);
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class Pig extends Monogastric<Pig> {
    private static final double LIGHTEST = 18;

    /** A boar is immunocastrated at this weight. */
    private static final double IMMUNOCASTRATED = 105;

    /** The equation of temperature holds within so many degrees of the neutral one. */
    private static final double DEGREES = 7;

    /** The pig's sex. */
    public enum Sex {
        /** A castrated male, up to 155 kg. */
        BARROW,
        /** A female, up to 130 kg. */
        GILT,
        /** An entire male, up to 105 kg. */
        BOAR,
        /** An immunocastrated male, from 105 to 155 kg. By its age it may be lighter, and is then still a boar. */
        IMMUNOCASTRATE,
        /** As many barrows as gilts. */
        MIXED
    }

    Pig() {}

    /** Pigs of standard performance, in a house of neutral temperature. */
    public static Pig of(Sex sex) {
        return ImmutablePig.assemble()
                .sex(sex)
                .isHighPerformance(false)
                .options(Options.NONE)
                .build();
    }

    /** The sex. */
    public abstract Sex sex();

    /** Whether its performance is high rather than standard. For boars the book has only one. */
    public abstract boolean isHighPerformance();

    /** The mean temperature of the house in °C, if it was given. */
    public abstract OptionalDouble celsius();

    /** Its age in days, if it was given by that. */
    public abstract OptionalDouble age();

    /** Of high performance: it grows faster, and needs 3 % less energy for the same growth. */
    public final Pig highPerformance() {
        return copy().withIsHighPerformance(true);
    }

    /** In a house of this mean temperature, within 7 °C of the neutral one, which falls from 25 to 21 °C as it grows. */
    public final Pig celsius(double degrees) {
        return copy().withCelsius(degrees);
    }

    /** The animal of this live weight and daily gain. */
    public final Animal weighing(Quantity weight, Quantity dailyGain) {
        return Animal.of(this, weight, dailyGain);
    }

    /** The animal of this age in days, with the weight and gain of the book's curve. */
    public final Animal aged(double days) {
        Species.PIG.require("age", days, 40, 220, "days");
        Pig pig = copy().withAge(days);
        Growth growth = pig.onTheCurves();
        pig.check(growth, "weight at " + Words.number(days) + " days");
        return growth.animal(pig);
    }

    private ImmutablePig copy() {
        return (ImmutablePig) this;
    }

    @Override
    final Pig with(Options other) {
        return copy().withOptions(other);
    }

    @Override
    final Species species() {
        return Species.PIG;
    }

    private List<Sex> sexes() {
        return sex() == Sex.MIXED ? List.of(Sex.BARROW, Sex.GILT) : List.of(sex());
    }

    /** Tables 5.01, 5.09 and 5.17. */
    private Growth onTheCurve(Sex sex) {
        Growth.Curve curve =
                switch (sex) {
                    case BARROW ->
                        isHighPerformance()
                                ? new Growth.Curve(262.0234, 4.806177, 0.01190569, 7)
                                : new Growth.Curve(230.6674, 4.592166, 0.01211085, 7);
                    case GILT ->
                        isHighPerformance()
                                ? new Growth.Curve(266.0062, 4.608439, 0.01102709, 7)
                                : new Growth.Curve(253.2377, 4.692423, 0.01104085, 7);
                    default -> new Growth.Curve(433.5277, 4.992764, 0.0090659, 7);
                };
        return curve.at(age().orElseThrow());
    }

    private Growth onTheCurves() {
        return Growth.mean(sexes().stream().map(this::onTheCurve).toList());
    }

    private Growth of(Sex sex, Growth group) {
        return age().isPresent() ? group.shareOf(onTheCurve(sex), onTheCurves()) : group;
    }

    @Override
    public final Range gains() {
        return new Range(0.2, 1.6);
    }

    @Override
    public final void check(Animal animal) {
        check(Growth.of(animal), "weight");
    }

    /** Beyond these weights the quadratics turn over. */
    private void check(Growth group, String weight) {
        double heaviest =
                switch (sex()) {
                    case BARROW, IMMUNOCASTRATE -> 155;
                    case GILT, MIXED -> 130;
                    case BOAR -> IMMUNOCASTRATED;
                };
        Species.PIG.require(
                weight,
                group.weight(),
                sex() == Sex.IMMUNOCASTRATE && age().isEmpty() ? IMMUNOCASTRATED : LIGHTEST,
                heaviest,
                "kg");
        double neutral = neutralCelsius(group.weight());
        celsius()
                .ifPresent(degrees ->
                        Species.PIG.require("temperature", degrees, neutral - DEGREES, neutral + DEGREES, "°C"));
    }

    private static double neutralCelsius(double weight) {
        return 25
                - DoubleStream.of(30, 50, 70, 100).filter(step -> weight > step).count();
    }

    @Override
    final Map<Essential, Double> dailyNeeds(Animal animal) {
        return mean(sexes().stream()
                .map(sex -> needsOf(sex, of(sex, Growth.of(animal))))
                .toList());
    }

    /** Tables 5.02 to 5.30. */
    private Map<Essential, Double> needsOf(Sex sex, Growth pig) {
        Sex now = sex == Sex.IMMUNOCASTRATE && pig.weight() < IMMUNOCASTRATED ? Sex.BOAR : sex;
        double kcalPerKgOfGain =
                switch (now) {
                    case BARROW -> pig.quadratic(2069.2, 69.777, -0.2184);
                    case GILT -> pig.quadratic(2129.3, 58.311, -0.1701);
                    case BOAR -> pig.quadratic(1782.4, 71.426, -0.4552);
                    default -> 5876.5;
                };
        double lysinePerKgOfGain =
                switch (now) {
                    case BARROW -> pig.quadratic(16.844, 0.0829, -0.0004);
                    case GILT -> pig.quadratic(16.235, 0.136, -0.0009);
                    case BOAR -> pig.quadratic(16.074, 0.1531, -0.0012);
                    default -> 18.71;
                };
        double m = pig.metabolic();
        double k = !isHighPerformance() && (now == Sex.BARROW || now == Sex.GILT) ? 1.03 : 1;
        double neutral = neutralCelsius(pig.weight());
        double energy = (106 * m + kcalPerKgOfGain * pig.gain()) * k
                + 2.4 * m * (neutral - celsius().orElse(neutral));
        double digestibleP = 0.046 * m + 5.42 * pig.gain();
        double availableP = 0.046 * m + 5.68 * pig.gain();

        IdealProtein protein = pig.weight() <= 27
                ? IdealProtein.PIG_TO_27_KG
                : pig.weight() <= 80 ? IdealProtein.PIG_TO_80_KG : IdealProtein.HEAVIER_PIG;
        Map<Essential, Double> needs = protein.needs(0.039 * m + lysinePerKgOfGain * pig.gain());
        needs.put(Essential.ME, energy);
        needs.put(Essential.DIGESTIBLE_P, digestibleP);
        needs.put(Essential.AVAILABLE_P, availableP);
        needs.put(Essential.CA, (2.04 * digestibleP + 2.10 * availableP) / 2);

        // These are in g per 100 Mcal, and given up to 135 kg.
        Growth capped = new Growth(Math.min(135, pig.weight()), pig.gain());
        double sodium = capped.quadratic(68.4, -0.346, 0.0014);
        needs.put(Essential.K, capped.quadratic(154.9, -0.427, 0.0006) * energy / 1e5);
        needs.put(Essential.NA, sodium * energy / 1e5);
        needs.put(Essential.CL, (sodium - 3) * energy / 1e5);
        needs.put(Essential.LINOLEIC_ACID, 1.3476 + 0.0152 * capped.weight());
        return needs;
    }

    @Override
    final String column(Animal animal) {
        double weight = animal.weight().base();
        return weight < 27 ? "Pig under 27 kg" : weight < 80 ? "Pig under 80 kg" : "Heavier pig";
    }

    @Override
    final Message description(Animal animal) {
        return Message.of("feed.for-pigs", Message.rounded(animal.weight(), 3), Message.rounded(animal.dailyGain(), 3));
    }
}
