package org.ration4j.cattle;

import static org.ration4j.quantity.Quantity.percent;

import java.util.Locale;
import java.util.Optional;
import org.ration4j.feed.Metric;
import org.ration4j.problem.RationProblem;
import org.ration4j.quantity.Quantity;

/** The guards of one cow: where each stands, and what it is on. Those on fibre and starch follow table 5-1 of the book. */
final class Guards {
    private final DairyCow cow;
    private final boolean limitsDcad;

    Guards(DairyCow cow, RationProblem problem) {
        this.cow = cow;
        this.limitsDcad = cow.guards().containsKey(Guard.MOST_DCAD)
                || problem.limits().stream()
                        .anyMatch(limit -> limit.max().isPresent() && isOnDcad(limit.name(), limit.metric()))
                || problem.goals().stream()
                        .anyMatch(goal -> !goal.over().isFree() && isOnDcad(goal.name(), goal.metric()));
    }

    /** The model's DCAD or the user's own, but not the amount of a feed that is named after it. */
    private static boolean isOnDcad(String name, Metric metric) {
        return (name + metric.name()).toUpperCase(Locale.ROOT).contains("DCAD")
                && metric.measures().get(0).terms().stream()
                        .allMatch(term ->
                                term.nutrient().isPresent() && term.feed().isEmpty());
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
    static String subject(Guard guard) {
        return switch (guard) {
            case LEAST_FIBRE -> "NDF + 2 × forage NDF";
            case LEAST_FIBRE_OVER_STARCH -> "2 × forage NDF - starch";
            default -> guard.toString().replaceFirst("\\w+ ", "");
        };
    }

    /** In g; DCAD in mEq. */
    static double content(Guard guard, Makeup feed) {
        return switch (guard) {
            case LEAST_RDP -> feed.get(Part.RDP);
            case LEAST_NDF, MOST_NDF -> 1000 * feed.get(Part.NDF);
            case LEAST_FORAGE_NDF -> 1000 * feed.get(Part.FORAGE_NDF);
            case LEAST_FIBRE -> 1000 * (feed.get(Part.NDF) + 2 * feed.get(Part.FORAGE_NDF));
            case MOST_STARCH -> 1000 * feed.get(Part.STARCH);
            case LEAST_FIBRE_OVER_STARCH -> 1000 * (2 * feed.get(Part.FORAGE_NDF) - feed.get(Part.STARCH));
            case MOST_FA -> 1000 * feed.get(Part.FA);
            case MOST_NPN -> feed.get(Part.NPN);
            case MOST_CA -> feed.eaten(Element.CA);
            case MOST_S -> feed.eaten(Element.S);
            case MOST_MG -> feed.eaten(Element.MG);
            case MOST_NA -> feed.eaten(Element.NA);
            case MOST_MINERALS -> 1000 * feed.get(Part.MINERAL);
            case MOST_CA_FROM_MINERALS -> feed.get(Part.ABSORBED_CA_OF_MINERALS);
            case MOST_DCAD -> feed.get(Part.DCAD);
        };
    }
}
