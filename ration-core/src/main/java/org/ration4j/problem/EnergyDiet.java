package org.ration4j.problem;

import java.util.stream.Stream;
import org.ration4j.feed.Ratio;
import org.ration4j.internal.message.Label;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.solver.Coefficients;

/** The diet of a model whose only value is its diet energy. */
record EnergyDiet(Animal animal, RequirementModel.DietEnergy searched, Coefficients energy, Coefficients mass)
        implements Diet {
    private static final Label LABEL = Label.term("diet-energy").from(Label.Origin.ANIMAL);

    /** The limit that the ratio has this value, in its own unit. */
    static Limit fixed(Ratio ratio, double value) {
        return LABEL.on(Limit.on(ratio))
                .exactly(Quantity.of(value, ratio.unit()))
                .firm();
    }

    @Override
    public double[] start(double first) {
        return new double[] {first};
    }

    @Override
    public double[] valuesOf(double[] kilograms) {
        double own = mass.dot(kilograms) == 0
                ? 0
                : Quantity.ofBase(
                                energy.dot(kilograms) / mass.dot(kilograms),
                                searched.ratio().unit())
                        .value();
        return start(Math.max(searched.range().from(), Math.min(searched.range().to(), own)));
    }

    @Override
    public RequirementModel.Requirements requirements(double[] values) {
        RequirementModel.Requirements needs = animal.model().requirements(animal, values[0]);
        Unit unit = searched.ratio().unit();
        Limit range = LABEL.on(Limit.on(searched.ratio()))
                .between(
                        Quantity.of(searched.range().from(), unit),
                        Quantity.of(searched.range().to(), unit))
                .firm();
        return new RequirementModel.Requirements(
                Stream.concat(Stream.of(range), needs.limits().stream()).toList(), needs.goals());
    }
}
