package org.ration4j.monogastric;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Ratio;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;

/** How much feed a problem's amounts are, a day's or a batch, and what that has to hold. */
final class Intake {
    /** A mass of more than so many days' feed is a batch. */
    private static final double DAYS_OF_A_BATCH = 3;

    /** The book's phosphorus for hens is a bare minimum, well below other standards and published diets. */
    static final double MARGIN_ON_A_HENS_P = 1.5;

    final Monogastric<?> model;
    final Animal animal;

    /** In kcal per kg as fed. */
    final Range energy;

    final OptionalDouble batch;
    private final Map<Essential, Double> daily;

    Intake(Monogastric<?> model, Animal animal, List<Limit> limits) {
        this.model = model;
        this.animal = animal;
        this.daily = model.dailyNeeds(animal);
        this.energy = model.energy().orElseGet(() -> withinLimits(model.species(), limits));
        if (model.species() == Species.HEN) {
            Stream.of(Essential.AVAILABLE_P, Essential.DIGESTIBLE_P)
                    .forEach(form -> daily.merge(form, MARGIN_ON_A_HENS_P, (need, margin) -> need * margin));
        }
        this.batch = limits.stream()
                .filter(limit -> limit.isExact() && limit.stage().isEmpty())
                .filter(limit -> limit.metric() instanceof Measure measure
                        && !measure.isPerLiveWeight()
                        && measure.terms().equals(Measure.asFed().terms()))
                .mapToDouble(limit -> limit.min().orElseThrow().base())
                .filter(this::isABatch)
                .findFirst();
    }

    /** The user's range of ME as fed; or else the usual one, which a floor or a ceiling narrows or pushes along, but never widens. */
    private static Range withinLimits(Species species, List<Limit> limits) {
        List<Limit> onEnergy = limits.stream()
                .filter(limit -> limit.stage().isEmpty()
                        && limit.metric() instanceof Ratio ratio
                        && isEnergy(ratio.numerator(), species)
                        && ratio.denominator().terms().equals(Measure.asFed().terms()))
                .toList();
        OptionalDouble least = onEnergy.stream()
                .flatMap(limit -> limit.min().stream())
                .mapToDouble(Intake::kcalPerKg)
                .max();
        OptionalDouble most = onEnergy.stream()
                .flatMap(limit -> limit.max().stream())
                .mapToDouble(Intake::kcalPerKg)
                .min();
        Range usual = species.usualEnergy;
        boolean isARange = least.isPresent() && most.isPresent();
        double lowest = isARange
                ? least.getAsDouble()
                : Math.max(least.orElse(0), Math.min(usual.from(), most.orElse(usual.to())));
        double from = Math.max(Monogastric.ANY_ENERGY.from(), lowest);
        double highest = isARange
                ? most.getAsDouble()
                : Math.min(most.orElse(Double.POSITIVE_INFINITY), Math.max(usual.to(), from));
        double to = Math.min(Monogastric.ANY_ENERGY.to(), highest);
        return from <= to ? new Range(from, to) : usual;
    }

    private static double kcalPerKg(Quantity level) {
        return Quantity.ofBase(level.base(), Monogastric.KCAL_PER_KG).value();
    }

    private static boolean isEnergy(Measure measure, Species species) {
        return measure.terms()
                .get(0)
                .nutrient()
                .filter(nutrient -> nutrient.unit().convertsTo(Unit.KILOCALORIE)
                        && measure.terms().equals(Measure.total(nutrient).terms()))
                .map(Names::of)
                .filter(name -> name.word().equals(Essential.ME.word)
                        && name.whose().rankFor(species).isPresent())
                .isPresent();
    }

    /** Whether a metric is a measure's amount, or its share of the whole feed. */
    static boolean isOn(Metric metric, Measure measure) {
        List<Measure> measures = metric.measures();
        return measures.get(0).terms().equals(measure.terms())
                && measures.stream()
                        .skip(1)
                        .allMatch(per -> per.terms().equals(Measure.asFed().terms())
                                || per.terms().equals(Measure.dryMatter().terms()));
    }

    /** The kg of a measure that the user's minimums and targets come to, at most; zero if there is none. */
    double leastAskedOf(Measure measure, RationProblem problem) {
        double most = 0;
        for (Limit limit : problem.limits()) {
            if (limit.min().isPresent() && isOn(limit.metric(), measure)) {
                most = Math.max(most, kilograms(limit.metric(), limit.min().get()));
            }
        }
        for (Goal goal : problem.goals()) {
            most = isOn(goal.metric(), measure) ? Math.max(most, kilograms(goal.metric(), goal.target())) : most;
        }
        return most;
    }

    private double kilograms(Metric metric, Quantity level) {
        return level.base() * (metric instanceof Ratio ? mostMass() : 1);
    }

    private boolean isABatch(double kilograms) {
        return kilograms > DAYS_OF_A_BATCH * dailyMass();
    }

    /** A batch is held at this density, as the cheapest tonne would otherwise always be the thinnest. */
    double middleEnergy() {
        return (energy.from() + energy.to()) / 2;
    }

    /** About the kg that one head eats in a day. */
    double dailyMass() {
        return dailyNeed(Essential.ME).value() / middleEnergy();
    }

    /** About the kg that the amounts come to. */
    double mass() {
        return batch.orElse(dailyMass());
    }

    /** At the thin end of the range of energy. */
    double mostMass() {
        return batch.orElse(dailyNeed(Essential.ME).value() / energy.from());
    }

    double dailyRations() {
        return batch.isPresent() ? batch.getAsDouble() / dailyMass() : 1;
    }

    Set<Essential> essentials() {
        return daily.keySet();
    }

    Quantity dailyNeed(Essential essential) {
        return Quantity.of(daily.getOrDefault(essential, 0.0), essential.unit());
    }

    /** Of all the amounts together. */
    Quantity asked(Essential essential) {
        return dailyNeed(essential).times(dailyRations());
    }
}
