package org.ration4j.cattle;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.ration4j.quantity.Quantity;
import org.ration4j.quantity.Unit;

/**
 * What a cow eats and needs a day, by NASEM 2021; the numbers are the book's equations. Energy is in Mcal and protein in g.
 * D is the kg of dry matter eaten, and n its NDF in per cent.
 */
final class CowNeeds {
    private static final int GESTATION = 280;

    final double weight;
    final double milk;
    final double milkProtein;
    final double energyInMilk;

    /** True protein in milk, in skin and hair, and in the gain of body and womb. */
    final double proteinInMilk;

    final double scurf;
    final double proteinInBody;
    final double proteinInWomb;
    private final DairyCow cow;
    private final double maturity;
    private final double wombGrowth;
    private final int pregnant;

    /** Per mineral, all that does not depend on the ration. */
    private final Map<Element, Double> fixed = new EnumMap<>(Element.class);

    CowNeeds(DairyCow cow) {
        this.cow = cow;
        this.weight = cow.weight().base();
        this.milk = cow.milk().base();
        this.pregnant = cow.daysPregnant();
        this.maturity = weight / cow.matureWeight().orElse(cow.weight()).base();
        this.milkProtein = cow.milkProtein().in(Unit.PERCENT);
        // 3-14b
        this.energyInMilk = 0.0929 * cow.milkFat().in(Unit.PERCENT)
                + 0.0585 * milkProtein
                + 0.0395 * cow.milkLactose().in(Unit.PERCENT);
        this.wombGrowth = wombGrowth(cow.calfWeight().map(Quantity::base).orElse(0.063 * weight / maturity));
        this.proteinInMilk = 10 * milk * milkProtein;
        this.scurf = 0.86 * 0.20 * Math.pow(weight, 0.6);
        this.proteinInBody = 860
                * (0.82 * cow.frameGain().base() * proteinInFrame()
                        + 0.068 * cow.reserveGain().base());
        this.proteinInWomb = 0.86 * 123 * wombGrowth;
        Arrays.stream(Element.values()).forEach(element -> fixed.put(element, fixed(element)));
    }

    /** 20-225 to 20-232. After calving the womb shrinks. */
    private double wombGrowth(double calf) {
        double rate = 0.0243 - 0.0000245 * pregnant;
        if (pregnant > 0) {
            return rate * Math.max(0.204, 1.816 * calf * Math.exp(-rate * (GESTATION - pregnant)));
        }
        int days = cow.daysInMilk();
        return days > 0 && days < 100 ? -0.2 * ((0.2311 * calf - 0.204) * Math.exp(-0.2 * days) + 0.204) : 0;
    }

    private double proteinInFrame() {
        return 0.201 - 0.081 * maturity;
    }

    /** 20-21 in milk, and 20-12 to 20-20 when dry. */
    double predictedIntake(double n) {
        if (cow.isDry()) {
            double weeks = Math.min(3, (GESTATION - pregnant) / 7.0);
            double pen = GESTATION - pregnant < 42 ? 4 / 3.0 : 1;
            return weight
                    / 100
                    * (1.47 + (0.365 - 0.0028 * Math.max(30, Math.min(55, n))) * weeks - 0.035 * pen * weeks * weeks);
        }
        double later = cow.parity() - 1;
        return (3.7
                        + 5.7 * later
                        + 0.305 * nelForMilk()
                        + 0.022 * weight
                        - (0.689 + 1.87 * later) * cow.bodyCondition())
                * (1 - (0.212 + 0.136 * later) * Math.exp(-0.053 * cow.daysInMilk()));
    }

    double intake(double n) {
        return cow.intake().isPresent() ? cow.intake().get().base() : predictedIntake(n);
    }

    /** 20-22: what the fibre lets a lactating cow eat. */
    double fillIntake(Composition ration) {
        return fillIntake(ration, ration.get(Fraction.DM), ration.get(Fraction.NDF), digestibilityOfForage(ration));
    }

    /** The same as a feed's part in it, which is linear once the ration's kg of dry matter and of NDF are held. */
    double fillIntake(Composition of, double dryMatter, double ndf, double digested) {
        double better = digested - 48.3;
        double constant =
                12 + 0.0253 * digested + 0.328 * 0.602 * better + 0.225 * milk + 0.0039 * better * (milk - 33.1);
        return (constant * of.get(Fraction.DM) - 10.7 * of.get(Fraction.FORAGE_NDF)) / dryMatter
                + (8.17 - 0.328 * better) * of.get(Fraction.ADF) / ndf;
    }

    /** Of its NDF in 48 hours, in per cent. */
    static double digestibilityOfForage(Composition ration) {
        return ration.get(Fraction.FORAGE_NDF) == 0
                ? 48.3
                : 100 * ration.get(Fraction.FORAGE_NDFD48) / ration.get(Fraction.FORAGE_NDF);
    }

    /** 3-13, 20-274 to 20-276. */
    double nelForUpkeep(double dryMatter, double pasture) {
        return 0.10 * Math.pow(weight, 0.75)
                + weight * (0.00035 * cow.walkKm() + 0.0000067 * cow.climbM())
                + nelForGrazing() * (1 - 0.02 * (dryMatter - pasture));
    }

    /** On pasture alone. */
    double nelForGrazing() {
        return cow.isGrazing() ? 0.0075 * Math.pow(weight, 0.75) : 0;
    }

    double nelForMilk() {
        return milk * energyInMilk;
    }

    /** 20-234 to 20-237. */
    double nelForPregnancy() {
        return 0.66 * 0.95 * wombGrowth / (wombGrowth < 0 ? 0.89 : 0.14);
    }

    /** 3-20, 20-267 and 20-268. */
    double nelForGain() {
        double reserves = cow.reserveGain().base();
        double fatInFrame = 0.067 + 0.375 * maturity;
        double efficiency = reserves <= 0 ? 0.89 : cow.isDry() ? 0.60 : 0.75;
        return 0.66
                * (0.82 * cow.frameGain().base() * (9.4 * fatInFrame + 5.55 * proteinInFrame()) / 0.40
                        + reserves * (9.4 * 0.622 + 5.55 * proteinInFrame()) / efficiency);
    }

    double nel(double dryMatter, double pasture) {
        return nelForUpkeep(dryMatter, pasture) + nelForMilk() + nelForPregnancy() + nelForGain();
    }

    /** 20-300: the cow's own protein in her dung. */
    static double faecalProtein(double dryMatter, double n) {
        return (12 + 0.12 * n) * dryMatter;
    }

    /** 20-294 to 20-306. */
    double mp(double dryMatter, double n) {
        return (proteinInMilk + scurf + 0.73 * faecalProtein(dryMatter, n) + proteinInBody) / 0.69
                + 0.053 * 6.25 * weight
                + proteinInWomb / (wombGrowth < 0 ? 1 : 0.33);
    }

    /** 20-363. */
    double aminoAcid(AminoAcid acid, double dryMatter, double n) {
        double exported =
                proteinInMilk * acid.inMilk + scurf * acid.inScurf + 0.73 * faecalProtein(dryMatter, n) * acid.inDung;
        return (exported / acid.efficiency
                        + acid.inBody * (0.0625 * weight + proteinInWomb / 0.33 + proteinInBody / 0.69))
                / 100;
    }

    /** 20-370 to 20-496, in the unit of the element's nutrient. It may be negative, which asks for nothing. */
    double element(Element element, double dryMatter, double pasture) {
        double perKgEaten =
                switch (element) {
                    case CA -> 0.9;
                    case P -> 1;
                    case MG, SE -> 0.3;
                    case K -> 2.5;
                    case NA -> 1.45;
                    case CL -> 1.11;
                    case S -> 2;
                    case ZN -> 5;
                    case CO -> 0.2;
                    case CU, FE, MN, I, VITAMIN_A, VITAMIN_D, VITAMIN_E -> 0;
                };
        double need = perKgEaten * dryMatter + requireNonNull(fixed.get(element));
        return element == Element.VITAMIN_E ? Math.max(0, need - CowSupply.VITAMIN_E_OF_PASTURE * pasture) : need;
    }

    /** What goes into milk, gain and the calf. */
    double phosphorusKept() {
        return requireNonNull(fixed.get(Element.P)) - 0.0006 * weight;
    }

    private double fixed(Element element) {
        double gain = cow.frameGain().base() + cow.reserveGain().base();
        double youth = Math.pow(1 / maturity, 0.22);
        double size = weight / 715;
        double late = pregnant > 190 ? 1 : 0;
        return switch (element) {
            case CA ->
                (0.295 + 0.239 * milkProtein) * milk + 9.83 * youth * gain + size * laidDown(0.0245, 0.05581, 0.00007);
            case P ->
                0.0006 * weight
                        + (0.48 + 0.13 * milkProtein) * milk
                        + (1.2 + 4.635 * youth) * gain
                        + size * laidDown(0.02743, 0.05527, 0.000075);
            case MG -> 0.0007 * weight + 0.11 * milk + 0.45 * gain + 0.3 * size * late;
            case K -> (cow.isDry() ? 0.07 : 0.2) * weight + 1.5 * milk + 2.5 * gain + 1.03 * size * late;
            case NA -> 0.4 * milk + 1.4 * gain + 1.4 * size * late;
            case CL -> milk + gain + size * late;
            case CU ->
                0.0145 * weight
                        + 0.04 * milk
                        + 2 * gain
                        + weight * (pregnant > 190 ? 0.0023 : pregnant >= 90 ? 0.0003 : 0);
            case FE -> milk + 34 * gain + 0.025 * weight * late;
            case MN -> 0.0026 * weight + 0.03 * milk + 0.7 * gain + 0.00042 * weight * late;
            case ZN -> 4 * milk + 24 * gain + 0.017 * weight * late;
            case I -> 0.216 * Math.pow(weight, 0.528) + 0.1 * milk;
            case VITAMIN_A -> 110 * weight + 1000 * Math.max(0, milk - 35);
            case VITAMIN_D -> (cow.isDry() ? 32 : 40) * weight;
            case VITAMIN_E -> (!cow.isDry() ? 0.8 : pregnant >= 259 ? 3 : 2) * weight;
            case S, CO, SE -> 0;
        };
    }

    /** A day's step on the curve of a mineral in the calf. */
    private double laidDown(double scale, double rate, double slowing) {
        return scale
                * (Math.exp((rate - slowing * pregnant) * pregnant)
                        - Math.exp((rate - slowing * (pregnant - 1)) * (pregnant - 1)));
    }
}
