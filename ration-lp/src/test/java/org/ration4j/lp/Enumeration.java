package org.ration4j.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.stream.IntStream;

/** The least cost of a tiny problem, by trying every amount of all feeds but the last, which takes an end of its range. */
final class Enumeration {
    private static final double ROUNDING = 1e-9;

    private final TinyProblem tiny;
    private final double[] amounts;

    private Enumeration(TinyProblem tiny) {
        this.tiny = tiny;
        this.amounts = new double[tiny.offers().size()];
    }

    /** Infinite if there is no ration, and minus infinite if there is no cheapest. */
    static double leastCost(TinyProblem tiny) {
        Enumeration all = new Enumeration(tiny);
        double least = all.from(0, 0, 0);
        boolean runsAway = IntStream.range(0, tiny.offers().size())
                .anyMatch(j -> tiny.offers().get(j).price() < 0 && all.most(j) == POSITIVE_INFINITY);
        return runsAway && least < POSITIVE_INFINITY ? NEGATIVE_INFINITY : least;
    }

    private double from(int j, int used, double cost) {
        TinyProblem.Offer offer = tiny.offers().get(j);
        if (j == amounts.length - 1) {
            return cost + costOfLast(j, used);
        }
        // Once the needs are met, only a negative price is a reason for more.
        double most = most(j);
        double end = offer.price() < 0 && most < POSITIVE_INFINITY
                ? most
                : Math.min(most, Math.max(lacking(j), offer.minIfUsed()) + offer.step());
        amounts[j] = 0;
        double least = from(j + 1, used, cost);
        for (int steps = 1; steps * offer.step() <= end + ROUNDING && used < tiny.maxFeeds(); steps++) {
            amounts[j] = steps * offer.step();
            if (amounts[j] >= offer.minIfUsed()) {
                least = Math.min(least, from(j + 1, used + 1, cost + amounts[j] * offer.price()));
            }
        }
        return least;
    }

    private double costOfLast(int j, int used) {
        TinyProblem.Offer offer = tiny.offers().get(j);
        double without = lacking(j) <= ROUNDING ? 0 : POSITIVE_INFINITY;
        double low = Math.max(lacking(j), offer.minIfUsed());
        double high = most(j);
        if (offer.step() > 0) {
            low = Math.ceil(low / offer.step() - ROUNDING) * offer.step();
            high = Math.floor(high / offer.step() + ROUNDING) * offer.step();
        }
        if (used == tiny.maxFeeds() || low > high + ROUNDING) {
            return without;
        }
        return Math.min(without, offer.price() * (offer.price() < 0 && high < POSITIVE_INFINITY ? high : low));
    }

    /** The amount of this feed that meets every need, beside the feeds before it. */
    private double lacking(int j) {
        double amount = 0;
        for (TinyProblem.Need need : tiny.needs()) {
            amount = Math.max(
                    amount, (need.min() - supply(need, j)) / need.contents().get(j));
        }
        return amount;
    }

    /** The amount of this feed that reaches the first maximum, beside the feeds before it. */
    private double most(int j) {
        double amount = tiny.offers().get(j).max();
        for (TinyProblem.Need need : tiny.needs()) {
            amount = Math.min(
                    amount, (need.max() - supply(need, j)) / need.contents().get(j));
        }
        return amount;
    }

    private double supply(TinyProblem.Need need, int feeds) {
        double sum = 0;
        for (int j = 0; j < feeds; j++) {
            sum += need.contents().get(j) * amounts[j];
        }
        return sum;
    }
}
