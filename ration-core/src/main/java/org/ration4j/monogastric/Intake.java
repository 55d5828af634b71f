package org.ration4j.monogastric;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Limit;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;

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
        this.energy = model.energy().orElse(model.species().usualEnergy);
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

    boolean isABatch(double kilograms) {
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
