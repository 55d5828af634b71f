package org.ration4j.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ration4j.feed.Ration;
import org.ration4j.problem.Stage;
import org.ration4j.quantity.Quantity;
import org.ration4j.warning.Warning;

/** The ration that one stage chose. Immutable; only Ration4j implements it. */
public interface Formulation {
    /** The ration, with an amount for every feed of the problem. */
    Ration ration();

    /** The stage that chose it. */
    Stage stage();

    /** How it measures up to the problem: supplies, limits, deviations and penalty. Worked out when first asked for. */
    Evaluation evaluation();

    /** The diet energy that the search for an animal settled on, such as 1.655 Mcal/kg. */
    Optional<Quantity> dietEnergy();

    /**
     * Present for weighable amounts: the fraction of the objective by which, at most, the ration misses the optimum. The
     * default solver proves it. With another, it rests on the bound that the solver gives, or else on the checked optimum
     * with free amounts. Where the notes say that the ration is not proven the best, as for an animal or a goal on a ratio,
     * it is the gap of the last linear program only.
     */
    OptionalDouble gap();

    /** What a user should know about this ration, as sentences: that the cost goal was left out and why, say. */
    List<String> notes();

    /** What kept it from being the best: that the time ran out, say. Each stands in the notes too. */
    default List<Warning> warnings() {
        return List.of();
    }
}
