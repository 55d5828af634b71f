package org.ration4j.io.internal.report.view;

import java.util.stream.Stream;
import org.ration4j.feed.Measure;
import org.ration4j.feed.Ratio;
import org.ration4j.feed.Term;
import org.ration4j.internal.Threshold;
import org.ration4j.internal.message.Label;
import org.ration4j.internal.message.Label.Origin;
import org.ration4j.problem.Diet;
import org.ration4j.problem.Goal;
import org.ration4j.problem.Limit;
import org.ration4j.problem.Period;
import org.ration4j.problem.RationProblem;

/** What the amounts of a period's ration are for. */
public enum Scale {
    /** One head and day. */
    DAY,
    /** One batch of a mill, or a recipe of any size. */
    BATCH,
    /** A mix of no stated size, whose 100 kg are per cent. */
    SHARES;

    static Scale of(Period period, boolean isSolved) {
        RationProblem problem = period.problem();
        if (problem.limits().stream().anyMatch(limit -> Label.of(limit).origin() == Origin.SIZE) && isSolved) {
            return SHARES;
        }
        if (period.countsBatches() || problem.diet().map(Diet::dailyRations).orElse(1.0) != 1) {
            return BATCH;
        }
        if (problem.liveWeight().isPresent()) {
            return DAY;
        }
        double fixed = problem.limits().stream()
                .filter(limit -> limit.isExact()
                        && limit.metric() instanceof Measure measure
                        && measure.terms().equals(Measure.asFed().terms()))
                .mapToDouble(limit -> limit.min().orElseThrow().base())
                .max()
                .orElse(0);
        boolean asksForNoSupply = Stream.concat(
                        problem.limits().stream().map(Limit::metric),
                        problem.goals().stream().map(Goal::metric))
                .allMatch(metric -> metric instanceof Ratio
                        || metric.measures().get(0).terms().stream().allMatch(term -> term.kind() == Term.Kind.AS_FED));
        return fixed >= Threshold.BATCH.value() || (fixed > 0 && asksForNoSupply && period.headDays() == 1)
                ? BATCH
                : DAY;
    }
}
