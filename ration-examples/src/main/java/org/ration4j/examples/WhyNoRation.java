package org.ration4j.examples;

import static org.ration4j.feed.Measure.dryMatter;
import static org.ration4j.feed.Measure.total;
import static org.ration4j.feed.Nutrient.CF;
import static org.ration4j.feed.Nutrient.ME;
import static org.ration4j.quantity.Quantity.kilograms;
import static org.ration4j.quantity.Quantity.megajoules;
import static org.ration4j.quantity.Quantity.percent;

import org.ration4j.explanation.Conflict;
import org.ration4j.lp.LeastCost;
import org.ration4j.problem.Limit;
import org.ration4j.problem.RationProblem;

/** Asks for too much energy in too little dry matter, and is told what to change. */
public final class WhyNoRation {
    private WhyNoRation() {}

    /** Runs the example. */
    public static void main(String[] args) {
        RationProblem problem = RationProblem.builder()
                .feeds(Paper.FEEDS)
                .limit(Limit.on(total(ME)).atLeast(megajoules(86)))
                .limit(Limit.on(dryMatter()).atMost(kilograms(6)))
                .limit(Limit.on(total(CF).per(dryMatter()))
                        .named("fibre")
                        .atLeast(percent(10))
                        .firm())
                .build();

        for (Conflict conflict : LeastCost.create().conflicts(problem).orElseThrow()) {
            conflict.sentences().forEach(System.out::println);
            System.out.println("The first of these gives: "
                    + conflict.remedies().get(0).rations().get(0));
        }
    }
}
