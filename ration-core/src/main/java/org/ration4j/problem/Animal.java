package org.ration4j.problem;

import org.immutables.value.Value;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;

/** An animal, and the model that says what it needs. */
@Value.Immutable
@ValueStyle
public abstract class Animal {
    Animal() {}

    /** An animal of this live weight that is to gain this much live weight a day. The model checks both. */
    public static Animal of(RequirementModel model, Quantity weight, Quantity dailyGain) {
        Animal animal = ImmutableAnimal.construct(
                model,
                UnitCheck.positive(weight, Unit.KILOGRAM, "weight", "the animal"),
                UnitCheck.unit(dailyGain, Unit.KILOGRAM, "gain", "the animal"));
        Range gains = model.gains();
        if (!gains.contains(dailyGain.base())) {
            throw Require.bad(
                    "The gain of the animal is %s a day; its model holds from %s to %s kg",
                    dailyGain, gains.from(), gains.to());
        }
        model.check(animal);
        return animal;
    }

    /** The requirement model. */
    @Value.Parameter
    public abstract RequirementModel model();

    /** The live weight. */
    @Value.Parameter
    public abstract Quantity weight();

    /** The gain in live weight a day. */
    @Value.Parameter
    public abstract Quantity dailyGain();

    /** How it is fed beyond its model's equations; by default as is {@linkplain Practice#usual() usual}. */
    public final Practice practice() {
        return ownPractice();
    }

    @Value.Default
    Practice ownPractice() {
        return Practice.usual();
    }

    /** The same animal, fed by this practice. */
    public final Animal practice(Practice practice) {
        return ImmutableAnimal.copyOf(this).withOwnPractice(BandPicker.checked(practice, this));
    }

    /** The same animal at another daily gain. */
    public final Animal gaining(Quantity dailyGain) {
        return of(model(), weight(), dailyGain).practice(practice());
    }
}
