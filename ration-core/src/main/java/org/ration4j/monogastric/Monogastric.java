package org.ration4j.monogastric;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ration;
import org.ration4j.internal.DataFile;
import org.ration4j.internal.Require;
import org.ration4j.internal.message.Message;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Husbandry;
import org.ration4j.problem.Limit;
import org.ration4j.problem.PracticeTable;
import org.ration4j.problem.Prediction;
import org.ration4j.problem.Production;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;

/**
 * The requirement model "Brazilian Tables 2024" for a {@link Pig}, {@link Broiler} or {@link Hen}. The animal eats to its need of
 * energy, so the result is a formula and also its amount a day. With an exact limit on the mass as fed of over three days' feed, the
 * amounts are for that batch.
 *
 * <p>Feeds need ME, CP, digestible Lys, Met, Met+Cys, Thr and Trp, Ca, available or digestible P, Na and Cl, under any of their usual
 * names. Each method that takes a value returns a changed copy.
 *
 * @param <T> the species
 */
public abstract class Monogastric<T extends Monogastric<T>> implements RequirementModel {
    static final Unit KCAL_PER_KG = Unit.KILOCALORIE.per(Unit.KILOGRAM);

    /** In kcal per kg as fed. */
    static final Range ANY_ENERGY = new Range(2200, 3800);

    private static final PracticeTable PRACTICE =
            PracticeTable.parse(DataFile.text(Monogastric.class.getResourceAsStream("practice.txt")));

    private static final List<Nutrient> IN_A_PREMIX = Stream.concat(
                    Stream.of("Cu", "Fe", "Mn", "Zn", "I", "Se").map(name -> Nutrient.of(name, Unit.MILLIGRAM)),
                    Stream.of("Vitamin A", "Vitamin D", "Vitamin E")
                            .map(name -> Nutrient.of(name, Unit.INTERNATIONAL_UNIT)))
            .toList();

    Monogastric() {}

    abstract Options options();

    abstract T with(Options options);

    abstract Species species();

    /** The book's, for one head and day. */
    abstract Map<Essential, Double> dailyNeeds(Animal animal);

    /** Its class in the table of practice. */
    abstract String column(Animal animal);

    /** Whom a formula is for. */
    abstract Message description(Animal animal);

    /** The mean of the needs of a group's sexes. */
    static Map<Essential, Double> mean(List<Map<Essential, Double>> sexes) {
        Map<Essential, Double> mean = new EnumMap<>(Essential.class);
        sexes.forEach(own -> own.forEach((essential, need) -> mean.merge(essential, need / sexes.size(), Double::sum)));
        return mean;
    }

    /** With the diet's ME at this much in a kg as fed. By default it is free within a range that is usual for the species. */
    public final T energy(Quantity perKg) {
        return energy(perKg, perKg);
    }

    /** With the diet's ME within this range, each end from 2,200 to 3,800 kcal in a kg as fed. */
    public final T energy(Quantity least, Quantity most) {
        if (kilocalories(least) > kilocalories(most)) {
            throw Require.bad(
                    "The diet's least energy, %s, is above its most, %s; swap them or correct one", least, most);
        }
        return with(new Options(
                Optional.of(new Range(kilocalories(least), kilocalories(most))),
                options().digestibility()));
    }

    private double kilocalories(Quantity perKg) {
        Unit unit = perKg.unit().convertsTo(Unit.KILOCALORIE) ? Unit.KILOCALORIE : KCAL_PER_KG;
        if (!perKg.unit().convertsTo(unit)) {
            throw Require.bad("The diet's energy is %s; give it in kcal/kg or MJ/kg", perKg);
        }
        species().require("diet's energy", perKg.in(unit), ANY_ENERGY.from(), ANY_ENERGY.to(), "kcal/kg");
        return perKg.in(unit);
    }

    /** The diet's ME in kcal per kg as fed, if it was given. */
    public final Optional<Range> energy() {
        return options().energy();
    }

    /** Taking this share, from 50 to 100 %, of total amino acids as digestible where a feed gives no digestible ones. Pure amino acids count whole. */
    public final T digestibility(Quantity share) {
        if (!share.unit().convertsTo(Unit.PERCENT) || !(share.base() >= 0.5 && share.base() <= 1)) {
            throw Require.bad("The digestibility of amino acids is %s; give from 50 to 100 %%", share);
        }
        return with(new Options(options().energy(), Optional.of(share)));
    }

    /** The digestibility of total amino acids, if it was given. */
    public final Optional<Quantity> digestibility() {
        return options().digestibility();
    }

    /** All that the book gives for an animal of this model, per head and day: ME, CP, "SID Lys", "available P" and so on. */
    public final Map<Nutrient, Quantity> needs(Animal animal) {
        Map<Nutrient, Quantity> needs = new LinkedHashMap<>();
        dailyNeeds(animal)
                .forEach((essential, need) -> needs.put(essential.nutrient(), Quantity.of(need, essential.unit())));
        return Collections.unmodifiableMap(needs);
    }

    /**
     * A formula, given in any amounts, as the ration by which to judge it: as much as meets the need of energy of the problem's animal,
     * or else the problem's batch.
     */
    public final Ration asEaten(RationProblem problem, Ration formula) {
        return formula(problem).asEaten(formula);
    }

    private FormulaDiet formula(RationProblem problem) {
        return problem.diet()
                .filter(FormulaDiet.class::isInstance)
                .map(FormulaDiet.class::cast)
                .orElseThrow(() -> Require.bad("The problem has no pig, broiler or hen; give it its animal"));
    }

    /** The book's needs as minimums, under the names of {@link #needs}. Only its {@link #diet} knows what a table calls them. */
    @Override
    public final Requirements requirements(Animal animal, double dietEnergy) {
        return new Requirements(
                needs(animal).entrySet().stream()
                        .map(need -> Limit.on(Measure.total(need.getKey())).atLeast(need.getValue()))
                        .toList(),
                List.of());
    }

    @Override
    public final Optional<Diet> diet(Animal animal, RationProblem problem) {
        return Optional.of(new FormulaDiet(new Intake(this, animal, problem.limits()), problem));
    }

    @Override
    public final Optional<Husbandry> husbandry(Animal animal, List<Limit> limits, List<Goal> goals) {
        Intake intake = new Intake(this, animal, limits);
        return Optional.of(PRACTICE.husbandry(column(animal), Quantity.kilograms(intake.mass()))
                .per("need of CP", intake.asked(Essential.CP))
                .per("need of Cl", intake.asked(Essential.CL))
                .needing(Nutrient.CP));
    }

    @Override
    public Optional<Production> production(Animal animal) {
        return Optional.of(new Yield(this, "gain", animal.dailyGain(), gains(), animal::gaining));
    }

    @Override
    public final Prediction prediction(RationProblem problem, Ration ration) {
        return formula(problem).prediction(ration);
    }

    @Override
    public final boolean countsAsZero(Feed feed, Nutrient nutrient) {
        return Columns.isSupplement(feed);
    }

    @Override
    public final List<Nutrient> leavesOpen() {
        return IN_A_PREMIX;
    }
}
