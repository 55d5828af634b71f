package org.ration4j.cattle;

import static java.util.Objects.requireNonNull;
import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ration4j.cattle.CowSupply.Piece;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Nutrient;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.problem.Animal;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.RequirementModel;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Range;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/**
 * NASEM 2021 as limits and goals. The values are those of {@link CowSupply}: n, D, φ and the share of Mg. Where practice
 * heeds the fill of her gut, the digestibility of the forage's NDF is a fifth.
 */
final class DairyDiet implements Diet {
    static final Unit MILLIEQUIVALENT = Unit.parse("mEq");
    static final Measure METHANE = own(Label.term("methane"), Unit.GRAM);
    static final Measure EXCRETED_N = own(Label.term("excreted-N"), Unit.GRAM);
    static final Measure EXCRETED_P = own(Label.term("excreted-P"), Unit.GRAM);

    static final Measure FILL = own(Label.term("intake-by-fibre"), Unit.KILOGRAM);
    private static final Measure NEL = own(Label.text("NEL"), Unit.MEGACALORIE);
    private static final Measure MP = own(Label.text("MP"), Unit.GRAM);
    private static final Measure LEFT_OUT = own(Label.term("feeds-left-out"), Unit.KILOGRAM);
    private static final Measure SPARE_RDP = own(Label.text("RDP beyond what microbes use"), Unit.GRAM);
    private static final Measure SPARE_RDP_AT_MOST = own(Label.text("RDP beyond what microbes can use"), Unit.GRAM);
    private static final Map<AminoAcid, Measure> AMINO_ACIDS =
            each(AminoAcid.values(), acid -> own(Label.phrase("absorbed", Label.text(acid.label)), Unit.GRAM));
    private static final Map<Element, Measure> ELEMENTS = each(
            Element.values(),
            element -> own(
                    Label.phrase(element.isAbsorbed ? "absorbed" : "eaten", Label.text(element.nutrient.name())),
                    element.nutrient.unit()));
    private static final Map<Guard, Measure> GUARDED = each(
            Guard.values(),
            guard -> own(Guards.subject(guard), guard == Guard.MOST_DCAD ? MILLIEQUIVALENT : Unit.GRAM));

    static final Measure DCAD = guarded(Guard.MOST_DCAD);

    private static final Limit CA_FROM_MINERALS =
            Guard.MOST_CA_FROM_MINERALS.label().on(Limit.on(guarded(Guard.MOST_CA_FROM_MINERALS)));

    /** The first value is a fraction, and the equations take it in per cent. */
    private static final double PER_CENT = 0.01;

    private static final List<Piece> PIECES = List.of(Piece.values());
    private static final double HOPEFUL_MICROBES = 0.98;
    private static final double HOPEFUL_MAGNESIUM = 0.32;
    private static final double HOPEFUL_DIGESTIBILITY = 55;

    /** Above this intake, with the usual guard on RDP, microbes never use up all of it. */
    private static final double LARGE_INTAKE = 13;

    private final DairyCow cow;
    private final CowNeeds needs;
    private final DairyFeeds feeds;
    private final Guards guards;
    private final List<Element> elements;
    private final CattlePractice.Aims aims;
    private final boolean heedsFill;
    private final OptionalDouble lowIntake;
    private final List<Limit> fixedLimits = new ArrayList<>();
    private final Map<Nutrient, double[]> fixedContents = new HashMap<>();

    DairyDiet(DairyCow cow, Animal animal, RationProblem problem) {
        DairyPractice practice = new DairyPractice(cow);
        Predicate<String> has = band ->
                !animal.practice().isNone() && !animal.practice().dropped().contains(band);
        this.aims = cow.aims(animal);
        this.heedsFill = has.test(DairyPractice.FILL) && practice.isFilledByFibre();
        this.lowIntake = aims.byPractice() ? practice.lowIntake() : OptionalDouble.empty();
        this.cow = cow;
        this.needs = new CowNeeds(cow);
        this.feeds = new DairyFeeds(problem.feeds(), cow, problem.missingContentsAreZero());
        this.guards =
                new Guards(cow, problem, has.test(DairyPractice.DCAD) && practice.getsAnionicSalts(problem.feeds()));
        this.elements = Arrays.stream(Element.values())
                .filter(element -> element.isNeededBy(cow))
                .toList();
        DairyFeeds.requireForage(problem.feeds());
        for (Guard guard : Guard.values()) {
            put(fixedContents, guarded(guard), feed -> Guards.content(guard, feed));
            if (guard != Guard.MOST_CA_FROM_MINERALS) {
                Limit limit = guard.label().on(Limit.on(guarded(guard).per(dryMatter())));
                level(guard).ifPresent(level -> fixedLimits.add(limit.with(guard.side, level)));
            }
        }
        if (Arrays.stream(feeds.leftOut()).sum() > 0) {
            fixedContents.put(nutrient(LEFT_OUT), feeds.leftOut());
            fixedLimits.add(Label.of(LEFT_OUT)
                    .from(Label.Origin.FILLER_GUARD)
                    .on(Limit.on(LEFT_OUT).atMost(kilograms(0)).firm()));
        }
    }

    /** A feed has none of its own; only the model says what it gives in a ration. */
    private static Measure own(Label label, Unit unit) {
        return label.on(total(Nutrient.of(label + " by NASEM 2021", unit).signed()));
    }

    private static <K> Map<K, Measure> each(K[] keys, Function<K, Measure> measure) {
        return Arrays.stream(keys).collect(Collectors.toMap(key -> key, measure));
    }

    private static Measure guarded(Guard guard) {
        return requireNonNull(GUARDED.get(guard));
    }

    private static Nutrient nutrient(Measure measure) {
        return measure.terms().get(0).nutrient().orElseThrow();
    }

    private void put(Map<Nutrient, double[]> contents, Measure measure, ToDoubleFunction<Composition> content) {
        contents.put(nutrient(measure), feeds.asFed(measure.unit(), content));
    }

    private Optional<Quantity> level(Guard guard) {
        return guards.level(guard, lowIntake.orElse(needs.intake(0)));
    }

    @Override
    public RequirementModel.DietEnergy searched() {
        double least = level(Guard.LEAST_NDF).map(Quantity::base).orElse(0.1);
        double most = level(Guard.MOST_NDF).map(Quantity::base).orElse(0.8);
        return new RequirementModel.DietEnergy(
                guarded(Guard.MOST_NDF).per(dryMatter()), new Range(Math.min(least, most), most));
    }

    private CowSupply supply(int piece, double[] values) {
        return new CowSupply(needs, values[0] / PER_CENT, values[1], values[2], values[3], PIECES.get(piece));
    }

    @Override
    public double[] start(double first) {
        double[] values = {first, lowIntake.orElse(needs.intake(first / PER_CENT)), HOPEFUL_MICROBES, HOPEFUL_MAGNESIUM
        };
        return withFill(values, HOPEFUL_DIGESTIBILITY);
    }

    private double[] withFill(double[] four, double digestibility) {
        return heedsFill ? new double[] {four[0], four[1], four[2], four[3], digestibility} : four;
    }

    @Override
    public double[] valuesOf(double[] kilograms) {
        Composition ration = feeds.ration(kilograms);
        if (ration.get(Fraction.DM) == 0) {
            return start(searched().range().from());
        }
        double[] values = CowSupply.valuesOf(ration);
        values[0] *= PER_CENT;
        return withFill(values, CowNeeds.digestibilityOfForage(ration));
    }

    @Override
    public int pieceOf(double[] kilograms) {
        return PIECES.indexOf(CowSupply.of(needs, feeds.ration(kilograms)).piece());
    }

    @Override
    public List<List<Limit>> pieces(double[] values) {
        Limit degraded = Label.term("counted-rdp")
                .on(Limit.on(guarded(Guard.LEAST_RDP).per(dryMatter())).firm());
        Quantity enough = percent(CowSupply.ENOUGH_RDP / 10);
        Limit spare = Limit.on(SPARE_RDP).firm();
        Limit spareAtMost = Limit.on(SPARE_RDP_AT_MOST).firm();
        List<List<Limit>> pieces = List.of(
                List.of(degraded.atMost(enough), spare.atLeast(grams(0))),
                List.of(degraded.atLeast(enough), spareAtMost.atLeast(grams(0))),
                List.of(spare.atMost(grams(0)), spareAtMost.atMost(grams(0))));
        boolean plenty = needs.intake(55) > LARGE_INTAKE
                && level(Guard.LEAST_RDP).filter(least -> least.base() >= 0.1).isPresent();
        return plenty ? pieces.subList(0, 2) : pieces;
    }

    /** What pasture changes in her needs stands on the side of the supply, so that each need is a number. */
    @Override
    public Map<Nutrient, double[]> contents(int piece, double[] values) {
        CowSupply supply = supply(piece, values);
        Map<Nutrient, double[]> contents = new HashMap<>(fixedContents);
        double grazing = 0.02 * needs.nelForGrazing();
        put(contents, NEL, feed -> supply.nel(feed) - grazing * feed.get(Fraction.PASTURE));
        put(contents, MP, supply::mp);
        if (heedsFill) {
            put(
                    contents,
                    FILL,
                    feed -> needs.fillIntake(feed, values[1], Math.max(PER_CENT, values[0]) * values[1], values[4]));
        }
        put(contents, METHANE, supply::methane);
        put(contents, EXCRETED_N, supply::excretedNitrogen);
        put(contents, EXCRETED_P, supply::excretedPhosphorus);
        put(contents, SPARE_RDP, feed -> feed.get(Fraction.RDP) - supply.microbialProtein(feed, Piece.RISING_WITH_RDP));
        put(
                contents,
                SPARE_RDP_AT_MOST,
                feed -> feed.get(Fraction.RDP) - supply.microbialProtein(feed, Piece.ENOUGH_RDP));
        for (AminoAcid acid : AminoAcid.neededBy(cow)) {
            put(contents, requireNonNull(AMINO_ACIDS.get(acid)), feed -> supply.aminoAcid(acid, feed));
        }
        for (Element element : elements) {
            double spared = element == Element.VITAMIN_E ? CowSupply.VITAMIN_E_OF_PASTURE : 0;
            put(
                    contents,
                    requireNonNull(ELEMENTS.get(element)),
                    feed -> supply.element(element, feed) + spared * feed.get(Fraction.PASTURE));
        }
        return contents;
    }

    @Override
    public RequirementModel.Requirements requirements(double[] values) {
        double predicted = needs.intake(values[0] / PER_CENT);

        Limit intake = Intake.between(lowIntake.orElse(predicted), predicted);
        RequirementModel.Requirements own = needs(cow, needs, aims, intake, values[0] / PER_CENT, values[1]);
        List<Limit> limits = new ArrayList<>(own.limits());
        limits.addAll(fixedLimits);
        level(Guard.MOST_CA_FROM_MINERALS)
                .ifPresent(share -> limits.add(
                        CA_FROM_MINERALS.atMost(grams(share.base() * needs.element(Element.CA, values[1], 0)))));
        return new RequirementModel.Requirements(limits, own.goals());
    }

    /** Her intake and needs, without the guards. */
    static RequirementModel.Requirements needs(
            DairyCow cow, CowNeeds needs, CattlePractice.Aims aims, Limit intake, double n, double dryMatter) {
        List<Limit> limits = new ArrayList<>();
        List<Goal> goals = new ArrayList<>();
        BiConsumer<Measure, Double> minimum = (measure, need) ->
                limits.add(Limit.on(measure).atLeast(Quantity.of(Math.max(0, need), measure.unit())));
        BiConsumer<Need, Goal> aimed = (need, goal) -> goals.add(aims.applyTo(need, goal));
        BiFunction<Measure, Double, Goal> goal =
                (measure, need) -> Goal.on(measure, Quantity.of(Math.max(0, need), measure.unit()));
        limits.add(intake);
        aimed.accept(Need.ENERGY, goal.apply(NEL, needs.nel(dryMatter, 0)));
        aimed.accept(Need.PROTEIN, goal.apply(MP, needs.mp(dryMatter, n)));
        for (Element element : Element.values()) {
            Measure measure = requireNonNull(ELEMENTS.get(element));
            if (element == Element.CA || element == Element.P) {
                aimed.accept(
                        element == Element.CA ? Need.CALCIUM : Need.PHOSPHORUS,
                        goal.apply(measure, needs.element(element, dryMatter, 0)));
            } else if (element.isNeededBy(cow)) {
                minimum.accept(measure, needs.element(element, dryMatter, 0));
            }
        }
        for (AminoAcid acid : AminoAcid.neededBy(cow)) {
            minimum.accept(requireNonNull(AMINO_ACIDS.get(acid)), needs.aminoAcid(acid, dryMatter, n));
        }
        return new RequirementModel.Requirements(limits, goals);
    }

    @Override
    public List<Warning> assumptions() {
        List<Warning> notes = new ArrayList<>(feeds.assumptions());
        feeds.incomplete().ifPresent(notes::add);
        lowIntake.ifPresent(usual -> notes.add(WarningCode.LOW_INTAKE.of(
                cow.milk(),
                DairyPerformance.tenths(kilograms(usual)),
                DairyPerformance.tenths(kilograms(needs.predictedIntake(0))))));
        if (aims.byPractice() && new DairyPractice(cow).isCloseUp()) {
            notes.add(WarningCode.NEGATIVE_DCAD.of());
        }
        return notes;
    }

    @Override
    public List<Warning> warnings(double[] kilograms) {
        Composition ration = feeds.checkedRation(kilograms);
        List<Warning> warnings = new ArrayList<>();
        if (DairyPerformance.canBeJudged(ration)) {
            warnings.addAll(new DairyPerformance(cow, ration, OptionalDouble.empty(), aims.byPractice()).warnings());
        }
        feeds.ofWater(kilograms).ifPresent(warnings::add);
        feeds.incomplete().filter(unused -> cow.mostIncomplete().base() < 1).ifPresent(warnings::add);
        return warnings;
    }
}
