package org.ration4j.cattle;

/**
 * The equations of NRC, Nutrient Requirements of Beef Cattle (1996, update 2000), level 1, as pure functions. They were
 * cross-read in public implementations, not in the book. Weights and gains are shrunk, in kg and kg a day; energy is in
 * Mcal a day; protein and minerals are in g a day. {@link GrowingCattle} puts them together and checks their range.
 */
public final class Nrc2000 {
    private static final double[] INTAKE_FACTORS = {1, 0.97, 0.90, 0.82, 0.73};

    private Nrc2000() {}

    /** A shrunk weight or gain: 96 % of the live one, in the same unit. */
    public static double shrunk(double live) {
        return 0.96 * live;
    }

    /** The weight, in kg, of the standard animal at the same stage of growth; its own finish weight is the reference. */
    public static double equivalentWeight(double weight, double finishWeight, double referenceWeight) {
        return weight * referenceWeight / finishWeight;
    }

    /**
     * Net energy for maintenance, in Mcal a day.
     *
     * @param breedAndSex 1 for beef taurus, 0.9 for indicus, 1.2 for dairy breeds; times 1.15 for bulls
     * @param bodyCondition the score from 1 to 9
     * @param celsius the temperature to which the animal is used
     */
    public static double maintenanceEnergy(double weight, double breedAndSex, double bodyCondition, double celsius) {
        return Math.pow(weight, 0.75)
                * (0.077 * breedAndSex * (0.8 + 0.05 * (bodyCondition - 1)) + 0.0007 * (20 - celsius));
    }

    /** The energy retained in a gain, in Mcal a day. */
    public static double retainedEnergy(double equivalentWeight, double gain) {
        return 0.0635 * Math.pow(0.891 * equivalentWeight, 0.75) * Math.pow(0.956 * gain, 1.097);
    }

    /** The protein retained in a gain, in g a day. */
    public static double proteinInGain(double gain, double retainedEnergy) {
        return 268 * gain - 29.4 * retainedEnergy;
    }

    /** The metabolisable protein needed, in g a day. It is not the MP of other feeding systems. */
    public static double metabolisableProtein(double weight, double equivalentWeight, double proteinInGain) {
        return 3.8 * Math.pow(weight, 0.75) + proteinInGain / Math.max(0.492, 0.834 - 0.00114 * equivalentWeight);
    }

    /** The calcium needed, in g a day. */
    public static double calcium(double weight, double proteinInGain) {
        return (0.0154 * weight + 0.071 * proteinInGain) / 0.5;
    }

    /** The phosphorus needed, in g a day. */
    public static double phosphorus(double weight, double proteinInGain) {
        return (0.016 * weight + retainedPhosphorus(proteinInGain)) / 0.68;
    }

    /** The phosphorus retained, in g a day. The rest of the intake is excreted. */
    public static double retainedPhosphorus(double proteinInGain) {
        return 0.039 * proteinInGain;
    }

    /** The nitrogen in so much protein, in the same unit. That of the intake less that of the gain is excreted. */
    public static double nitrogen(double protein) {
        return protein / 6.25;
    }

    /** The intake of dry matter, in kg a day, of a diet with so many Mcal of NEm per kg of dry matter. */
    public static double intake(double weight, double equivalentWeight, double dietEnergy, boolean yearling) {
        double position = Math.max(0, Math.min(INTAKE_FACTORS.length - 1, (equivalentWeight - 350) / 50));
        int below = Math.min(INTAKE_FACTORS.length - 2, (int) position);
        double fatness =
                INTAKE_FACTORS[below] + (position - below) * (INTAKE_FACTORS[below + 1] - INTAKE_FACTORS[below]);
        double energy = Math.pow(weight, 0.75)
                * (0.2435 * dietEnergy - 0.0466 * dietEnergy * dietEnergy - (yearling ? 0.0869 : 0.1128));
        return fatness * energy / (dietEnergy < 1 ? 0.95 : dietEnergy);
    }

    /** The share of an intake, in kg of dry matter, that is left for gain once maintenance is met. */
    public static double shareForGain(double intake, double maintenanceEnergy, double dietEnergy) {
        return 1 - maintenanceEnergy / dietEnergy / intake;
    }

    /** The microbial protein made from so much TDN, in the same unit, at so many % of effective NDF in the dry matter. */
    public static double microbialProtein(double tdn, double effectiveFibrePercent) {
        return 0.13 * tdn * (1 - 0.025 * Math.max(0, 20 - effectiveFibrePercent));
    }

    /** The metabolisable protein supplied by microbial and undegradable protein, in their unit. */
    public static double proteinSupplied(double microbial, double undegradable) {
        return 0.64 * microbial + 0.8 * undegradable;
    }

    /** A feed's NEm, in Mcal per kg of dry matter, from the fraction of TDN in its dry matter. */
    public static double feedMaintenanceEnergy(double tdnFraction) {
        double me = metabolisableEnergy(tdnFraction);
        return 1.37 * me - 0.138 * me * me + 0.0105 * me * me * me - 1.12;
    }

    /** A feed's NEg, in Mcal per kg of dry matter, from the fraction of TDN in its dry matter. */
    public static double feedGainEnergy(double tdnFraction) {
        double me = metabolisableEnergy(tdnFraction);
        return 1.42 * me - 0.174 * me * me + 0.0122 * me * me * me - 1.65;
    }

    private static double metabolisableEnergy(double tdnFraction) {
        return 0.82 * 4.409 * tdnFraction;
    }

    /** Enteric methane, in kg a day, by IPCC tier 2 (not NRC), from the intake in kg of dry matter and its fraction of forage. */
    public static double methane(double intake, double forageFraction) {
        double conversion = forageFraction > 0.75 ? 0.070 : forageFraction > 0.15 ? 0.063 : 0.040;
        return 18.45 * intake * conversion / 55.65;
    }
}
