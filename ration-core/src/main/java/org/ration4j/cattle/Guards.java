package org.ration4j.cattle;

import static org.ration4j.quantity.Quantity.percent;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ration4j.feed.Metric;
import org.ration4j.feed.Nutrient;
import org.ration4j.feed.Term;
import org.ration4j.internal.message.Label;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;

/** The guards of one cow: where each stands, and what it is on. Those on fibre and starch follow table 5-1 of the book. */
final class Guards {
    private final DairyCow cow;
    private final boolean limitsDcad;

    Guards(DairyCow cow, RationProblem problem, boolean getsAnionicSalts) {
        this.cow = cow;
        this.limitsDcad = getsAnionicSalts
                || cow.guards().containsKey(Guard.MOST_DCAD)
                || problem.limits().stream().anyMatch(limit -> limit.max().isPresent() && isOnDcad(limit.metric()))
                || problem.goals().stream().anyMatch(goal -> !goal.over().isFree() && isOnDcad(goal.metric()));
    }

    /** The model's DCAD, a table's, or a sum in which potassium counts up and chloride down; all of the whole ration. */
    static boolean isOnDcad(Metric metric) {
        List<Term> terms = metric.measures().get(0).terms();
        ToDoubleFunction<Nutrient> weight = nutrient -> terms.stream()
                .filter(term -> term.nutrient().filter(nutrient::equals).isPresent())
                .mapToDouble(Term::weight)
                .sum();
        return terms.stream()
                        .allMatch(term -> term.feed().isEmpty() && term.group().isEmpty())
                && (terms.stream()
                                .anyMatch(term -> term.weight() > 0
                                        && term.nutrient()
                                                .filter(Guards::isDcad)
                                                .isPresent())
                        || (weight.applyAsDouble(Element.K.nutrient) > 0
                                && weight.applyAsDouble(Element.CL.nutrient) < 0));
    }

    private static boolean isDcad(Nutrient nutrient) {
        return nutrient.unit().convertsTo(DairyDiet.MILLIEQUIVALENT)
                || nutrient.equals(Nutrient.of("DCAD", nutrient.unit()));
    }

    /** Empty if it does not hold. */
    Optional<Quantity> level(Guard guard, double intake) {
        if (cow.guards().containsKey(guard) || cow.unguarded().contains(guard)) {
            return Optional.ofNullable(cow.guards().get(guard));
        }
        boolean dry = cow.isDry();
        double share =
                switch (guard) {
                    case LEAST_RDP -> 10;
                    case LEAST_NDF -> dry ? 30 : 25;
                    case MOST_NDF ->
                        dry
                                ? 55
                                : Math.max(
                                        30,
                                        Math.min(
                                                55,
                                                (cow.isGrazing() ? 1.6 : 1.3)
                                                        * cow.weight().base()
                                                        / intake));
                    case LEAST_FORAGE_NDF -> dry ? 25 : 15;
                    case LEAST_FIBRE -> dry ? Double.NaN : 63;
                    case MOST_STARCH -> dry ? 20 : 30;
                    case LEAST_FIBRE_OVER_STARCH -> dry ? Double.NaN : 8;
                    case MOST_FA -> !dry && cow.daysInMilk() <= 30 ? 5 : 6;
                    case MOST_NPN -> 2.8;
                    case MOST_CA -> 1.5;
                    case MOST_S -> 0.4;
                    case MOST_MG, MOST_NA -> 0.6;
                    case MOST_MINERALS -> 4;
                    case MOST_CA_FROM_MINERALS -> dry && limitsDcad ? Double.NaN : 100;
                    case MOST_DCAD -> Double.NaN;
                };
        return Double.isNaN(share) ? Optional.empty() : Optional.of(percent(share));
    }

    /** What a guard is on, in words. */
    static Label subject(Guard guard) {
        return switch (guard) {
            case LEAST_FIBRE -> Label.term("ndf-and-forage-ndf");
            case LEAST_FIBRE_OVER_STARCH -> Label.term("forage-ndf-less-starch");
            default -> guard.subject;
        };
    }

    /** In g; DCAD in mEq. */
    static double content(Guard guard, Composition feed) {
        return switch (guard) {
            case LEAST_RDP -> feed.get(Fraction.RDP);
            case LEAST_NDF, MOST_NDF -> 1000 * feed.get(Fraction.NDF);
            case LEAST_FORAGE_NDF -> 1000 * feed.get(Fraction.FORAGE_NDF);
            case LEAST_FIBRE -> 1000 * (feed.get(Fraction.NDF) + 2 * feed.get(Fraction.FORAGE_NDF));
            case MOST_STARCH -> 1000 * feed.get(Fraction.STARCH);
            case LEAST_FIBRE_OVER_STARCH -> 1000 * (2 * feed.get(Fraction.FORAGE_NDF) - feed.get(Fraction.STARCH));
            case MOST_FA -> 1000 * feed.get(Fraction.FA);
            case MOST_NPN -> feed.get(Fraction.NPN);
            case MOST_CA -> feed.eaten(Element.CA);
            case MOST_S -> feed.eaten(Element.S);
            case MOST_MG -> feed.eaten(Element.MG);
            case MOST_NA -> feed.eaten(Element.NA);
            case MOST_MINERALS -> 1000 * feed.get(Fraction.MINERAL);
            case MOST_CA_FROM_MINERALS -> feed.get(Fraction.ABSORBED_CA_OF_MINERALS);
            case MOST_DCAD -> feed.get(Fraction.DCAD);
        };
    }
}
