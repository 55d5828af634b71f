package org.ration4j.internal;

import java.util.Map;
import java.util.Objects;

/** The thresholds of {@code thresholds.txt}, which gives the reason for each. */
public enum Threshold {
    ANALYSIS_ERROR,
    MOST_OF_ANYTHING,
    USUAL_PROTEIN,
    LEAST_ENERGY,
    LEAST_DRY_MATTER,
    WRONG_COLUMN,
    LARGEST_SLIP,
    AGREEMENT,
    AGREEING_COLUMNS,
    FEWEST_FIGURES,
    MOST_MISFITS,
    PROTEIN_RICH,
    MISFITS_OF_A_RIVAL,
    RESTATED,
    RANGE_OF_A_MEAN,
    FEEDSTUFFS,
    CODES_OF_A_LIBRARY,
    FAR,
    LEAST_SHARE,
    LEAST_CAP,
    MOST_SUPPLEMENT,
    MOST_MINERAL_RATIO,
    WET_MASS,
    INTAKE_OF_WEIGHT,
    BATCH,
    LONG_FORAGE,
    LIQUID,
    OIL;

    private static final Map<Threshold, Double> VALUES =
            DataFile.entries(Threshold.class.getResourceAsStream("thresholds.txt"), Threshold.class, Double::valueOf);

    /** Its figure. */
    public double value() {
        return Objects.requireNonNull(VALUES.get(this));
    }
}
