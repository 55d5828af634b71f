package org.ration4j.examples;

import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.MP;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import java.util.Optional;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Husbandry;
import org.ration4j.problem.Limit;
import org.ration4j.problem.PracticeTable;
import org.ration4j.problem.Prediction;
import org.ration4j.problem.Production;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.result.Evaluation;
import org.ration4j.warning.Warning;

/**
 * A model with all that the built-in ones have, for a milking goat of 60 kg. Its equations are made up: feed no goat by them.
 *
 * @param milk the kg that she gives a day
 */
record Goat(double milk) implements RequirementModel, Production {
    private static final double MAINTENANCE_MJ = 10;
    private static final double MJ_PER_KG_OF_MILK = 5;

    private static final PracticeTable PRACTICE = PracticeTable.parse("""
            | Kind    | A feed is one if | Then | Crumb |
            | mineral | its group        | stop | 0.02  |
            | forage  | its group        | stop | 0.5   |

            | Band          | Of      | Per | When | In milk | Use | Source  |
            | least forage  | forage  | DM  |      | 60 / 45 |     | made up |
            | most minerals | mineral | DM  |      | 1 / 2   |     | made up |
            """);

    Animal animal() {
        return Animal.of(this, kilograms(60), kilograms(0));
    }

    /** She eats more of a diet that has more MJ in a kg. */
    @Override
    public Requirements requirements(Animal animal, double dietEnergy) {
        return new Requirements(
                List.of(
                        Limit.on(dryMatter()).atMost(kilograms(0.2 * dietEnergy + 0.1 * milk)),
                        Limit.on(total(CA)).atLeast(grams(3 + 3 * milk))),
                List.of(
                        Goal.on(total(ME), megajoules(MAINTENANCE_MJ + MJ_PER_KG_OF_MILK * milk))
                                .weight(70)
                                .under(percent(1), percent(5)),
                        Goal.on(total(MP), grams(50 + 45 * milk)).weight(100).under(percent(1), percent(5))));
    }

    @Override
    public Optional<Diet> diet(Animal animal, RationProblem problem) {
        return Optional.of(new GoatDiet(animal, problem));
    }

    /** The one value is the diet's energy, which the search varies. */
    private record GoatDiet(Animal animal, RationProblem problem) implements Diet {
        @Override
        public DietEnergy searched() {
            return new DietEnergy(total(ME).per(dryMatter()), new Range(8, 13));
        }

        @Override
        public double[] start(double first) {
            return new double[] {first};
        }

        @Override
        public double[] valuesOf(double[] kilograms) {
            return start(sum(total(ME), kilograms) / sum(dryMatter(), kilograms));
        }

        @Override
        public Requirements requirements(double[] values) {
            return animal.model().requirements(animal, values[0]);
        }

        @Override
        public List<Warning> warnings(double[] kilograms) {
            return sum(dryMatter(), kilograms) < 0.55 * sum(asFed(), kilograms)
                    ? List.of(Warning.own(
                            "goat.wet-ration", "The ration is over 45 % water. Offer it fresh twice a day."))
                    : List.of();
        }

        private double sum(Measure measure, double[] kilograms) {
            return problem.coefficients(measure).dot(kilograms);
        }
    }

    @Override
    public Optional<Husbandry> husbandry(Animal animal, List<Limit> limits, List<Goal> goals) {
        return Optional.of(PRACTICE.husbandry("In milk", kilograms(2.4)));
    }

    @Override
    public Prediction prediction(RationProblem problem, Ration ration) {
        double energy = Evaluation.of(problem, ration).supply(total(ME)).base();
        return Prediction.NONE.withFigure(
                "milk-by-energy", Optional.of(kilograms((energy - MAINTENANCE_MJ) / MJ_PER_KG_OF_MILK)));
    }

    @Override
    public Range gains() {
        return new Range(0, 0);
    }

    @Override
    public Optional<Production> production(Animal animal) {
        return Optional.of(this);
    }

    @Override
    public String name() {
        return "milk";
    }

    @Override
    public Quantity level() {
        return kilograms(milk);
    }

    @Override
    public Range range() {
        return new Range(1, 8);
    }

    @Override
    public Animal at(Quantity level) {
        return new Goat(level.base()).animal();
    }
}
