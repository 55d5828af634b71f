package org.ration4j.monogastric;

import java.util.List;
import java.util.function.Function;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Production;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;

/** The gain or the egg mass of an animal. */
record Yield(Monogastric<?> model, String name, Quantity level, Range range, Function<Quantity, Animal> animalAt)
        implements Production {
    @Override
    public Animal at(Quantity other) {
        return animalAt.apply(other);
    }

    /** No remedy moves a limit of the model's, so the user is told how to move the one on the diet's energy. */
    @Override
    public List<String> advice() {
        Range kcal = model.energy().orElse(model.species().usualEnergy);
        return Messages.of(List.of(Message.of(
                "conflict.energy-range",
                Quantity.of(kcal.from(), Monogastric.KCAL_PER_KG),
                Quantity.of(kcal.to(), Monogastric.KCAL_PER_KG))));
    }
}
