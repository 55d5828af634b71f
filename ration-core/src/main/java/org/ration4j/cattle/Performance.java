package org.ration4j.cattle;

import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.NEG;
import static org.ration4j.feed.Nutrient.NEM;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.feed.Nutrient.PE_NDF;
import static org.ration4j.feed.Nutrient.RUP;
import static org.ration4j.feed.Nutrient.TDN;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.immutables.value.Value;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Require;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.ValueStyle;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;
import org.ration4j.result.Evaluation;

/** What a ration makes of an animal, by the non-linear equations. Gains are of live weight; all is per head and day. */
@Value.Immutable
@ValueStyle
public abstract class Performance {
    /** In kg a day. No ration is credited with more. */
    private static final double HIGHEST_GAIN = 4;

    Performance() {}

    static Performance of(GrowingCattle cattle, double weight, Ration ration) {
        List<Feed> fed = ration.feeds().stream()
                .filter(feed -> ration.used().containsKey(feed.name()))
                .toList();
        if (fed.isEmpty()) {
            throw Require.bad("The ration is empty; give it a feed to predict from");
        }
        Evaluation diet = Evaluation.of(
                RationProblem.builder().feeds(fed).minimise(asFed()).build(), ration);
        ToDoubleFunction<Nutrient> supply =
                nutrient -> diet.supply(total(nutrient)).in(nutrient.unit());
        double intake = diet.supply(Measure.dryMatter()).base();
        double dietEnergy = supply.applyAsDouble(NEM) / intake;
        DoubleFunction<Growth> at = gain -> Growth.of(cattle, weight, gain);

        double share = dietEnergy > 0
                ? Math.max(0, Nrc2000.shareForGain(intake, at.apply(0).maintenance(), dietEnergy))
                : 0;
        double byEnergy = gainAllowed(gain -> at.apply(gain).retained(), share * supply.applyAsDouble(NEG));
        // Microbes make no more protein than is degraded for them.
        double microbial = Math.min(
                supply.applyAsDouble(CP) - supply.applyAsDouble(RUP),
                Nrc2000.microbialProtein(
                        supply.applyAsDouble(TDN),
                        100 * diet.supply(total(PE_NDF)).base() / intake));
        double byProtein = gainAllowed(
                gain -> at.apply(gain).protein(), Nrc2000.proteinSupplied(microbial, supply.applyAsDouble(RUP)));

        double retained = at.apply(Math.min(byEnergy, byProtein)).proteinInGain();
        Predicate<Feed> isForage = feed -> feed.groups().stream().anyMatch("forage"::equalsIgnoreCase);
        double forage = fed.stream()
                .filter(isForage)
                .mapToDouble(feed ->
                        diet.supply(Measure.dryMatter().fromFeed(feed.name())).base())
                .sum();
        return ImmutablePerformance.assemble()
                .dryMatter(kilograms(intake))
                .predictedIntake(kilograms(Math.max(0, at.apply(0).intake(cattle, dietEnergy))))
                .gainByEnergy(kilograms(byEnergy))
                .gainByProtein(kilograms(byProtein))
                .methane(Optional.of(grams(1000 * Nrc2000.methane(intake, forage / intake)))
                        .filter(unused -> ration.feeds().stream().anyMatch(isForage)))
                .excretedNitrogen(grams(Nrc2000.nitrogen(supply.applyAsDouble(CP) - retained)))
                .excretedPhosphorus(grams(supply.applyAsDouble(P) - Nrc2000.retainedPhosphorus(retained)))
                .build();
    }

    /** The gain at which a rising need meets the supply, by bisection. */
    private static double gainAllowed(DoubleUnaryOperator need, double supply) {
        double low = 0;
        for (double step = HIGHEST_GAIN / 2; step > Tolerances.NOISE; step /= 2) {
            low += need.applyAsDouble(low + step) <= supply ? step : 0;
        }
        return low;
    }

    /** The dry matter in the ration. */
    public abstract Quantity dryMatter();

    /** The dry matter that the animal would eat of this diet. If it is less than {@link #dryMatter()}, the gains are too high. */
    public abstract Quantity predictedIntake();

    /** The gain that the ration's energy allows; zero if it does not cover maintenance. */
    public abstract Quantity gainByEnergy();

    /** The gain that the ration's protein allows; zero if it does not cover maintenance. */
    public abstract Quantity gainByProtein();

    /** Enteric methane. It depends on the share of forage, so it is empty if no feed is in the group "forage". */
    public abstract Optional<Quantity> methane();

    /** The nitrogen that is excreted at {@link #gain()}. */
    public abstract Quantity excretedNitrogen();

    /** The phosphorus that is excreted at {@link #gain()}. */
    public abstract Quantity excretedPhosphorus();

    /** Which of {@link Need#ENERGY} and {@link Need#PROTEIN} allows less; energy if they allow the same. */
    public final Need limitedBy() {
        return Need.thatLimits(gainByEnergy(), gainByProtein());
    }

    /** The lesser of the two gains. */
    public final Quantity gain() {
        return kilograms(Math.min(gainByEnergy().base(), gainByProtein().base()));
    }
}
