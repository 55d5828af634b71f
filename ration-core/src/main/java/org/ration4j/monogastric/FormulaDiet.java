package org.ration4j.monogastric;

import static java.util.Objects.requireNonNull;
import static org.ration4j.feed.Measure.asFed;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ration4j.feed.Feed;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Ration;
import org.ration4j.internal.Require;
import org.ration4j.internal.Tolerances;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Message;
import org.ration4j.internal.message.Messages;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Penalty;
import org.ration4j.problem.Prediction;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/**
 * The needs of a pig or bird as limits and goals on one problem's feeds. All is linear, so no value is held.
 *
 * <pre>
 *   ME = its need,  with ME / mass within the diet's range
 *   each amino acid and mineral ≥ its need;  in stage 2 a goal, which may fall short by 5 %
 *   the {@link FillerGuards}
 * </pre>
 */
final class FormulaDiet implements Diet {
    /** The paper's weight and intervals for protein. A surplus is free. */
    private static final double WEIGHT = 100;

    private static final Penalty SHORTFALL = Penalty.upTo(percent(1), 1).thenUpTo(percent(5), 5);

    /** So far beyond its range of energy, an animal no longer makes up for the feed by its intake. */
    private static final double ODD_ENERGY = 0.1;

    private final Intake intake;
    private final List<Feed> feeds;
    private final FeedValues values;
    private final Map<Nutrient, double[]> contents = new HashMap<>();
    private final RequirementModel.DietEnergy density;
    private final RequirementModel.Requirements requirements;
    private final List<Warning> warnings;

    FormulaDiet(Intake intake, RationProblem problem) {
        this.intake = intake;
        this.feeds = problem.feeds();
        this.values = new FeedValues(problem, intake.model, intake.essentials());
        values.essentials().forEach(essential -> contents.put(values.nutrient(essential), values.contents(essential)));
        Ratio ratio = supply(Essential.ME).per(asFed());
        Range held = intake.batch.isPresent() ? new Range(intake.middleEnergy(), intake.middleEnergy()) : intake.energy;
        this.density = new RequirementModel.DietEnergy(
                ratio,
                new Range(
                        kilocalories(held.from()).in(ratio.unit()),
                        kilocalories(held.to()).in(ratio.unit())));
        this.requirements = new RequirementModel.Requirements(limits(problem), goals());
        this.warnings = TableReview.of(
                feeds, values, intake.model.species(), !intake.animal.practice().isNone());
    }

    private static Quantity kilocalories(double perKg) {
        return Quantity.of(perKg, Monogastric.KCAL_PER_KG);
    }

    private Measure supply(Essential essential) {
        return total(values.nutrient(essential));
    }

    private List<Limit> limits(RationProblem problem) {
        Measure energy = supply(Essential.ME);
        List<Limit> limits = new ArrayList<>();
        limits.add(Label.of(energy)
                .from(Label.Origin.INTAKE)
                .on(Limit.on(energy))
                .exactly(intake.asked(Essential.ME))
                .firm());
        if (intake.batch.isEmpty()) {
            // The usual range only steers the solver, and is no verdict on a formula that is really fed.
            limits.add(Label.term("diet-energy")
                    .from(intake.model.energy().isPresent() ? Label.Origin.ANIMAL : Label.Origin.FILLER_GUARD)
                    .on(Limit.on(density.ratio()))
                    .between(kilocalories(intake.energy.from()), kilocalories(intake.energy.to())));
        }
        limits.addAll(FillerGuards.of(intake, values, problem));
        return limits;
    }

    private Stream<Essential> minimums() {
        return values.essentials().stream().filter(essential -> essential != Essential.ME && essential != Essential.CP);
    }

    /** Where the amino acids that come next are not known, only protein can stand for them, so stage 2 sets store by it. */
    private List<Goal> goals() {
        Stream<Goal> needs = minimums()
                .map(essential -> goal(essential).leastCostRole(Goal.Role.MIN).under(SHORTFALL));
        return values.essentials().containsAll(List.of(Essential.VAL, Essential.ILE))
                ? needs.toList()
                : Stream.concat(
                                needs,
                                Stream.of(goal(Essential.CP)
                                        .leastCostRole(Goal.Role.NONE)
                                        .under(Penalty.linear(1))))
                        .toList();
    }

    private Goal goal(Essential essential) {
        return Goal.on(supply(essential), intake.asked(essential)).weight(WEIGHT);
    }

    @Override
    public RequirementModel.DietEnergy searched() {
        return density;
    }

    @Override
    public double[] start(double first) {
        return new double[0];
    }

    @Override
    public double[] valuesOf(double[] kilograms) {
        return new double[0];
    }

    @Override
    public RequirementModel.Requirements requirements(double[] held) {
        return requirements;
    }

    @Override
    public Map<Nutrient, double[]> contents(int piece, double[] held) {
        return contents;
    }

    @Override
    public boolean isFormula() {
        return true;
    }

    @Override
    public double dailyRations() {
        return intake.dailyRations();
    }

    @Override
    public List<Warning> assumptions() {
        List<Warning> all = new ArrayList<>(values.assumptions());
        if (intake.model.species() == Species.HEN) {
            all.add(WarningCode.HEN_PHOSPHORUS.of(percent(100 * Intake.MARGIN_ON_A_HENS_P)));
        }
        if (intake.batch.isPresent() && intake.energy.from() < intake.energy.to()) {
            all.add(WarningCode.BATCH_ENERGY.of(kilocalories(intake.middleEnergy())));
        }
        return all;
    }

    @Override
    public List<Warning> warnings(double[] kilograms) {
        double kcalPerKg = kcalPerKg(Ration.of(feeds, kilograms));
        if (!(kcalPerKg < intake.energy.from() * (1 - ODD_ENERGY)
                || kcalPerKg > intake.energy.to() * (1 + ODD_ENERGY))) {
            return warnings;
        }
        Warning odd = WarningCode.ODD_ENERGY.of(
                List.of(),
                List.of(),
                Stream.of(Math.rint(kcalPerKg), intake.energy.from(), intake.energy.to())
                        .map(FormulaDiet::kilocalories)
                        .toList());
        return Stream.concat(Stream.of(odd), warnings.stream()).toList();
    }

    /** Feeds are matched by name. */
    private Quantity supplied(Essential essential, Ration ration) {
        Map<String, Double> used = ration.used();
        double[] perKg = requireNonNull(contents.get(values.nutrient(essential)));
        return Quantity.ofBase(
                IntStream.range(0, perKg.length)
                        .mapToDouble(
                                j -> perKg[j] * used.getOrDefault(feeds.get(j).name(), 0.0))
                        .sum(),
                essential.unit());
    }

    private double kcalPerKg(Ration ration) {
        return supplied(Essential.ME, ration).value() / massOf(ration);
    }

    private static double massOf(Ration ration) {
        return Arrays.stream(ration.kilograms()).sum();
    }

    Ration asEaten(Ration formula) {
        double energy = supplied(Essential.ME, formula).value();
        if (!(energy > 0)) {
            throw Require.bad(
                    "The formula has no energy, so no amount of it feeds the animal; give it a feed that has some");
        }
        double factor = intake.batch.isPresent()
                ? intake.mass() / massOf(formula)
                : intake.asked(Essential.ME).value() / energy;
        return Ration.of(
                formula.feeds(),
                Arrays.stream(formula.kilograms()).map(kg -> kg * factor).toArray());
    }

    /** Needs and supplies are for one head and day, also of a batch. */
    Prediction prediction(Ration ration) {
        Function<Essential, Prediction.Balance> balance = essential -> new Prediction.Balance(
                values.nutrient(essential).name(),
                intake.dailyNeed(essential),
                supplied(essential, ration).times(1 / dailyRations()),
                false);
        Prediction.Balance first = minimums()
                .filter(Essential::isAminoAcid)
                .map(balance)
                .reduce((lowest, next) -> share(next) < share(lowest) - Tolerances.EVALUATION ? next : lowest)
                .orElseThrow();
        Prediction prediction = Prediction.NONE
                .withPreface(Messages.of(List.of(intake.model.description(intake.animal))))
                .withNeeds(values.essentials().stream().map(balance).toList())
                .withLimit(first.name())
                .withNotes(Messages.of(List.of(
                        Message.of("animal.first-limiting", first.name(), percent(Math.rint(100 * share(first)))))));
        double kcalPerKg = kcalPerKg(ration);
        return kcalPerKg > 0 ? withConversion(prediction, kcalPerKg, ration) : prediction;
    }

    private static double share(Prediction.Balance need) {
        return need.supplied().base() / need.required().base();
    }

    /** What the animal's performance takes of this feed, whatever amount of it was given. */
    private Prediction withConversion(Prediction prediction, double kcalPerKg, Ration ration) {
        double eaten = intake.dailyNeed(Essential.ME).value() / kcalPerKg;
        double perKg = eaten
                / intake.model.production(intake.animal).orElseThrow().level().base();
        String product = intake.model.species() == Species.HEN ? "egg-mass" : "gain";
        return prediction
                .withFigure("energy-density", Optional.of(kilocalories(kcalPerKg)))
                .withFigure("feed-intake", Optional.of(Quantity.ofBase(eaten, Unit.GRAM)))
                .withFigure("feed-per-" + product, Optional.of(Quantity.of(perKg, Unit.ONE)))
                .withFigure(
                        "cost-per-" + product,
                        ration.cost().stream()
                                .mapToObj(cost ->
                                        Quantity.of(perKg * cost / massOf(ration), Unit.MONEY.per(Unit.KILOGRAM)))
                                .findFirst());
    }
}
