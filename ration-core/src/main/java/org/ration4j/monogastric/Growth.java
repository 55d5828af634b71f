package org.ration4j.monogastric;

import java.util.List;
import org.ration4j.problem.Animal;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;

/**
 * A live weight and a daily gain, both in kg.
 *
 * @param weight W
 * @param gain G
 */
record Growth(double weight, double gain) {
    /**
     * Gompertz's curve, W(t) = mature × exp(−b × exp(−c t)) for an age of t days.
     *
     * @param mature in kg
     * @param b a plain number
     * @param c per day
     * @param days the book's gain is the mean over so many days before, and not the derivative
     */
    record Curve(double mature, double b, double c, int days) {
        Growth at(double age) {
            return new Growth(weight(age), (weight(age) - weight(age - days)) / days);
        }

        private double weight(double age) {
            return mature * Math.exp(-b * Math.exp(-c * age));
        }
    }

    static Growth of(Animal animal) {
        return new Growth(animal.weight().base(), animal.dailyGain().base());
    }

    static Growth mean(List<Growth> sexes) {
        return new Growth(
                sexes.stream().mapToDouble(Growth::weight).average().orElseThrow(),
                sexes.stream().mapToDouble(Growth::gain).average().orElseThrow());
    }

    /** That of one sex in a group with this mean: it stands to the mean as it does on their curves. */
    Growth shareOf(Growth own, Growth meanOnCurves) {
        return new Growth(weight * own.weight / meanOnCurves.weight, gain * own.gain / meanOnCurves.gain);
    }

    /** M = W to the power of 0.75. */
    double metabolic() {
        return Math.pow(weight, 0.75);
    }

    /** a + b W + c W². */
    double quadratic(double a, double b, double c) {
        return a + b * weight + c * weight * weight;
    }

    Animal animal(RequirementModel model) {
        return Animal.of(model, Quantity.kilograms(weight), Quantity.kilograms(gain));
    }
}
