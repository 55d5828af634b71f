package org.ration4j.examples;

import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CF;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.MP;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import org.ration4j.io.Report;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Plan;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.wgp.Fattening;
import org.ration4j.wgp.Feeding;
import org.ration4j.wgp.TwoStep;

/**
 * Requirement models of one's own: one that is a lambda, and the {@link Goat}, which gets all that the built-in ones get.
 */
public final class OwnModel {
    private OwnModel() {}

    /** Runs the example. */
    public static void main(String[] args) {
        bulls();
        System.out.println(goat(3).toText());
        System.out.println(goat(8).toText());
    }

    /** The report has her needs, the bands of practice and her warning; or, if she is asked for too much, her highest yield. */
    static Report goat(double milk) {
        return Report.of(
                TwoStep.create(),
                Plan.of(RationProblem.builder()
                        .feeds(Paper.FEEDS)
                        .animal(new Goat(milk).animal())
                        .build()));
    }

    /** The paper's daily targets, looked up by the animal's weight. */
    private static void bulls() {
        RequirementModel byWeight = (animal, dietEnergy) -> {
            int band = (int) Math.max(0, Math.min(3, (animal.weight().base() - 200) / 100));
            Paper.Needs needs = Paper.PERIODS.get(band);
            return new RequirementModel.Requirements(
                    List.of(Limit.on(total(CF)).atLeast(kilograms(needs.cfMin() / needs.days()))),
                    List.of(
                            Goal.on(total(ME), megajoules(needs.me() / needs.days()))
                                    .weight(70)
                                    .under(percent(1), percent(5))
                                    .over(percent(1), percent(10)),
                            Goal.on(total(MP), grams(needs.mp() / needs.days()))
                                    .weight(100)
                                    .under(percent(1), percent(5))
                                    .over(percent(1), percent(10))));
        };
        RationProblem problem = RationProblem.builder()
                .feeds(Paper.FEEDS)
                .animal(Animal.of(byWeight, kilograms(200), kilograms(1)))
                .build();

        for (Feeding.PeriodRation period : TwoStep.create()
                .formulate(Fattening.plan(problem, kilograms(600), 4))
                .balanced()
                .orElseThrow()
                .periods()) {
            System.out.println(period.period().name() + ": "
                    + period.daily().evaluation().supply(total(ME)) + " from " + period.daily());
        }
    }
}
