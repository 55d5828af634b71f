package org.ration4j.wgp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Both stages of tiny goals, by trying every amount of all feeds but the last, which is tried wherever a slope changes. */
final class GoalEnumeration {
    private static final double ROUNDING = 1e-9;
    private static final double[] KINKS = {-TinyGoals.OUTER, -TinyGoals.INNER, 0, TinyGoals.INNER, TinyGoals.OUTER};

    private final TinyGoals tiny;
    private final int last;

    /** The cost goal's target; zero where that goal is left out. */
    private double costTarget;

    GoalEnumeration(TinyGoals tiny) {
        this.tiny = tiny;
        this.last = tiny.offers().size() - 1;
        boolean runsAway =
                tiny.offers().stream().anyMatch(offer -> offer.price() < 0 && offer.max() == POSITIVE_INFINITY);
        double leastCost = least(new double[last + 1], 0, kg -> meetsTargets(kg) ? cost(kg) : POSITIVE_INFINITY);
        this.costTarget = !runsAway && leastCost > ROUNDING && leastCost < POSITIVE_INFINITY ? leastCost : 0;
    }

    /** Infinite if no ration is within the walls. */
    double leastPenalty() {
        return least(new double[last + 1], 0, this::penalty);
    }

    double penalty(double[] kg) {
        double sum = costTarget > 0 ? tiny.costWeight() * Math.max(0, cost(kg) / costTarget - 1) : 0;
        for (TinyGoals.Aim aim : tiny.aims()) {
            double deviation = supply(aim, kg) / aim.target() - 1;
            boolean walled = deviation < 0 ? aim.wallUnder() : aim.wallOver();
            double size = Math.abs(deviation);
            if (walled && size > TinyGoals.OUTER + ROUNDING) {
                return POSITIVE_INFINITY;
            }
            sum += aim.weight() * (size + (walled ? (TinyGoals.STEEP - 1) * Math.max(0, size - TinyGoals.INNER) : 0));
        }
        return sum;
    }

    private double least(double[] kg, int j, ToDoubleFunction<double[]> objective) {
        if (j > last) {
            return objective.applyAsDouble(kg);
        }
        TinyGoals.Offer offer = tiny.offers().get(j);
        boolean room = Arrays.stream(kg).filter(amount -> amount > 0).count() < tiny.maxFeeds();
        double least = least(kg, j + 1, objective);
        for (double amount : offer.step() > 0 ? steps(kg, j) : kinks(kg)) {
            if (room && amount >= offer.minIfUsed() && amount <= offer.max()) {
                kg[j] = amount;
                least = Math.min(least, least(kg, j + 1, objective));
            }
        }
        kg[j] = 0;
        return least;
    }

    /** Up to the maximum, or else until every target is passed: from there on, more only adds cost and penalty. */
    private double[] steps(double[] kg, int j) {
        TinyGoals.Offer offer = tiny.offers().get(j);
        double end = offer.max() < POSITIVE_INFINITY
                ? offer.max()
                : tiny.aims().stream()
                        .mapToDouble(aim -> toReach(aim, 0, kg, j))
                        .max()
                        .orElseThrow();
        return IntStream.rangeClosed(1, (int) Math.ceil(end / offer.step()))
                .mapToDouble(steps -> steps * offer.step())
                .toArray();
    }

    private double[] kinks(double[] kg) {
        TinyGoals.Offer offer = tiny.offers().get(last);
        return DoubleStream.concat(
                        DoubleStream.of(offer.minIfUsed(), offer.max(), (costTarget - cost(kg)) / offer.price()),
                        tiny.aims().stream()
                                .flatMapToDouble(aim -> Arrays.stream(KINKS).map(kink -> toReach(aim, kink, kg, last))))
                .filter(Double::isFinite)
                .toArray();
    }

    private static double toReach(TinyGoals.Aim aim, double deviation, double[] kg, int j) {
        return (aim.target() * (1 + deviation) - supply(aim, kg))
                / aim.contents().get(j);
    }

    private boolean meetsTargets(double[] kg) {
        return tiny.aims().stream().allMatch(aim -> supply(aim, kg) >= aim.target() - ROUNDING);
    }

    private double cost(double[] kg) {
        double sum = 0;
        for (int j = 0; j <= last; j++) {
            sum += tiny.offers().get(j).price() * kg[j];
        }
        return sum;
    }

    private static double supply(TinyGoals.Aim aim, double[] kg) {
        double sum = 0;
        for (int j = 0; j < kg.length; j++) {
            sum += aim.contents().get(j) * kg[j];
        }
        return sum;
    }
}
