package org.ration4j.problem;

import java.util.List;
import java.util.Map;
import org.ration4j.feed.Nutrient;
import org.ration4j.warning.Warning;

/**
 * Requirements that depend on the diet as a whole, for one problem's feeds. With a few values held, such as intake and the
 * share of fibre, everything must be linear in the amounts. Formulation searches over the first value, and then corrects
 * all of them until they are those of the ration found, by successive linear programming. For models to implement. It must be immutable.
 */
public interface Diet {
    /** The ratio that is the first value, in that ratio's unit, and the range to search. */
    RequirementModel.DietEnergy searched();

    /** All values, for a first one. The others are first guesses. They should err to the side that is easier to feed for, so that no ration is refused because of them. With no values at all, the
     * requirements are the same for every ration, and nothing is searched. */
    double[] start(double first);

    /** The values of a ration that is not empty, given as kg as fed of each of the problem's feeds. */
    double[] valuesOf(double[] kilograms);

    /** The limits and goals at these values. The lists have the same length and order at any values. */
    RequirementModel.Requirements requirements(double[] values);

    /** What the model itself says that feeds supply at these values: per kg as fed of each, in base units. */
    default Map<Nutrient, double[]> contents(int piece, double[] values) {
        return Map.of();
    }

    /** For equations that come in pieces, the limits within which each piece holds. Each is tried. */
    default List<List<Limit>> pieces(double[] values) {
        return List.of(List.of());
    }

    /** The piece that holds for a ration. */
    default int pieceOf(double[] kilograms) {
        return 0;
    }

    /** Whether the ration is a compound feed, which reports show as a formula: in per cent and per tonne. */
    default boolean isFormula() {
        return false;
    }

    /** How many of the animal's daily rations the amounts are: 1, unless they are for a batch. */
    default double dailyRations() {
        return 1;
    }

    /** What was assumed of the feeds. */
    default List<Warning> assumptions() {
        return List.of();
    }

    /** What looks wrong with a ration, although it may meet every limit. */
    default List<Warning> warnings(double[] kilograms) {
        return List.of();
    }
}
