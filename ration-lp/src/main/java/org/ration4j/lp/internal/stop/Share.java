package org.ration4j.lp.internal.stop;

/**
 * How a call's time is divided. Each step gets a share of what is left when it begins, so a step that ends early leaves more
 * to the next, and the shares of nested steps multiply.
 */
public enum Share {
    /** Stage 1, if stage 2 has work to do. That is the harder search. */
    LEAST_COST_STAGE(0.4, 1),
    /** A period that is solved on its own, if others follow. */
    PERIOD(1, 0.75),
    /** The best or worst value of one preference. */
    PREFERENCE(0.15, 1),
    /** Stage 1 within the bounds of practice, which another search may have to follow. */
    WITHIN_PRACTICE(1, 0.5),
    /** Stage 2 under practice, before its negligible amounts are removed. */
    BALANCE_IN_PRACTICE(0.7, 1),
    /** One try to do without some negligible amounts. */
    NEGLIGIBLE_AMOUNTS(0.5, 1),
    /** One step of Dinkelbach's method. */
    DINKELBACH_STEP(0.4, 1),
    /** The first solve of goals on ratios, and each step of successive LP. */
    SLP_STEP(0.4, 1),
    /** An objective, if others follow it in lexicographic order. */
    OBJECTIVE(0.8, 1),
    /** Relax-and-fix, before the branch and bound. */
    RELAX_AND_FIX(0.4, 0.5),
    /** Making a conflict minimal. The rest is for its remedies. */
    DELETION_FILTER(1, 0.4),
    /** The feasibility relaxation of one remedy. */
    REMEDY(0.2, 1);

    /** Of the time up to the soft deadline, after which the step makes do with a ration that it has. */
    final double soft;

    /** Of the time up to the hard deadline, at which the step halts even without a ration. */
    final double hard;

    Share(double soft, double hard) {
        this.soft = soft;
        this.hard = hard;
    }
}
