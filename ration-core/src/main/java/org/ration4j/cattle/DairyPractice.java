package org.ration4j.cattle;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.problem.Husbandry;
import org.ration4j.quantity.Quantity;

/** Where a dairy cow stands in the table of practice. */
record DairyPractice(DairyCow cow) {
    static final String FILL = "least intake by fibre";

    static final String DCAD = "most DCAD";

    private static final int CLOSE_UP_FROM = 259;
    private static final int FRESH_DAYS = 30;

    /** The Mcal of NEL in a kg of a thin ration, mostly of forage, that a cow in milk can still eat her fill of. */
    private static final double THIN = 1.58;

    /** No cow is fed for less than this share of her predicted intake. */
    private static final double LEAST_INTAKE = 0.8;

    /** Predicted intake stands unless it is so many times what she needs. */
    private static final double TOO_HIGH = 1.02;

    /** A guard that the user has moved or dropped takes the place of the band on the same thing. */
    private static final Map<Guard, List<String>> BANDS_OF_GUARDS = Map.of(
            Guard.MOST_STARCH, List.of("most starch"),
            Guard.MOST_NPN, List.of("most urea"),
            Guard.MOST_NA, List.of("most salt"),
            Guard.MOST_MINERALS, List.of("most minerals"),
            Guard.MOST_DCAD, List.of(DCAD, "least DCAD"));

    boolean isCloseUp() {
        return cow.isDry() && cow.daysPregnant() >= CLOSE_UP_FROM;
    }

    /** Whether NASEM's equation of the fill of the gut holds for her. */
    boolean isFilledByFibre() {
        return cow.daysInMilk() > DairyPerformance.FRESH_DAYS && !cow.isGrazing();
    }

    /**
     * The fewest kg that a low yielder may be fed, if the prediction lies well above them: on so much she would grow fat, or the
     * fibre would not let her eat it. It is the lesser of what meets her need of energy from a thin ration, and the equation of
     * fill at a usual share of forage NDF.
     */
    OptionalDouble lowIntake() {
        if (cow.daysInMilk() <= FRESH_DAYS || cow.intake().isPresent()) {
            return OptionalDouble.empty();
        }
        CowNeeds needs = new CowNeeds(cow);
        double predicted = needs.predictedIntake(0);
        double byFill = cow.daysInMilk() > DairyPerformance.FRESH_DAYS ? 14.8 + 0.273 * needs.milk : predicted;
        double enough = Math.min(needs.nel(predicted, 0) / THIN, byFill);
        return predicted > TOO_HIGH * enough
                ? OptionalDouble.of(Math.max(enough, LEAST_INTAKE * predicted))
                : OptionalDouble.empty();
    }

    boolean getsAnionicSalts(List<Feed> feeds) {
        return isCloseUp()
                && !CattlePractice.TABLE.feedsOf("anionic salt", feeds).isEmpty();
    }

    Husbandry husbandry(List<Metric> limited) {
        Husbandry place = CattlePractice.TABLE
                .husbandry(
                        !cow.isDry() ? "In milk" : isCloseUp() ? "Close-up" : "Far-off",
                        Quantity.kilograms(lowIntake().orElse(new CowNeeds(cow).intake(45))))
                .measuring("DCAD", DairyDiet.DCAD)
                .needing(Nutrient.CP, Nutrient.STARCH, Nutrient.CA, Nutrient.P, Nutrient.MG);
        if (!cow.isDry()) {
            place = place.per("milk", cow.milk());
            place = cow.daysInMilk() <= FRESH_DAYS ? place.in("fresh") : place;
        }
        if (cow.isGrazing()) {
            place = place.in("grazing");
        }
        if (isFilledByFibre()) {
            place = place.in("filled by fibre").measuring("intake by fibre", DairyDiet.FILL);
        }
        for (String band : overruled(limited)) {
            place = place.without(band);
        }
        return place;
    }

    private Set<String> overruled(List<Metric> limited) {
        Set<String> bands = new HashSet<>();
        BANDS_OF_GUARDS.forEach((guard, own) -> {
            if (cow.guards().containsKey(guard)
                    || cow.unguarded().contains(guard)
                    || (guard == Guard.MOST_DCAD && limited.stream().anyMatch(Guards::isOnDcad))) {
                bands.addAll(own);
            }
        });
        return bands;
    }
}
