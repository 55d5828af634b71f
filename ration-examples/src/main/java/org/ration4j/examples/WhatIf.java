package org.ration4j.examples;

import static org.ration4j.quantity.Quantity.kilograms;

import org.ration4j.explanation.CostOfBalance;
import org.ration4j.explanation.Sweep;
import org.ration4j.problem.RationProblem;
import org.ration4j.problem.Side;
import org.ration4j.wgp.TwoStep;

/** Sweeps a price, a limit and a weight, and traces the cost of balance, for the paper's first period. */
public final class WhatIf {
    private WhatIf() {}

    /** Runs the example. */
    public static void main(String[] args) {
        RationProblem problem = Paper.firstPeriod();
        TwoStep twoStep = TwoStep.create();

        Sweep soya =
                twoStep.leastCost().sweepPrice(problem, "Soya meal", 20, 100).orElseThrow();
        System.out.println("The ration changes when soya meal costs " + soya.breakpoints());

        Sweep hay = twoStep.leastCost()
                .sweepLimit(problem, "hay", Side.MAX, kilograms(0), kilograms(6))
                .orElseThrow();
        hay.pieces()
                .forEach(piece -> System.out.printf(
                        "At most %.3f kg of hay: %s%n", piece.range().from(), piece.first()));

        twoStep.sweep(0, 200, 4, weight -> problem.withGoal(problem.goal("ME").weight(weight)))
                .forEach((weight, result) -> System.out.println(
                        "Weight " + weight + " on ME: " + result.balanced().orElseThrow()));

        for (CostOfBalance.Corner corner :
                twoStep.costOfBalance(problem).orElseThrow().corners()) {
            System.out.printf("%.2f cent buy a penalty of %.3f%n", corner.cost(), corner.penalty());
        }
    }
}
