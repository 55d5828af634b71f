package org.ration4j.cattle;

import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Require;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.ValueStyle;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Husbandry;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Prediction;
import org.ration4j.problem.Production;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;

/**
 * The requirement model "NASEM 2021" for a lactating or dry cow. Feeds need dry matter, CP, RUP, NDF, ADF, lignin, starch,
 * FA, ash, Ca, P, Mg, K, Na, Cl and S, and the groups "forage", "pasture", "mineral" and "fatty acids" where they apply.
 * Each method that takes a value returns a changed copy.
 *
 * <pre>{@code
 * DairyCow cow = DairyCow.lactating(kilograms(700), kilograms(40), percent(3.8), percent(3.1), 100);
 * RationProblem.builder().feeds(feeds).animal(cow.animal()).build();
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class DairyCow implements RequirementModel {
    DairyCow() {}

    /** Needs that are met only on request, as they take more analyses and special feeds. */
    public enum Also {
        /** Lysine and methionine. */
        AMINO_ACIDS,
        /** Cu, Fe, Mn, Zn, Co, I and Se. */
        TRACE_MINERALS,
        /** Vitamins A, D and E. */
        VITAMINS
    }

    private static ImmutableDairyCow.Builder usual(Quantity weight) {
        return ImmutableDairyCow.assemble()
                .weight(weight)
                .parity(2)
                .bodyCondition(3)
                .frameGain(kilograms(0))
                .reserveGain(kilograms(0))
                .walkKm(0)
                .climbM(0)
                .isGrazing(false)
                .aims(Need.defaults());
    }

    /** A grown cow in milk that is housed, is not pregnant and keeps her weight. The protein is true protein. */
    public static DairyCow lactating(Quantity weight, Quantity milk, Quantity fat, Quantity protein, int daysInMilk) {
        checkMilk(milk);
        return usual(weight)
                .milk(milk)
                .milkFat(fat)
                .milkProtein(protein)
                .milkLactose(percent(4.85))
                .daysInMilk(daysInMilk)
                .daysPregnant(0)
                .build();
    }

    /** A dry cow, from 190 to 279 days pregnant. */
    public static DairyCow dry(Quantity weight, int daysPregnant) {
        return usual(weight)
                .milk(kilograms(0))
                .milkFat(percent(0))
                .milkProtein(percent(0))
                .milkLactose(percent(0))
                .daysInMilk(0)
                .daysPregnant(daysPregnant)
                .build();
    }

    /** The methane that she gives off, for limits, goals and the objective of a problem with a dairy cow. */
    public static Measure methane() {
        return DairyDiet.METHANE;
    }

    /** Likewise, the nitrogen that she excretes. */
    public static Measure excretedNitrogen() {
        return DairyDiet.EXCRETED_N;
    }

    /** Likewise, the phosphorus that she excretes. */
    public static Measure excretedPhosphorus() {
        return DairyDiet.EXCRETED_P;
    }

    /** Likewise, cations less anions in mEq. */
    public static Measure dcad() {
        return DairyDiet.DCAD;
    }

    /** Her live weight, from 300 to 900 kg. */
    public abstract Quantity weight();

    /** Her weight when she is grown; if empty, her weight now. */
    public abstract Optional<Quantity> matureWeight();

    /** 1 in the first lactation, 2 in any later one, or a pen's mean of these. */
    public abstract double parity();

    /** Her body condition, on the scale of 1 to 5. */
    public abstract double bodyCondition();

    /** The milk that she gives a day; zero if she is dry. */
    public abstract Quantity milk();

    /** The fat in her milk. */
    public abstract Quantity milkFat();

    /** The true protein in her milk, which is 0.94 of the crude. */
    public abstract Quantity milkProtein();

    /** The lactose in her milk. */
    public abstract Quantity milkLactose();

    /** The days since she calved; zero if she is dry. */
    public abstract int daysInMilk();

    /** The days that she has been pregnant, of 280. */
    public abstract int daysPregnant();

    /** The calf's birth weight; if empty, 6.3 % of her mature weight. */
    public abstract Optional<Quantity> calfWeight();

    /** The growth of her frame a day. */
    public abstract Quantity frameGain();

    /** Her gain of body fat a day; negative for a loss. */
    public abstract Quantity reserveGain();

    /** The km that she walks a day. */
    public abstract double walkKm();

    /** The m that she climbs a day. */
    public abstract double climbM();

    /** Her measured intake of dry matter, which replaces the prediction. */
    public abstract Optional<Quantity> intake();

    /** The price of a kg of milk, in the feeds' currency. */
    public abstract OptionalDouble milkPrice();

    /** Whether she grazes. Otherwise feeds of the group "pasture" are left out. */
    public abstract boolean isGrazing();

    /** The share of the feeds that may lack a content and be left out with a warning; by default 25 %. More are an error. */
    public final Quantity mostIncomplete() {
        return incompleteShare();
    }

    @Value.Default
    Quantity incompleteShare() {
        return Quantity.percent(25);
    }

    /** The further needs that are asked for. */
    public abstract Set<Also> also();

    /** The guards that were moved. */
    public abstract Map<Guard, Quantity> guards();

    /** The guards that were dropped. */
    public abstract Set<Guard> unguarded();

    /** Her goals: energy, protein, calcium and phosphorus. In stage 1 each is a minimum. */
    public abstract Map<Need, Need.Aim> aims();

    /** The needs that were given an aim {@link #withAim}. Under an animal's practice, the others have that of practice. */
    public final Set<Need> ownAims() {
        return aimed();
    }

    abstract Set<Need> aimed();

    @Value.Check
    void checkRanges() {
        within("weight", weight(), kilograms(300), kilograms(900));
        matureWeight()
                .ifPresent(mature -> within("mature weight", mature, weight().times(1 / 1.2), weight().times(1 / 0.7)));
        within("parity (2 for any later lactation)", parity(), 1, 2);
        within("body condition (of 1 to 5)", bodyCondition(), 2, 4.5);
        if (isDry()) {
            within("days pregnant", daysPregnant(), 190, 279);
            within("lactose in milk, when dry,", milkLactose(), percent(0), percent(0));
        } else {
            checkMilk(milk());
            within("fat in milk", milkFat(), percent(2.5), percent(6.5));
            within("true protein in milk", milkProtein(), percent(2.4), percent(4.5));
            within("lactose in milk", milkLactose(), percent(4.2), percent(5.2));
            within("days in milk", daysInMilk(), 1, 500);
            within("days pregnant", daysPregnant(), 0, 250);
        }
        calfWeight().ifPresent(calf -> within("calf weight", calf, kilograms(20), kilograms(55)));
        within("frame gain", frameGain(), kilograms(0), kilograms(0.5));
        within("reserve gain", reserveGain(), kilograms(-2), kilograms(1));
        within("walk in km", walkKm(), 0, 8);
        within("climb in m", climbM(), 0, 500);
        intake().ifPresent(eaten -> within("intake", eaten, weight().times(0.015), weight().times(0.045)));
        milkPrice().ifPresent(price -> Require.notNegative(price, "milk price", "the cow"));
        guards().forEach(DairyCow::checkGuard);
    }

    private static void checkMilk(Quantity milk) {
        if (milk.value() == 0) {
            throw Require.bad(
                    "A cow that gives no milk is dry; make her with DairyCow.dry, or in a file leave out all that is said of milk");
        }
        within("milk", milk, kilograms(Milk.RANGE.from()), kilograms(Milk.RANGE.to()));
    }

    private static void checkGuard(Guard guard, Quantity level) {
        Unit dcad = DairyDiet.MILLIEQUIVALENT.per(Unit.KILOGRAM);
        within(
                "guard '" + guard + "'",
                level,
                guard == Guard.MOST_DCAD
                        ? Quantity.of(-500, dcad)
                        : percent(guard == Guard.LEAST_FIBRE_OVER_STARCH ? -100 : 0),
                guard == Guard.MOST_DCAD
                        ? Quantity.of(1000, dcad)
                        : percent(guard == Guard.MOST_CA_FROM_MINERALS ? 500 : 100));
    }

    private static void within(String what, double value, double least, double most) {
        within(what, Quantity.of(value, Unit.ONE), Quantity.of(least, Unit.ONE), Quantity.of(most, Unit.ONE));
    }

    private static void within(String what, Quantity value, Quantity least, Quantity most) {
        double roundOff = Tolerances.NOISE * Math.abs(most.base());
        if (!value.unit().convertsTo(least.unit())
                || !(value.base() >= least.base() - roundOff && value.base() <= most.base() + roundOff)) {
            throw Require.bad("The %s of the cow is %s; NASEM 2021 is used from %s to %s", what, value, least, most);
        }
    }

    /** Whether she gives no milk. */
    public final boolean isDry() {
        return milk().value() == 0;
    }

    /** With this mature weight. Her weight may be from 0.7 to 1.2 times it. */
    public final DairyCow matureWeight(Quantity value) {
        return copy().withMatureWeight(value);
    }

    /** With this parity, from 1 to 2; by default 2. */
    public final DairyCow parity(double value) {
        return copy().withParity(value);
    }

    /** With this body condition, from 2 to 4.5 on the scale of 1 to 5; by default 3. */
    public final DairyCow bodyCondition(double value) {
        return copy().withBodyCondition(value);
    }

    /** Giving this much milk a day, from 5 to 65 kg. */
    public final DairyCow milk(Quantity value) {
        checkMilk(value);
        return copy().withMilk(value);
    }

    /** With this lactose in her milk, from 4.2 to 5.2 %; by default 4.85 %. */
    public final DairyCow milkLactose(Quantity value) {
        return copy().withMilkLactose(value);
    }

    /** Pregnant for so many days: up to 250 in milk, and from 190 to 279 when dry. */
    public final DairyCow daysPregnant(int value) {
        return copy().withDaysPregnant(value);
    }

    /** With a calf of this birth weight, from 20 to 55 kg. */
    public final DairyCow calfWeight(Quantity value) {
        return copy().withCalfWeight(value);
    }

    /** With her frame growing by this much a day, up to 0.5 kg. */
    public final DairyCow frameGain(Quantity value) {
        return copy().withFrameGain(value);
    }

    /** Gaining this much body fat a day, from −2 to 1 kg. A fresh cow loses 0.5 to 1.7 kg. */
    public final DairyCow reserveGain(Quantity value) {
        return copy().withReserveGain(value);
    }

    /** Walking so many km a day, up to 8. */
    public final DairyCow walkKm(double value) {
        return copy().withWalkKm(value);
    }

    /** Climbing so many m a day, up to 500. */
    public final DairyCow climbM(double value) {
        return copy().withClimbM(value);
    }

    /** Eating this much dry matter a day, from 1.5 to 4.5 % of her weight. A measured intake is always better. */
    public final DairyCow intake(Quantity value) {
        return copy().withIntake(value);
    }

    /** With this price for a kg of milk, in the feeds' currency. */
    public final DairyCow milkPrice(double value) {
        return copy().withMilkPrice(value);
    }

    /** On pasture. */
    public final DairyCow grazing() {
        return copy().withIsGrazing(true);
    }

    /** With another {@link #mostIncomplete}: 0 % refuses any gap, and 100 % leaves out all such feeds with just a note. */
    public final DairyCow mostIncomplete(Quantity share) {
        if (!share.unit().convertsTo(Unit.PERCENT) || !(share.base() >= 0 && share.base() <= 1)) {
            throw Require.bad("The share of incomplete feeds is %s; give one from 0 to 100 %%", share);
        }
        return copy().withIncompleteShare(share);
    }

    /** With these further needs too. */
    public final DairyCow also(Also first, Also... more) {
        Set<Also> all = EnumSet.of(first, more);
        all.addAll(also());
        return copy().withAlso(all);
    }

    /** With a guard at this level, in place of its usual one. */
    public final DairyCow withGuard(Guard guard, Quantity level) {
        Map<Guard, Quantity> moved = new TreeMap<>(guards());
        moved.put(guard, level);
        return copy().withGuards(moved)
                .withUnguarded(
                        unguarded().stream().filter(other -> other != guard).toList());
    }

    /** Without a guard. */
    public final DairyCow without(Guard guard) {
        Map<Guard, Quantity> moved = new TreeMap<>(guards());
        moved.remove(guard);
        return copy().withGuards(moved)
                .withUnguarded(
                        Stream.concat(unguarded().stream(), Stream.of(guard)).toList());
    }

    /** With this weight and these intervals for energy, protein, calcium or phosphorus. */
    public final DairyCow withAim(Need need, Need.Aim aim) {
        if (!aims().containsKey(need)) {
            throw Require.bad(
                    "A dairy cow has no goal on %s; move the guard on it, or add a goal with a target",
                    need.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
        Map<Need, Need.Aim> all = new EnumMap<>(aims());
        all.put(need, aim);
        return copy().withAims(all)
                .withAimed(Stream.concat(aimed().stream(), Stream.of(need)).toList());
    }

    private ImmutableDairyCow copy() {
        return (ImmutableDairyCow) this;
    }

    /** This cow as the animal of a problem. */
    public final Animal animal() {
        return Animal.of(this, weight(), kilograms(0));
    }

    /**
     * What any ration, if it is eaten whole, makes of her. It needs no solver and no prices.
     *
     * @throws IllegalArgumentException if the ration has no forage, NDF or starch, or a feed in it lacks a content that is needed
     */
    public final DairyPerformance predict(Ration ration) {
        return predict(ration, false, true);
    }

    /** The same, with missing contents counted as that problem counts them. */
    public final DairyPerformance predict(RationProblem problem, Ration ration) {
        return predict(
                ration,
                problem.missingContentsAreZero(),
                problem.animal().filter(animal -> animal.practice().isNone()).isEmpty());
    }

    private DairyPerformance predict(Ration ration, boolean missingIsZero, boolean byPractice) {
        DairyFeeds.requireForage(ration.feeds());
        Map<String, Double> used = ration.used();
        List<Feed> fed = ration.feeds().stream()
                .filter(feed -> used.containsKey(feed.name()))
                .toList();
        Composition composition = new DairyFeeds(fed, this, missingIsZero)
                .checkedRation(
                        fed.stream().map(Feed::name).mapToDouble(used::get).toArray());
        return new DairyPerformance(this, composition, ration.cost(), byPractice);
    }

    /** Her needs at the intake that goes with this fraction of NDF. Only her {@link #diet} knows what feeds supply of them. */
    @Override
    public final Requirements requirements(Animal animal, double ndf) {
        CowNeeds needs = new CowNeeds(this);
        return DairyDiet.needs(
                this, needs, aims(animal), Intake.of(needs.intake(100 * ndf)), 100 * ndf, needs.intake(100 * ndf));
    }

    final CattlePractice.Aims aims(Animal animal) {
        return CattlePractice.Aims.of(animal, aims(), aimed(), isDry() ? CattlePractice.DRY : CattlePractice.IN_MILK);
    }

    @Override
    public final Optional<Diet> diet(Animal animal, RationProblem problem) {
        return Optional.of(new DairyDiet(this, animal, problem));
    }

    /** Her milk, unless she is dry. */
    @Override
    public final Optional<Production> production(Animal animal) {
        return isDry() ? Optional.empty() : Optional.of(new Milk(this));
    }

    @Override
    public final Optional<Husbandry> husbandry(Animal animal, List<Limit> limits, List<Goal> goals) {
        return Optional.of(new DairyPractice(this)
                .husbandry(Stream.concat(
                                limits.stream().map(Limit::metric),
                                goals.stream().map(Goal::metric))
                        .toList()));
    }

    @Override
    public final Prediction prediction(RationProblem problem, Ration ration) {
        return Predictions.of(this, predict(problem, ration));
    }

    @Override
    public final boolean countsAsZero(Feed feed, Nutrient nutrient) {
        return DairyFeed.takesForZero(feed, nutrient, this);
    }

    /** Her gains are those of {@link #frameGain()} and {@link #reserveGain()}. */
    @Override
    public final Range gains() {
        return new Range(0, 0);
    }

    @Override
    public final void check(Animal animal) {
        within("weight as an animal", animal.weight(), weight(), weight());
    }

    @Override
    public final Set<Nutrient> excludes() {
        return Set.of(Nutrient.ME, Nutrient.NEL, Nutrient.MP);
    }

    @Override
    public final List<Nutrient> leavesOpen() {
        return Arrays.stream(Element.values())
                .filter(element -> !element.isNeededBy(this))
                .map(element -> element.nutrient)
                .toList();
    }
}
