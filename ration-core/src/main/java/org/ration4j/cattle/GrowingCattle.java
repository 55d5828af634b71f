package org.ration4j.cattle;

import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CA;
import static org.ration4j.feed.Nutrient.CP;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.feed.Nutrient.MP;
import static org.ration4j.feed.Nutrient.NEG;
import static org.ration4j.feed.Nutrient.NEM;
import static org.ration4j.feed.Nutrient.P;
import static org.ration4j.feed.Nutrient.PE_NDF;
import static org.ration4j.feed.Nutrient.RUP;
import static org.ration4j.feed.Nutrient.TDN;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megacalories;
import static org.ration4j.quantity.Quantity.percent;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Require;
import org.ration4j.internal.ValueStyle;
import org.ration4j.internal.message.Label;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Husbandry;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Prediction;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;

/**
 * The requirement model "NRC 2000" for growing and finishing cattle. It holds for live weights from 150 kg up to the
 * finish weight, finish weights from 350 to 900 kg, and gains from 0.1 to 2.5 kg a day. Feeds need dry matter, NEm, NEg,
 * TDN, CP, RUP, peNDF, Ca and P. Each method that takes a value returns a changed copy.
 *
 * <pre>{@code
 * GrowingCattle steers = GrowingCattle.of(Sex.STEER, Age.CALF, kilograms(555));
 * RationProblem.builder().feeds(feeds).animal(Animal.of(steers, kilograms(300), kilograms(1.1))).build();
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class GrowingCattle implements RequirementModel {
    private static final Ratio DIET_ENERGY = total(NEM).per(dryMatter());
    private static final Measure DEGRADABLE =
            Label.term("degradable-protein").on(total(CP).minus(total(RUP)));

    private static final Label FOR_GAIN = Label.term("energy-for-gain");

    /** Below so many kg, the rumen does not yet make full use of urea. */
    private static final double YOUNG = 225;

    GrowingCattle() {}

    /** The animal's sex. */
    public enum Sex {
        /** A castrated male. */
        STEER,
        /** A young female. */
        HEIFER,
        /** An entire male, which needs 15 % more for maintenance. */
        BULL
    }

    /** The age at which it went on feed. */
    public enum Age {
        /** From weaning. */
        CALF,
        /** At about a year; it eats more. */
        YEARLING
    }

    /** The kind of breed. */
    public enum Breed {
        /** Beef breeds of Bos taurus. */
        BEEF,
        /** Bos indicus, which needs 10 % less for maintenance. */
        INDICUS,
        /** Dairy breeds, which need 20 % more. */
        DAIRY
    }

    /** Beef cattle in condition 5 at 20 °C, finished at this live weight with 28 % of body fat. */
    public static GrowingCattle of(Sex sex, Age age, Quantity finishWeight) {
        return ImmutableGrowingCattle.assemble()
                .sex(sex)
                .age(age)
                .finishWeight(finishWeight)
                .breed(Breed.BEEF)
                .referenceWeight(kilograms(478))
                .bodyCondition(5)
                .celsius(20)
                .intakeFactor(1)
                .effectiveFibre(percent(20))
                .aims(Need.defaults())
                .build();
    }

    /** The sex. */
    public abstract Sex sex();

    /** The age at which it went on feed. */
    public abstract Age age();

    /** The live weight at which it is finished. */
    public abstract Quantity finishWeight();

    /** The kind of breed. */
    public abstract Breed breed();

    /** The standard reference weight: 478 kg for a finish at 28 % of body fat, 462 kg for 27 %, 435 kg for 25 %. */
    public abstract Quantity referenceWeight();

    /** The body condition score, from 1 to 9. */
    public abstract double bodyCondition();

    /** The temperature to which it is used, in °C. */
    public abstract double celsius();

    /** The number by which predicted intake is multiplied. */
    public abstract double intakeFactor();

    /** The least share of effective NDF in the dry matter. */
    public abstract Quantity effectiveFibre();

    /** The needs that are goals. In stage 1 each is a minimum. */
    public abstract Map<Need, Need.Aim> aims();

    /** The needs that were given an aim {@link #withAim}. Under an animal's practice, the others have that of practice. */
    public final Set<Need> ownAims() {
        return aimed();
    }

    abstract Set<Need> aimed();

    @Value.Check
    void checkRanges() {
        within("finish weight", finishWeight(), kilograms(350), kilograms(900));
        within("reference weight", referenceWeight(), kilograms(435), kilograms(478));
        within("effective fibre", effectiveFibre(), percent(0), percent(100));
        within("body condition", plain(bodyCondition()), plain(1), plain(9));
        within("temperature in °C", plain(celsius()), plain(-20), plain(40));
        within("intake factor", plain(intakeFactor()), plain(0.5), plain(1.5));
        aims().forEach((need, aim) -> aim.applyTo(Goal.on(total(CP), grams(1)).named(need.name())));
    }

    private static Quantity plain(double value) {
        return Quantity.of(value, Unit.ONE);
    }

    private static void within(String what, Quantity value, Quantity least, Quantity most) {
        if (!value.unit().convertsTo(least.unit()) || !(value.base() >= least.base() && value.base() <= most.base())) {
            throw Require.bad("The %s of the animal is %s; NRC 2000 is used from %s to %s", what, value, least, most);
        }
    }

    /** Of this kind of breed. */
    public final GrowingCattle breed(Breed breed) {
        return copy().withBreed(breed);
    }

    /** With this standard reference weight, from 435 to 478 kg. */
    public final GrowingCattle referenceWeight(Quantity weight) {
        return copy().withReferenceWeight(weight);
    }

    /** With this body condition score, from 1 to 9. */
    public final GrowingCattle bodyCondition(double score) {
        return copy().withBodyCondition(score);
    }

    /** Used to this temperature, from -20 to 40 °C. It changes maintenance, not intake. */
    public final GrowingCattle celsius(double degrees) {
        return copy().withCelsius(degrees);
    }

    /** With predicted intake multiplied by this number, from 0.5 to 1.5. */
    public final GrowingCattle intakeFactor(double factor) {
        return copy().withIntakeFactor(factor);
    }

    /** With this least share of effective NDF. Below 20 %, microbial protein is counted as it is at that share. */
    public final GrowingCattle effectiveFibre(Quantity share) {
        return copy().withEffectiveFibre(share);
    }

    /** With this weight and these intervals for one need, in place of its defaults. */
    public final GrowingCattle withAim(Need need, Need.Aim aim) {
        Map<Need, Need.Aim> aims = new EnumMap<>(aims());
        aims.put(need, aim);
        return copy().withAims(aims)
                .withAimed(Stream.concat(aimed().stream(), Stream.of(need)).toList());
    }

    private ImmutableGrowingCattle copy() {
        return (ImmutableGrowingCattle) this;
    }

    /** Nitrogen eaten less that retained at the animal's gain, as a mass a day, for limits, goals and objectives. */
    public final Measure excretedNitrogen(Animal animal) {
        return Label.term("excreted-N")
                .on(total(CP)
                        .times(Nrc2000.nitrogen(1))
                        .plus(grams(-Nrc2000.nitrogen(growth(animal).proteinInGain()))));
    }

    /** Phosphorus eaten less that retained at the animal's gain, as a mass a day, for limits, goals and objectives. */
    public final Measure excretedPhosphorus(Animal animal) {
        return Label.term("excreted-P")
                .on(total(P).plus(
                                grams(-Nrc2000.retainedPhosphorus(growth(animal).proteinInGain()))));
    }

    /**
     * What any ration, if it is eaten whole, makes of an animal of this live weight.
     *
     * @throws IllegalArgumentException if the ration is empty, or a feed in it lacks a content that is needed
     */
    public final Performance predict(Quantity weight, Ration ration) {
        within("weight", weight, kilograms(150), finishWeight());
        return Performance.of(this, weight.base(), ration);
    }

    private Growth growth(Animal animal) {
        return Growth.of(this, animal.weight().base(), animal.dailyGain().base());
    }

    @Override
    public final Range gains() {
        return new Range(0.1, 2.5);
    }

    @Override
    public final Optional<Husbandry> husbandry(Animal animal, List<Limit> limits, List<Goal> goals) {
        double weight = animal.weight().base();
        Husbandry place = CattlePractice.TABLE
                .husbandry("Beef", kilograms(Growth.of(this, weight, 1).intake(this, 1.6)))
                .needing(CP, CA, P);
        return Optional.of(weight < YOUNG ? place.in("young") : place);
    }

    @Override
    public final Prediction prediction(RationProblem problem, Ration ration) {
        return Predictions.of(this, problem.animal().orElseThrow().weight(), ration);
    }

    @Override
    public final void check(Animal animal) {
        within("weight", animal.weight(), kilograms(150), finishWeight());
    }

    @Override
    public final Set<Nutrient> excludes() {
        return Set.of(ME, MP);
    }

    @Override
    public List<Nutrient> leavesOpen() {
        return Stream.of(
                        Element.NA,
                        Element.S,
                        Element.CU,
                        Element.MN,
                        Element.ZN,
                        Element.CO,
                        Element.I,
                        Element.SE,
                        Element.VITAMIN_A)
                .map(element -> element.nutrient)
                .toList();
    }

    /** Below 0.8 Mcal/kg the predicted intake cannot maintain any animal; above 2.6 it falls as no real diet would make it. */
    @Override
    public final Optional<DietEnergy> dietEnergy(Animal animal) {
        return Optional.of(new DietEnergy(DIET_ENERGY, new Range(0.8, 2.6)));
    }

    @Value.Lazy
    Measure microbial() {
        return Label.term("microbial-protein")
                .on(total(TDN)
                        .times(Nrc2000.microbialProtein(
                                1, 100 * effectiveFibre().base())));
    }

    @Value.Lazy
    Measure protein() {
        return microbial()
                .times(Nrc2000.proteinSupplied(1, 0))
                .plus(total(RUP).times(Nrc2000.proteinSupplied(0, 1)))
                .named("MP");
    }

    @Value.Lazy
    List<Limit> rumenLimits() {
        return List.of(
                Label.of(DEGRADABLE)
                        .on(Limit.on(DEGRADABLE.per(microbial())))
                        .atLeast(percent(100))
                        .firm(),
                Label.term("effective-NDF")
                        .on(Limit.on(total(PE_NDF).per(dryMatter())))
                        .atLeast(effectiveFibre())
                        .firm());
    }

    @Override
    public final Requirements requirements(Animal animal, double dietEnergy) {
        Growth growth = growth(animal);
        double intake = growth.intake(this, dietEnergy);
        List<Limit> limits = new ArrayList<>(rumenLimits());
        limits.add(Intake.of(intake));
        CattlePractice.Aims aims = CattlePractice.Aims.of(animal, aims(), aimed(), CattlePractice.GROWING);
        double forGain = Nrc2000.shareForGain(intake, growth.maintenance(), dietEnergy);
        List<Goal> goals = new ArrayList<>();
        for (Need need : aims().keySet()) {
            Goal goal =
                    switch (need) {
                        case ENERGY -> Goal.on(FOR_GAIN.on(total(NEG).times(forGain)), megacalories(growth.retained()));
                        case PROTEIN -> Goal.on(protein(), grams(growth.protein()));
                        case CALCIUM ->
                            Goal.on(total(CA), grams(Nrc2000.calcium(growth.weight(), growth.proteinInGain())));
                        case PHOSPHORUS ->
                            Goal.on(total(P), grams(Nrc2000.phosphorus(growth.weight(), growth.proteinInGain())));
                        case DEGRADABLE_PROTEIN -> goal(rumenLimits().get(0));
                        case EFFECTIVE_FIBRE -> goal(rumenLimits().get(1));
                    };
            Goal aimed = aims.applyTo(need, goal);
            // A need that is a ratio is a limit already.
            goals.add(goal.metric() instanceof Ratio ? aimed.leastCostRole(Goal.Role.NONE) : aimed);
        }
        return new Requirements(limits, goals);
    }

    private static Goal goal(Limit minimum) {
        return Label.of(minimum).on(Goal.on(minimum.metric(), minimum.min().orElseThrow()));
    }
}
