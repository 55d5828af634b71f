package org.ration4j.cattle;

import static java.util.Objects.requireNonNull;
import static org.ration4j.quantity.Quantity.grams;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ration4j.internal.Require;
import org.ration4j.internal.warning.WarningCode;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;
import org.ration4j.warning.Warning;

/** What a ration, if it is eaten whole, makes of a {@link DairyCow} in a day, by the full equations. Immutable. */
public final class DairyPerformance {
    /** The fill of the gut is not predicted for a fresh cow. */
    static final int FRESH_DAYS = 60;

    private static final double TOO_MUCH_ENERGY = 1.1;
    private static final double TOO_MUCH_WHEN_DRY = 1.2;
    private static final double TOO_FULL = 0.95;

    /** With more than this share of pasture in the dry matter, the equation of fill does not hold. */
    private static final double MOSTLY_GRAZING = 0.3;

    /** In mg per kg of dry matter: the maximum tolerable levels of NRC (2005), model-recalled. */
    private static final Map<Element, Double> TOLERATED = Map.of(
            Element.CU,
            40.0,
            Element.ZN,
            500.0,
            Element.MN,
            2000.0,
            Element.CO,
            25.0,
            Element.I,
            50.0,
            Element.SE,
            5.0);

    private final DairyCow cow;
    private final CowNeeds needs;
    private final CowSupply supply;
    private final Composition ration;
    private final OptionalDouble cost;
    private final boolean byPractice;

    /**
     * One need beside its supply.
     *
     * @param name NEL, MP, Ca and so on
     * @param required what she needs at this intake
     * @param supplied what the ration gives
     * @param absorbed whether both are amounts absorbed rather than eaten: 60 g of absorbed Ca are about 140 g eaten
     */
    public record Balance(String name, Quantity required, Quantity supplied, boolean absorbed) {}

    DairyPerformance(DairyCow cow, Composition ration, OptionalDouble cost, boolean byPractice) {
        if (!canBeJudged(ration)) {
            throw Require.bad(
                    "The ration has no NDF or no starch, and NASEM 2021 needs both for the microbes; add a forage, or check the analyses");
        }
        this.cow = cow;
        this.needs = new CowNeeds(cow);
        this.supply = CowSupply.of(needs, ration);
        this.ration = ration;
        this.cost = cost;
        this.byPractice = byPractice;
    }

    static boolean canBeJudged(Composition ration) {
        return ration.get(Fraction.NDF) > 0 && ration.get(Fraction.STARCH) > 0;
    }

    /** The dry matter that is fed. */
    public Quantity dryMatter() {
        return kilograms(supply.dryMatter());
    }

    /** The dry matter that she is predicted to eat. */
    public Quantity predictedIntake() {
        return kilograms(needs.predictedIntake(supply.n()));
    }

    /** The dry matter that this ration's fibre lets her eat; empty before day 61 of milk. */
    public Optional<Quantity> intakeByFibre() {
        return cow.daysInMilk() > FRESH_DAYS ? Optional.of(kilograms(needs.fillIntake(ration))) : Optional.empty();
    }

    /** NEL, MP, the minerals, and whatever else was asked for. */
    public List<Balance> needs() {
        List<Balance> balances = new ArrayList<>();
        balances.add(new Balance(
                "NEL", Quantity.megacalories(nelRequired()), Quantity.megacalories(supply.nel(ration)), false));
        balances.add(new Balance("MP", grams(mpRequired()), grams(supply.mp(ration)), true));
        for (AminoAcid acid : AminoAcid.neededBy(cow)) {
            balances.add(new Balance(
                    acid.label,
                    grams(needs.aminoAcid(acid, supply.dryMatter(), supply.n())),
                    grams(supply.aminoAcid(acid, ration)),
                    true));
        }
        Arrays.stream(Element.values())
                .filter(element -> element.isNeededBy(cow))
                .forEach(element -> balances.add(new Balance(
                        element.nutrient.name(),
                        Quantity.of(
                                needs.element(element, supply.dryMatter(), ration.get(Fraction.PASTURE)),
                                element.nutrient.unit()),
                        Quantity.of(supply.element(element, ration), element.nutrient.unit()),
                        element.isAbsorbed)));
        return List.copyOf(balances);
    }

    private double nelRequired() {
        return needs.nel(supply.dryMatter(), ration.get(Fraction.PASTURE));
    }

    private double mpRequired() {
        return needs.mp(supply.dryMatter(), supply.n());
    }

    /** The milk that energy allows; empty when dry. It is a balance, and above what cows give on average. */
    public Optional<Quantity> milkByEnergy() {
        return milk((supply.nel(ration) - nelRequired()) / needs.energyInMilk);
    }

    /** The milk that protein allows; empty when dry. It is a balance, and above what cows give on average. */
    public Optional<Quantity> milkByProtein() {
        return milk(0.69 * (supply.mp(ration) - mpRequired()) / (10 * needs.milkProtein));
    }

    private Optional<Quantity> milk(double more) {
        return cow.isDry() ? Optional.empty() : Optional.of(kilograms(needs.milk + more));
    }

    /** Cations less anions, in mEq per kg of dry matter. */
    public Quantity dcad() {
        return Quantity.of(
                ration.get(Fraction.DCAD) / supply.dryMatter(), DairyDiet.MILLIEQUIVALENT.per(Unit.KILOGRAM));
    }

    /** The methane that she gives off. */
    public Quantity methane() {
        return grams(supply.methane(ration));
    }

    /** Nitrogen eaten less that kept and that in milk. */
    public Quantity excretedNitrogen() {
        return grams(supply.excretedNitrogen(ration));
    }

    /** Phosphorus eaten less that kept and that in milk. */
    public Quantity excretedPhosphorus() {
        return grams(supply.excretedPhosphorus(ration));
    }

    /** The worth of the milk that she is said to give, less the ration's cost; empty without both prices. */
    public OptionalDouble incomeOverFeedCost() {
        return cow.milkPrice().isPresent() && cost.isPresent()
                ? OptionalDouble.of(cow.milkPrice().getAsDouble() * needs.milk - cost.getAsDouble())
                : OptionalDouble.empty();
    }

    /** That a trace mineral may poison her, that she will grow fat or risks milk fever, or that the fibre will not let her eat it all. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        TOLERATED.keySet().stream().sorted().forEach(element -> poison(element).ifPresent(warnings::add));
        double energy = supply.nel(ration) / nelRequired();
        if (cow.isDry() ? byPractice && energy > TOO_MUCH_WHEN_DRY : energy > TOO_MUCH_ENERGY) {
            warnings.add(WarningCode.TOO_MUCH_ENERGY.of(percent(Math.rint(100 * energy))));
        }
        if (byPractice && new DairyPractice(cow).isCloseUp() && dcad().value() > 0) {
            Quantity dcad = Quantity.of(Math.max(1, Math.rint(dcad().value())), dcad().unit());
            warnings.add(WarningCode.DCAD_BEFORE_CALVING.of(dcad));
        }
        boolean fillIsMoot =
                cow.intake().isPresent() || ration.get(Fraction.PASTURE) > MOSTLY_GRAZING * supply.dryMatter();
        intakeByFibre()
                .filter(fill -> !(byPractice && fillIsMoot))
                .filter(fill -> fill.base() < TOO_FULL * supply.dryMatter())
                .ifPresent(fill -> warnings.add(WarningCode.TOO_MUCH_FIBRE.of(tenths(fill), tenths(dryMatter()))));
        return List.copyOf(warnings);
    }

    private Optional<Warning> poison(Element element) {
        Unit share = Unit.MILLIGRAM.per(Unit.KILOGRAM);
        double level = ration.eaten(element) / supply.dryMatter();
        double most = requireNonNull(TOLERATED.get(element));
        return level > most
                ? Optional.of(WarningCode.TOO_MUCH_TRACE_MINERAL.of(
                        List.of(element.nutrient.name()),
                        List.of(),
                        List.of(Quantity.of(Math.ceil(10 * level) / 10, share), Quantity.of(most, share))))
                : Optional.empty();
    }

    static Quantity tenths(Quantity mass) {
        return kilograms(Math.round(10 * mass.base()) / 10.0);
    }
}
