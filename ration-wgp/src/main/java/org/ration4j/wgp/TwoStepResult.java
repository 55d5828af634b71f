package org.ration4j.wgp;

import org.ration4j.problem.Stage;
import org.ration4j.result.Formulation;
import org.ration4j.result.Outcome;

/**
 * What the two stages found for one problem. Either can have a ration without the other.
 *
 * @param leastCost stage 1: the cheapest ration
 * @param balanced stage 2: the ration with the least penalty, and the cheapest of those
 */
public record TwoStepResult(Outcome<Formulation> leastCost, Outcome<Formulation> balanced) {
    /** The outcome of one stage. */
    public Outcome<Formulation> of(Stage stage) {
        return stage == Stage.LEAST_COST ? leastCost : balanced;
    }
}
