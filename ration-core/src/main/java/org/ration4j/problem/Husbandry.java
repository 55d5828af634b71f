package org.ration4j.problem;

import java.util.Map;
import java.util.Set;
import org.immutables.value.Value;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.practice.BandTable;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/** The place of one animal in a {@link PracticeTable}. For models to return. Each method returns a changed copy. */
@Value.Immutable
@ValueStyle
public abstract class Husbandry {
    Husbandry() {}

    abstract BandTable table();

    abstract String column();

    /** In kg. */
    abstract double intake();

    abstract Set<String> states();

    abstract Map<String, Measure> measures();

    /** In kg. */
    abstract Map<String, Double> masses();

    abstract Set<Nutrient> needed();

    abstract Set<String> overruled();

    /** In a state that the table's column "When" names. */
    public final Husbandry in(String state) {
        return copy().addStates(Require.known(state, table().rows(), BandTable.Row::when, "state")
                        .when())
                .build();
    }

    /** With a measure that only the model knows, under the word that the column "Of" has for it. */
    public final Husbandry measuring(String word, Measure measure) {
        return copy().putMeasures(word, measure).build();
    }

    /** With a mass that a band may be per, under the word that the column "Per" has for it. "weight" is always known. */
    public final Husbandry per(String word, Quantity mass) {
        return copy().putMasses(
                        word,
                        UnitCheck.positive(mass, Unit.KILOGRAM, word, "the animal")
                                .base())
                .build();
    }

    /** With bands on these nutrients even if some feed lacks them, as the model has left that feed out or counts a zero. */
    public final Husbandry needing(Nutrient... nutrients) {
        return copy().addNeeded(nutrients).build();
    }

    /** Without a band, unless the user has moved it. */
    public final Husbandry without(String band) {
        return copy().addOverruled(Require.known(band, table().rows(), BandTable.Row::band, "band")
                        .band())
                .build();
    }

    private ImmutableHusbandry.Builder copy() {
        return ImmutableHusbandry.assemble().from(this);
    }
}
